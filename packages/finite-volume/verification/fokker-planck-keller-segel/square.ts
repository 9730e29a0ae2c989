import type { Simulation } from "@np/core";
import type { GridDomain } from "@np/core/points";
import { kellerSegel } from "@np/finite-volume";

/** A square with so many nodes along each side, the walls included. */
export function square(low: number, high: number, nodes: number): GridDomain {
  return {
    box: [
      [low, low],
      [high, high],
    ],
    cells: [nodes - 1, nodes - 1],
  };
}

/** The cells of sections 5.3 and 5.4. */
export function bump(height: number, nodes: number, order: number): Simulation {
  return kellerSegel({
    domain: square(-2, 2, nodes),
    initial: { density: ([x, y]) => height / (1 + 40 * (x * x + y * y)) },
    method: { order },
  });
}

/** The paper's norms of the error in the density. */
export function nodalErrors(
  simulation: Simulation,
  exact: (x: readonly number[]) => number,
  h: number,
): { l2Error: number; maxError: number } {
  const { mesh, fields } = simulation.snapshot();
  const errors = Array.from(fields.density.values, (value, i) =>
    Math.abs(value - exact([mesh.coordinates[2 * i], mesh.coordinates[2 * i + 1]])),
  );
  return {
    l2Error: h * Math.sqrt(errors.reduce((sum, error) => sum + error * error, 0)),
    maxError: errors.reduce((a, b) => Math.max(a, b)),
  };
}
