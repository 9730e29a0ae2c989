// Grids, random data and measures for the tests of single densities.
import fc from "fast-check";

/** The unit interval, square or cube. */
export const unitBox = (cells: number[], periodic: boolean | string[] = false) => ({
  box: [cells.map(() => 0), cells.map(() => 1)] as [number[], number[]],
  cells,
  periodic,
});

/** Small grids in one to three dimensions, with any mix of walls and periodic axes. */
export const domains = fc
  .tuple(fc.constantFrom([4], [30], [8, 6], [4, 14], [4, 6, 4]), fc.subarray(["x", "y", "z"]))
  .map(([cells, axes]) =>
    unitBox(
      cells,
      axes.filter((axis) => "xyz".indexOf(axis) < cells.length),
    ),
  );

/** A value in [0, 1) that has nothing to do with that at any other place. */
export const speckle = (seed: number) => (x: readonly number[]) =>
  Math.abs(1e4 * Math.sin(x.reduce((sum, along, k) => sum + (97 + 214 * k) * along, seed))) % 1;

/** Fields of {@link speckle}. */
export const speckles = fc.integer({ min: 1, max: 1e6 }).map(speckle);

/** Numbers spread evenly over some decades. */
export const decades = (low: number, high: number) =>
  fc.integer({ min: 10 * low, max: 10 * high }).map((k) => 10 ** (k / 10));

/** The density after some equal steps. */
export function after(simulation, steps: number, dt: number): Float64Array {
  for (let k = 0; k < steps; k++) simulation.step(dt);
  return simulation.snapshot().fields.density.values;
}

/** The largest difference between two arrays, relative to the largest value of the second. */
export function gap(a: Float64Array, b: Float64Array): number {
  const largest = (values: Float64Array) => values.reduce((m, x) => Math.max(m, Math.abs(x)), 0);
  return largest(a.map((value, i) => value - b[i])) / largest(b);
}

/** A function at the points of a simulation's mesh. */
export function atPoints(simulation, value: (x: number[]) => number): Float64Array {
  const { dimension, coordinates } = simulation.snapshot([]).mesh;
  return Float64Array.from({ length: coordinates.length / dimension }, (_, p) =>
    value([...coordinates.subarray(p * dimension, (p + 1) * dimension)]),
  );
}
