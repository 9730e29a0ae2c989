import { InputError } from "@np/core";
import { formatNumber, requireChoice, requireFlag, requirePositive } from "@np/core/options";
import { ballVolume } from "@np/core/points";
import { integrateRadially } from "@np/core/quadrature";
import type { KernelOptions } from "../api.js";

/** The keys of {@link KernelOptions}. */
export const KERNEL_KEYS = ["horizon", "kernel", "ball", "diffusivity", "normalize"] as const;

/** A checked kernel with a sharp cut-off: γ(r) = `factor` · `shape`(r) up to the horizon. */
export interface Kernel {
  readonly dimension: number;
  readonly horizon: number;
  readonly maxNorm: boolean;
  readonly isConstant: boolean;
  readonly diffusivity: number;
  readonly factor: number;
  shape(r: number): number;
}

/** ∫ f(r) r^power dr from 0, over pieces with the given ends. */
export function radialMoment(
  f: (r: number) => number,
  power: number,
  ends: readonly number[],
): number {
  // Octaves find a shape however much narrower than the ball it is, and equal parts a thin shell.
  const octaves = Array.from({ length: 16 }, (_, k) => ends[0] / 2 ** (22 - k));
  const parts = Array.from({ length: 63 }, (_, k) => (ends[0] * (k + 1)) / 64);
  const edges = [0, ...octaves, ...parts, ...ends];
  let sum = 0;
  integrateRadially({ kernel: f, power, edges, path: ["kernel"] }, (r, weight) => {
    sum += weight * r ** power;
  });
  return sum;
}

/** ∫ f(r) z₁² dz over a ball is this times ∫ f(r) r^(d+1) dr. */
export function momentFactor(dimension: number, maxNorm: boolean): number {
  return maxNorm ? 2 ** dimension * ((dimension + 2) / 3) : ballVolume(dimension, 1);
}

function shapeOf(kernel: KernelOptions["kernel"]): Kernel["shape"] {
  if (typeof kernel !== "function") {
    const name = requireChoice(kernel ?? "constant", ["constant", "rational"], ["kernel"]);
    return name === "constant" ? () => 1 : (r) => 1 / r;
  }
  return (r) => {
    const value = kernel(r);
    if (value >= 0 && value < Infinity) return value;
    const found = `is ${formatNumber(value)} at r = ${formatNumber(r)}`;
    throw new InputError(`${found}; keep it finite and not negative up to the horizon`, ["kernel"]);
  };
}

/** Checks a kernel and scales it. */
export function readKernel(options: KernelOptions, dimension: number): Kernel {
  const { kernel = "constant" } = options;
  const horizon = requirePositive(options.horizon, ["horizon"]);
  const maxNorm =
    requireChoice(options.ball ?? "round", ["round", "square"], ["ball"]) === "square";
  const shape = shapeOf(kernel);
  const normalize = requireFlag(options.normalize ?? true, ["normalize"]);
  if (!normalize && typeof kernel !== "function") {
    throw new InputError("is for a kernel that is a formula; set diffusivity instead", [
      "normalize",
    ]);
  }
  if (!normalize && options.diffusivity !== undefined) {
    throw new InputError("follows from a kernel that is not normalised; leave it out", [
      "diffusivity",
    ]);
  }
  const moment = momentFactor(dimension, maxNorm) * radialMoment(shape, dimension + 1, [horizon]);
  if (moment === 0) {
    throw new InputError("is zero throughout the ball; check the units of r in it", ["kernel"]);
  }
  const diffusivity = normalize
    ? requirePositive(options.diffusivity ?? 1, ["diffusivity"])
    : moment;
  const isConstant = kernel === "constant";
  return {
    dimension,
    horizon,
    maxNorm,
    isConstant,
    diffusivity,
    factor: diffusivity / moment,
    shape,
  };
}
