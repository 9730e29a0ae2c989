import type { Simulation, Varying } from "@np/core";
import type { Point } from "@np/core/mesh";
import type { GridDomain } from "@np/core/points";

/** One reaction, with mass-action kinetics. */
export interface Reaction {
  /** Such as `A + 2 B <=> C`, or `A -> B` if it is irreversible. An empty side, or `0`, is nothing. */
  equation: string;
  /** The rate is this constant times Π cᵅ over the left side. */
  forward: Varying;
  /** The same for the right side of a reversible reaction. */
  backward?: Varying;
}

/** Flow through a stirred vessel: every species gains rate × (its feed concentration − its own). */
export interface Feed {
  /** The share of the volume that is replaced per unit time. */
  rate: Varying;
  /** Of the inflow. A species that is left out is only washed out. */
  concentrations?: Readonly<Record<string, number>>;
}

/**
 * D in ∂c/∂t = ∇·(D∇c): a number, or a function of the species' own concentration, place and time.
 * One that takes the time counts as changing in it, unless it is marked `steady`.
 */
export type Diffusivity =
  number | (((concentration: number, x: Point, t: number) => number) & { steady?: boolean });

/**
 * How a species diffuses. `exponential` is the exact solution of the 3, 5 or 7-point Laplacian.
 * `gaussian` samples the true heat kernel, and so has almost no error in space once 2DΔt exceeds
 * h²/2. Both need a constant diffusivity, and `implicit` takes any.
 */
export type DiffusionScheme = "exponential" | "gaussian" | "implicit";

/** Strang splitting: half a step of reaction, a step of diffusion, half a step of reaction. */
export interface ReactionDiffusionMethod {
  name?: "strang";
  /**
   * Order 1 takes each stage's predictor alone, which never rings. Order 3 extrapolates from
   * a whole step and two half steps, wherever that keeps the guarantees. @defaultValue 2
   */
  timeOrder?: number;
  /**
   * The reaction stage. `variational` is the paper's, and loses an order where a product starts
   * near zero. `patankar` does not, and damps stiff reactions.
   * @defaultValue variational if every reaction is reversible and no species starts near zero
   */
  reaction?: "variational" | "patankar";
  /** For all species, or for each. @defaultValue `exponential` for a constant diffusivity, and otherwise `implicit` */
  diffusion?: DiffusionScheme | Readonly<Record<string, DiffusionScheme>>;
  /**
   * t_ref in the term (τ/t_ref) ln(c/a) that keeps a variational or implicit stage of length τ
   * positive. @defaultValue such that τ/t_ref is the square of τ × the slowest rate, and at most ½
   */
  timeScale?: number;
}

/** Options of {@link reactionDiffusion}. */
export interface ReactionDiffusionOptions {
  /** The names of the species, which are also those of the fields. */
  species: readonly string[];
  /** @defaultValue none */
  reactions?: readonly Reaction[];
  feed?: Feed;
  /** Of every species, if there is a domain. 0 is immobile. */
  diffusivities?: Readonly<Record<string, Diffusivity>>;
  /** Left out, the mixture is well stirred and only reacts. */
  domain?: GridDomain;
  /** Nothing passes the sides that are not periodic. */
  boundary?: "walls";
  /** Concentrations at the start. A species that is left out is absent. */
  initial: Readonly<Record<string, Varying>>;
  /** U in the free energy ∫ Σ c (ln c − 1 + U). @defaultValue the smallest that fit the rate constants */
  internalEnergies?: Readonly<Record<string, number>>;
  /** The method, or its name alone. */
  method?: "strang" | ReactionDiffusionMethod;
  /** Results do not depend on it. @defaultValue one per core */
  threads?: number;
}

/** A combination of the species that no reaction changes. */
export interface ConservedTotal {
  /** Such as `A+2C`. */
  readonly name: string;
  /** One for each species, in their order. */
  readonly coefficients: readonly number[];
}

/** A mixture that reacts and diffuses. */
export interface ReactionDiffusion extends Simulation {
  /** A basis of what the reactions conserve. The diagnostic `total.NAME` is the integral of each. */
  readonly conserved: readonly ConservedTotal[];
}
