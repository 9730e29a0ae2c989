/** Numbers in [0, 1) that depend on the seed alone. */
export function randomNumbers(seed: number): () => number {
  let state = seed | 1;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** A box from the origin with these cells, of width 1 along x. */
export const boxOf = (cells: number[], periodic: boolean | string[] = false) => ({
  box: [cells.map(() => 0), cells.map((_, axis) => 1 + axis / 2)],
  cells,
  periodic,
});

/** Takes equal steps, and returns the simulation. */
export function march(simulation, end: number, steps: number) {
  for (let k = 0; k < steps; k++) simulation.step(end / steps);
  return simulation;
}

export const valuesOf = (simulation, name: string): Float64Array =>
  simulation.snapshot([name]).fields[name].values;

export const gap = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  Array.from(a).reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

/** The largest error of a field on the points of its mesh that have a volume. */
export function errorOf(simulation, name: string, exact: (x: number[]) => number): number {
  const { mesh, fields } = simulation.snapshot([name]);
  const { dimension: d, coordinates, volumes } = mesh;
  return fields[name].values.reduce(
    (most, value, p) =>
      volumes[p]
        ? Math.max(most, Math.abs(value - exact([...coordinates.slice(p * d, p * d + d)])))
        : most,
    0,
  );
}

/** The warnings of guarantees that broke. */
export const breaches = (simulation): string[] =>
  simulation.warnings.filter((text) => /drifted|rose by|fell to/.test(text));
