import { lattice, pointCloud, type PointSet } from "@np/core/points";
import { peridynamics, type PeridynamicsOptions, type Solid } from "@np/peridynamics";
import { seconds } from "../measure.js";

export const SPACING = 5e-4;
/** Three spacings, clear of the rounding at exactly three. */
export const HORIZON = 3.015 * SPACING;
export const GLASS = { youngsModulus: 72e9, density: 2440, criticalStretch: 5e-4 };
export const STEP = 2e-8;

/** A block of points with the given number along each axis. */
export function block(cells: readonly number[]): PointSet {
  return lattice({ box: [[0, 0, 0], cells.map((count) => count * SPACING)], cells });
}

/** The same points in a random order, each moved by up to `jitter` spacings along each axis. */
export function shuffled({ dimension, coordinates, volumes }: PointSet, jitter: number): PointSet {
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const keys = volumes.map(random);
  const order = Int32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b]);
  const moved = coordinates.map(
    (_, k) =>
      coordinates[order[Math.floor(k / dimension)] * dimension + (k % dimension)] +
      (2 * random() - 1) * jitter * SPACING,
  );
  return pointCloud({ dimension, coordinates: moved, volumes });
}

/** Speeds, in m/s, of the block's two halves: one at which no bond breaks, and one that breaks 6%. */
export const SPEED = { ringing: 1, tearing: 4 };

/** The starting velocity along x: the halves of the block move apart. */
export function pull(x: number, speed: number): number {
  return speed * Math.tanh((x - 20 * SPACING) / (4 * SPACING));
}

/** A glass block pulled apart, on one thread unless the options say otherwise. */
export function pulled(
  domain: PointSet,
  options: Partial<PeridynamicsOptions> = {},
  speed: number = SPEED.tearing,
): Solid {
  const initial = { velocity: { x: ([x]: readonly number[]) => pull(x, speed) } };
  return peridynamics({
    domain,
    horizon: HORIZON,
    material: GLASS,
    initial,
    threads: 1,
    ...options,
  });
}

/** Seconds per step over a run, which then is undone so that it can be repeated. */
export function stepSeconds(solid: Solid, steps: number, dt: number = STEP): number {
  const start = solid.save();
  const taken = seconds(() => {
    for (let step = 0; step < steps; step++) solid.step(dt);
  });
  solid.restore(start);
  return taken / steps;
}
