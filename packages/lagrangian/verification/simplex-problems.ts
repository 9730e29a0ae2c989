// The problems and the norms that the experiments of both methods on simplices share.
import type { Simulation, Snapshot } from "@np/core";
import { meshDisc } from "@np/core/generators";
import { cellMeasures, pointCount, readPoint, type Mesh, type Point } from "@np/core/mesh";
import type { GridOptions } from "@np/core/points";
import type { Rule } from "@np/core/quadrature";
import { stepsIn } from "@np/core/stepping";
import { barenblatt } from "@np/lagrangian";

/** A density, as a function of place. */
export type Density = (x: Point) => number;

/** The Barenblatt solution with the constant C, as a density at each time, and its front. */
export function profiles(
  exponent: number,
  dimension: number,
  height: number,
): {
  radius(t: number): number;
  at(t: number): Density;
} {
  const { front, density } = barenblatt({ exponent, dimension, height });
  return { radius: front, at: (t) => (x) => density(x, t) };
}

/** Rings of 6, 12, … nodes, at equal distances or, if graded, at R sin(πk/2K). */
export function rings(radius: number, K: number, kind: string): Mesh {
  const disc = meshDisc({ centre: [0, 0], radius, spacing: (radius / K) * (1 + 1e-9) });
  if (pointCount(disc) !== 1 + 3 * K * (K + 1)) throw new Error(`the disc has not ${K} rings`);
  if (!kind.startsWith("graded")) return disc;
  const coordinates = disc.coordinates.map((v, k) => {
    const s = Math.hypot(...readPoint([], disc, k >> 1)) / radius;
    return s && (v * Math.sin((Math.PI * s) / 2)) / s;
  });
  return { ...disc, coordinates };
}

/** A square around the origin. */
export function square(half: number, cells: number): GridOptions {
  return {
    box: [
      [-half, -half],
      [half, half],
    ],
    cells: [cells, cells],
  };
}

/** Gives the horseshoe about 900 nodes. */
export const HORSESHOE_DOMAIN = square(1.1, 45);

/** 0.25² less the squared distance from three quarters of the circle of radius 0.75, or 0. */
export const horseshoe: Density = ([x, y]) => {
  const toEnds = Math.min(Math.hypot(x, y - 0.75), Math.hypot(x - 0.75, y));
  return Math.max(0.25 ** 2 - (x < 0 || y < 0 ? Math.hypot(x, y) - 0.75 : toEnds) ** 2, 0);
};

/** Two peaks joined by a thin layer. */
export const twoPeaks: Density = ([x, y]) =>
  Math.exp(-20 * ((x - 0.3) ** 2 + (y - 0.3) ** 2)) +
  Math.exp(-20 * ((x + 0.3) ** 2 + (y + 0.3) ** 2)) +
  0.001;

/** Takes steps of `tau` up to `end`, or until `after` returns true. */
export function march(
  simulation: Simulation,
  tau: number,
  end: number,
  after?: () => unknown,
): Simulation {
  for (let left = stepsIn(end - simulation.time, tau); left > 0; left--) {
    simulation.step(tau);
    if (after?.() === true) break;
  }
  return simulation;
}

/** Marches on, and returns the largest change of a diagnostic in one step. */
export function largestChange(
  simulation: Simulation,
  tau: number,
  end: number,
  name: string,
): number {
  let [last, largest] = [simulation.diagnostics()[name], -Infinity];
  march(simulation, tau, end, () => {
    const now = simulation.diagnostics()[name];
    [last, largest] = [now, Math.max(largest, now - last)];
  });
  return largest;
}

/** The nodes of the front, where they are and where they started. */
export function frontOf(simulation: Simulation): { now: Point; start: Point }[] {
  const { mesh, fields } = simulation.snapshot(["front", "start"]);
  const before = { ...mesh, coordinates: fields.start.values };
  return [...fields.front.values.keys()]
    .filter((node) => fields.front.values[node])
    .map((node) => ({ now: readPoint([], mesh, node), start: readPoint([], before, node) }));
}

/** The distances of the front's nodes from the origin. */
export function frontRadii(simulation: Simulation): number[] {
  return frontOf(simulation).map(({ now }) => Math.hypot(...now));
}

/** The mean of {@link frontRadii}. */
export function meanRadius(simulation: Simulation): number {
  return frontRadii(simulation).reduce((sum, r, _, all) => sum + r / all.length, 0);
}

/** The least distance between the nodes of the horseshoe's two tips. */
export function tipGap(simulation: Simulation): number {
  const tips = frontOf(simulation).filter(({ start: [x, y] }) => x > 0 && y > 0);
  const [upper, lower] = [1, -1].map((sign) =>
    tips.filter(({ start: [x, y] }) => sign * (y - x) > 0),
  );
  const gaps = upper.flatMap(({ now: a }) =>
    lower.map(({ now: b }) => Math.hypot(a[0] - b[0], a[1] - b[1])),
  );
  return Math.min(...gaps);
}

/** The L2 error of the density over the mesh, by a rule on the unit simplex. */
export function l2Error(
  { mesh, fields: { density } }: Snapshot,
  exact: Density,
  rule: Rule,
): number {
  const d = mesh.dimension;
  const whole = rule.weights.reduce((sum, weight) => sum + weight);
  let sum = 0;
  cellMeasures(mesh).forEach((volume, cell) => {
    const corners = Array.from(mesh.cells[0].nodes.subarray(cell * (d + 1), (cell + 1) * (d + 1)));
    rule.weights.forEach((weight, q) => {
      const blend = (value: (node: number) => number): number =>
        corners.reduce(
          (total, node, a) =>
            total + (a && rule.points[q * d + a - 1] * (value(node) - value(corners[0]))),
          value(corners[0]),
        );
      const x = corners.slice(1).map((_, i) => blend((node) => mesh.coordinates[node * d + i]));
      const u =
        density.location === "cell" ? density.values[cell] : blend((n) => density.values[n]);
      sum += ((volume * weight) / whole) * (u - exact(x)) ** 2;
    });
  });
  return Math.sqrt(sum);
}
