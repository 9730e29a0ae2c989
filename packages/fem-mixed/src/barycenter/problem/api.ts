import type { Dense } from "@np/core/dense";
import type { PrimalDualMethod } from "../api.js";
import type { Space } from "../space/space.js";

/** The mobilities of a reaction, in the order that the kernel numbers them. */
export const MOBILITIES = ["logarithmic-mean", "density", "constant"] as const;

/** The coefficients of a problem. */
export interface Physics {
  readonly duration: number;
  /** One for each species, with a mean of 1. */
  readonly weights: readonly number[];
  readonly beta: readonly number[];
  readonly alpha: number;
  /** Species by reactions. The linear step has it even if α is 0. */
  readonly gamma: Dense;
  readonly mobility: (typeof MOBILITIES)[number];
}

/** A discretisation, with the densities at its Gauss points. */
export interface Data {
  readonly space: Space;
  readonly timeCells: number;
  readonly inputs: readonly Float64Array[];
  /** Absent for a barycenter. */
  readonly targets?: readonly Float64Array[];
}

/** The method's options with their defaults. */
export type Settings = Required<
  Omit<PrimalDualMethod, "name" | "stepRatio" | "subsamples" | "timeCells">
> &
  Pick<PrimalDualMethod, "stepRatio"> & { readonly threads?: number };

/** A checked problem. */
export interface Problem {
  readonly physics: Physics;
  readonly settings: Settings;
  readonly data: Data;
  readonly bytes: number;
  readonly warnings: readonly string[];
}
