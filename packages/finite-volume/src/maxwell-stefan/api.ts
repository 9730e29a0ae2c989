import type { Varying } from "@np/core";
import type { GridDomain, Region } from "@np/core/points";

/** The diffusivity of every pair of species: as a list, or as a symmetric matrix whose diagonal is ignored. */
export type PairDiffusivities =
  | readonly (readonly [first: string, second: string, diffusivity: number])[]
  | { matrix: readonly (readonly number[])[] };

/** Mole fractions by species, which sum to 1. One that is left out is absent. */
export type Composition = Readonly<Record<string, Varying>>;

/** A part of the domain that is held at a composition, or opens into a reservoir. */
export interface MaxwellStefanBoundary {
  /** A face of the box, such as `xMin`, or a condition on the nodes. */
  region: Region;
  /** What it is held at; for a reservoir, what that starts with. @defaultValue for a reservoir, `initial` */
  composition?: Composition;
  /** The volume of a well-mixed vessel. */
  reservoir?: number;
}

/** A backward Euler step in the logarithms of the fractions. */
export interface MaxwellStefanMethod {
  name?: "implicit";
  /**
   * Where the faces take their composition from. `lagged` is the paper's: the old state, which holds
   * back a front that runs into an empty region. `predicted` first fills such regions by a heat step.
   * @defaultValue predicted
   */
  mobility?: "predicted" | "lagged";
}

/** Options of {@link maxwellStefan}. */
export interface MaxwellStefanOptions {
  /** Two or more names, which are also those of the fields. */
  species: readonly string[];
  diffusivities: PairDiffusivities;
  domain: GridDomain;
  /** In 1D, the cross-section. It may vary in space. @defaultValue 1 */
  area?: Varying;
  /** In 2D. It may vary in space. @defaultValue 1 */
  thickness?: Varying;
  /** The mole fractions at the start. */
  initial: Composition;
  /**
   * What to make of the sum of `initial`. `one` refuses any other, and `normalize` divides by it.
   * `given` keeps it as the total density m(x), and the diffusivities are then those at m = 1.
   * @defaultValue one
   */
  totalDensity?: "one" | "normalize" | "given";
  /** Nothing passes the sides that are neither periodic nor listed. @defaultValue walls */
  boundary?: "walls" | readonly MaxwellStefanBoundary[];
  /** The method, or its name alone. */
  method?: "implicit" | MaxwellStefanMethod;
  /** Results do not depend on it. @defaultValue one per core */
  threads?: number;
}
