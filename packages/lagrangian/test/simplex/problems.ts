import { run } from "@np/core";
import { porousMedium } from "../../src/index.js";

export const cube = (d, half, cells) => ({
  box: [Array(d).fill(-half), Array(d).fill(half)],
  cells: Array(d).fill(cells),
});
export const squared = (x) => x.reduce((sum, v) => sum + v * v, 0);
export const cap = (x) => Math.max(1 - squared(x), 0);
/** A mound with no symmetry, on the unit ball. */
export const lopsided = (x) => cap(x) * (1 + 0.5 * x[0] + 0.2 * (x[1] ?? 0));
/** Cells per side that make a small mesh, by dimension. */
export const SMALL = [undefined, 24, 10, 5];

/** The Barenblatt solution that starts as cap^(1/(m − 1)), and the radius of its front. */
export function barenblatt(m, d, t) {
  const power = d * (m - 1) + 2;
  const radius = (1 + (2 * m * power * t) / (m - 1)) ** (1 / power);
  const density = (x) => cap(x.map((v) => v / radius)) ** (1 / (m - 1)) / radius ** d;
  return { radius, density };
}

export const mound = (d, method, changes = {}) =>
  porousMedium({
    exponent: 2,
    domain: cube(d, 1.05, SMALL[d]),
    initial: { density: lopsided },
    boundary: "free",
    method,
    ...changes,
  });

export async function after(simulation, end, step?) {
  await run(simulation, step ? { end, step } : { end, tolerance: 1e-4 });
  return simulation;
}

export const largestGap = (a, b) => Math.max(...Array.from(a, (v, k) => Math.abs(v - b[k])));
