import type { Simulation, Snapshot } from "@np/core";

/** The largest gap between two lists of one length. */
export function gap(a: ArrayLike<number>, b: ArrayLike<number>) {
  if (a.length !== b.length) throw new Error(`lengths ${a.length} and ${b.length}`);
  return Array.from(a).reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
}

/** The largest gap between a field and a function of x. */
export function fieldError(
  { mesh, fields }: Snapshot,
  exact: (x: number) => number,
  name = "displacement",
) {
  return gap(fields[name].values, mesh.coordinates.map(exact));
}

/** Takes equal steps and returns the snapshot after them. */
export function advance(simulation: Simulation, span: number, steps: number) {
  for (let step = 0; step < steps; step++) simulation.step(span / steps);
  return simulation.snapshot();
}

export const displacement = ({ fields }: Snapshot) => fields.displacement.values;
