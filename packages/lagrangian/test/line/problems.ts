/** A density on [−half, half] with equal cells. */
export const on = (cells: number, half: number, density: (x: number) => number) => ({
  domain: { box: [[-half], [half]] as const, cells: [cells] },
  initial: { density: ([x]) => density(x) },
});

export const cap = (x: number) => Math.max(0, 1 - x * x);
export const square = { name: "power", exponent: 2 } as const;

/** Takes equal steps, and returns the diagnostics of the start and of each. */
export function march(simulation, steps: number, dt: number) {
  const history = [simulation.diagnostics()];
  for (let k = 0; k < steps; k++) {
    simulation.step(dt);
    history.push(simulation.diagnostics());
  }
  return history;
}

export const nodes = (simulation): Float64Array => simulation.snapshot([]).mesh.coordinates;

export const largestGap = (a: Float64Array, b: Float64Array) =>
  Math.max(...a.map((value, i) => Math.abs(value - b[i])));

/** ∫ρ over the present mesh, from the density that a snapshot shows. */
export function shownMass(simulation) {
  const { mesh, fields } = simulation.snapshot();
  const [x, { values, location }, ends] = [mesh.coordinates, fields.density, mesh.cells[0].nodes];
  let mass = 0;
  for (let cell = 0; 2 * cell < ends.length; cell++) {
    const [a, b] = ends.subarray(2 * cell);
    mass += (x[b] - x[a]) * (location === "cell" ? values[cell] : (values[a] + values[b]) / 2);
  }
  return mass;
}
