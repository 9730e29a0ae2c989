import { gradientFlow, type SmoothFunction, type SmoothField } from "@np/lagrangian";
import { memo } from "@np/verify";
import {
  advance,
  densityErrors,
  interval,
  through,
  trajectoryErrors,
  type Outcome,
} from "../line-runs.js";
import type { Simulation } from "@np/core";

/** Two unit Gaussians at ±`apart`, which together have the given mass. */
export const twoBumps =
  (mass: number, apart: number) =>
  (x: number): number =>
    (mass * (Math.exp(-((x - apart) ** 2) / 2) + Math.exp(-((x + apart) ** 2) / 2))) /
    (2 * Math.sqrt(2 * Math.PI));

export const oneWell = memo((M: number, tau: number, T: number) => {
  const simulation = gradientFlow({
    internalEnergy: { name: "power", exponent: 2 },
    potential: { name: "one-well" },
    ...interval(-1, 1, M, (x) => 1 - Math.abs(x)),
    boundary: "free",
  });
  return advance(simulation, T, tau);
});

export const doubleWell = memo((M: number, tau: number, T: number) => {
  const quartic: SmoothField = {
    value: ([x]) => (x * x * x * x) / 4,
    slope: ([x]) => x * x * x,
    curvature: ([x]) => 3 * x * x,
  };
  const simulation = gradientFlow({
    internalEnergy: { name: "power", exponent: 2, coefficient: 1 / 2 },
    potential: { implicit: quartic, explicit: { name: "one-well", strength: -1 } },
    ...interval(-2, 2, M, (x) => (0.042517 / Math.sqrt(0.4 * Math.PI)) * Math.exp((-x * x) / 0.4)),
  });
  return advance(simulation, T, tau);
});

/** H′ = νρᵐ⁻¹ against a Gaussian attraction, with the paper's split. */
export function attractingBumps(M: number, m: number, nu: number): Simulation {
  const a = 1 / Math.sqrt(2 * Math.PI);
  const bell = (r: number): number => a * Math.exp((-r * r) / 2);
  const implicit: SmoothFunction = {
    value: (r) => a * r * r,
    slope: (r) => 2 * a * r,
    curvature: () => 2 * a,
  };
  const explicit: SmoothFunction = {
    value: (r) => -bell(r) - a * r * r,
    slope: (r) => r * bell(r) - 2 * a * r,
    curvature: (r) => (1 - r * r) * bell(r) - 2 * a,
  };
  return gradientFlow({
    internalEnergy: { name: "power", exponent: m, coefficient: (nu * (m - 1)) / m },
    interaction: { implicit, explicit },
    ...interval(-6, 6, M, twoBumps(1, 2.5)),
  });
}

/** The position and the density of the particle from X, or else the errors against a finer run. */
export function compared(
  run: Outcome,
  X: number | undefined,
  finer: () => Outcome,
): Record<string, number> {
  if (X !== undefined)
    return { position: through(run.start, run.x)(X), density: through(run.start, run.density)(X) };
  const { x, start, density } = finer();
  return {
    ...densityErrors(run, through(x, density)),
    ...trajectoryErrors(run, through(start, x)),
  };
}
