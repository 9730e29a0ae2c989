import type { Operator } from "@np/core/dense";
import { extremeEigenvalue } from "@np/core/iterative";

/** The internal forces of a discrete bar, per mass of a node. */
interface CommonForces {
  /** The acceleration at a displacement, the shift included. */
  readonly accelerate: Operator;
  /** The strain energy, without the shift. */
  potential(displacement: Float64Array): number;
  /** The largest squared frequency at the start. */
  readonly top: SpectrumTop;
}

/** An even function of the frequency ω, for the displacement and for the velocity. */
export type Response = (omega: number) => readonly [displacement: number, velocity: number];

/** Adds the response to an input, which is a function of Ω applied to it, to the two vectors. */
export type Propagator = (
  displacement: Float64Array,
  velocity: Float64Array,
  input: Float64Array,
) => void;

/** An acceleration of −Ω²u, plus a constant where ends are displaced or bonds are prestressed. */
export interface LinearForces extends CommonForces {
  readonly linear: true;
  /** For a response that oscillates no faster than cos(duration · ω). */
  propagator(response: Response, duration: number): Propagator;
  /** (I + factor · Ω²)⁻¹. It replaces the one before. */
  resolvent(factor: number): Operator;
}

/** Any other acceleration. */
export interface NonlinearForces extends CommonForces {
  readonly linear: false;
  /** (I + factor · K)⁻¹ for the stiffness K at a displacement. It replaces the one before. */
  resolvent(factor: number, displacement: Float64Array): Operator;
  /** A bound on the squared frequencies at and near a displacement. */
  stiffnessBound(displacement: Float64Array): number;
}

/** The internal forces of a discrete bar. */
export type Forces = LinearForces | NonlinearForces;

/** The largest eigenvalue of a stiffness. */
export interface SpectrumTop {
  /** A little above it, and cheap. */
  above(): number;
  /** The value itself, to five digits or more. */
  sharp(): number;
}

/** Finds the top of a spectrum by Lanczos iteration when it is first asked for. */
export function spectrumTop(operator: Operator, size: number): SpectrumTop {
  let above: number | undefined;
  let sharp: number | undefined;
  const find = (tolerance: number): number =>
    Math.max(0, extremeEigenvalue({ operator, size, tolerance, maxIterations: 20_000 }).value);
  return {
    above: () => (above ??= 1.02 * find(1e-3)),
    sharp: () => (sharp ??= find(1e-5)),
  };
}
