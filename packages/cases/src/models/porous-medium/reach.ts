import type { Varying } from "@np/core";
import { pointCount, readPoint, type Mesh, type Point } from "@np/core/mesh";
import { valueAt } from "@np/core/options";
import { grid, periodicAxes, type Periodic } from "@np/core/points";
import type { CellDomainKeys } from "../../schema/domain.js";

/** Cells beyond the true front, for the foot that a fixed mesh gives it. */
const FOOT = 6;

/**
 * How far from `centre` the support can get along an axis. A Barenblatt solution of that one
 * coordinate that starts above the data stays above them, so its front is a bound: the best of
 * many ages is taken.
 * @param pressures The largest pressure at each distance from the centre.
 */
function farthest(
  pressures: ReadonlyMap<number, number>,
  exponent: number,
  duration: number,
): number {
  const rate = 1 / (exponent + 1);
  let best = Infinity;
  for (let age = duration * 2 ** -30; age < duration * 2 ** 30; age *= 1.2) {
    let squared = 0;
    for (const [distance, pressure] of pressures)
      squared = Math.max(squared, distance ** 2 + (2 * age * pressure) / rate);
    best = Math.min(best, Math.sqrt(squared) * (1 + duration / age) ** rate);
  }
  return best;
}

/**
 * A box with as many cells added as the front can reach, for it to stand for all of space.
 * Undefined if it is wide enough, or if the domain is no plain box.
 * @param duration The length of the run times the permeability.
 */
export function widenedBox(
  keys: CellDomainKeys & { periodic?: Periodic },
  mesh: Mesh,
  density: Varying,
  exponent: number,
  duration: number,
): { domain: CellDomainKeys; wasInside(x: Point): boolean } | undefined {
  const { box, cells, spacing, holes, grading, periodic } = keys;
  if (!box || holes || grading !== undefined || !(exponent > 1 && duration > 0)) return undefined;
  const filled = Array.from({ length: pointCount(mesh) }, (_, point) => readPoint([], mesh, point))
    .map((x) => ({ x, value: valueAt(density, x, 0) }))
    .filter(({ value }) => value > 0 && value < Infinity);
  if (filled.length === 0) return undefined;
  const given = grid({ box, cells, spacing });
  const joined = periodicAxes(periodic, mesh.dimension);
  const added = given.spacing.map((step, axis) => {
    if (joined.includes(axis)) return [0, 0];
    const low = filled.reduce((least, { x }) => Math.min(least, x[axis]), Infinity);
    const centre = (low + filled.reduce((most, { x }) => Math.max(most, x[axis]), low)) / 2;
    const pressures = new Map<number, number>();
    for (const { x, value } of filled) {
      const distance = Math.abs(x[axis] - centre);
      const pressure = (exponent / (exponent - 1)) * value ** (exponent - 1);
      pressures.set(distance, Math.max(pressure, pressures.get(distance) ?? 0));
    }
    const reach = farthest(pressures, exponent, duration) + FOOT * step;
    const short = [box[0][axis] - (centre - reach), centre + reach - box[1][axis]];
    return short.map((length) => Math.max(0, Math.ceil(length / step)));
  });
  if (added.flat().every((count) => count === 0)) return undefined;
  const corner = (side: number): number[] =>
    box[side].map((x, axis) => x + (2 * side - 1) * added[axis][side] * given.spacing[axis]);
  return {
    domain: {
      ...keys,
      box: [corner(0), corner(1)],
      cells: given.cells.map((count, axis) => count + added[axis][0] + added[axis][1]),
      spacing: undefined,
    },
    wasInside: (x) =>
      x.every((value, axis) => {
        const slack = 1e-9 * given.spacing[axis];
        return value > box[0][axis] - slack && value < box[1][axis] + slack;
      }),
  };
}
