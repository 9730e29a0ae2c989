import { lattice, pointCloud } from "@np/core/points";
import { peridynamics } from "../../../src/index.js";

export const UNIT = { youngsModulus: 1, density: 1 };
export const rightHalf = ([x]) => x > 12;
export const crackBand = ([, y]) => Math.abs(y) < 0.005;
export const multi = (options = {}) => ({ name: "multi-time-step", fine: rightHalf, ...options });

/** A bar, strip or beam of unit cells, 24 long. */
export function strip(dimension = 2) {
  const high = [[24], [24, 6], [24, 4, 3]][dimension - 1];
  return lattice({ box: [high.map(() => 0), high], spacing: 1 });
}

/** The same points a little out of place, without their lattice. */
export function shaken({ dimension, coordinates, volumes }) {
  const moved = coordinates.map((x, k) => x + 0.15 * Math.sin(k * k));
  return pointCloud({ dimension, coordinates: moved, volumes });
}

/** A strip with a smooth pulse in its middle. */
export function pulse(method, options = {}) {
  return peridynamics({
    domain: strip(),
    horizon: 3.015,
    material: UNIT,
    initial: { velocity: { x: ([x]) => 0.02 * Math.exp(-(((x - 11) / 4) ** 2)) } },
    method,
    threads: 1,
    ...options,
  });
}

/** A steel square of n² cells with a centre crack, pulled apart by grips. */
export function crackedPlate(
  method,
  { n = 100, criticalStretch = 0.02, speed = 20, cloud = false, ...options } = {},
) {
  const spacing = 0.05 / n;
  const top = 0.025 + 3 * spacing;
  const domain = lattice({
    box: [
      [-0.025, -top],
      [0.025, top],
    ],
    spacing,
  });
  return peridynamics({
    domain: cloud ? { ...domain, lattice: undefined } : domain,
    horizon: 3 * spacing,
    material: { youngsModulus: 1.92e11, density: 8000, criticalStretch },
    corrections: { volume: "none", surface: "none" },
    cracks: [{ from: [-0.005, 0], to: [0.005, 0] }],
    boundary: [
      { region: ([, y]) => y > 0.025, velocity: { y: speed } },
      { region: ([, y]) => y < -0.025, velocity: { y: -speed } },
    ],
    method,
    threads: 1,
    ...options,
  });
}

export function advance(solid, steps, dt) {
  for (let k = 0; k < steps; k++) solid.step(dt);
  return solid;
}

export const field = (solid, name = "displacement") => solid.snapshot([name]).fields[name].values;

/** The distance between two bodies' displacements, relative to the second's. */
export function gap(solid, reference) {
  const [a, b] = [field(solid), field(reference)];
  const norm = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0));
  return norm(a.map((value, k) => value - b[k])) / norm(b);
}

/** The order seen between two steps, against RK4 with a far shorter one. */
export function observedOrder(make, method, end = 3) {
  const solve = (chosen, steps) => advance(make(chosen), steps, end / steps);
  const converged = solve("runge-kutta", 400);
  return Math.log2(gap(solve(method, 40), converged) / gap(solve(method, 80), converged));
}

export const warned = (solid, pattern) => solid.warnings.some((warning) => pattern.test(warning));
