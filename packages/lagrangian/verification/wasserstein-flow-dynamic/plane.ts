import { SolveError, type Simulation } from "@np/core";
import type { Point } from "@np/core/mesh";
import { stepsIn } from "@np/core/stepping";
import {
  barenblatt,
  gradientFlow,
  type EnergyOptions,
  type FlowDynamicMethod,
} from "@np/lagrangian";

/** A run of the 2D scheme with equal steps, on the square of a half-width. */
export interface PlaneRun {
  energy: EnergyOptions;
  density: (x: Point) => number;
  half: number;
  cells: number;
  dt: number;
  end: number;
  method: Omit<FlowDynamicMethod, "name">;
}

function results(simulation: Simulation, foldTime?: number): Record<string, number | undefined> {
  const { values } = simulation.snapshot(["density"]).fields.density;
  const { max, minDeterminant } = simulation.diagnostics();
  const centreDensity = values[(values.length - 1) / 2];
  return foldTime ? { foldTime } : { maxDensity: max, minDet: minDeterminant, centreDensity };
}

/** Takes the steps as they are, without retrying one: a fold ends the run, and is its only result. */
export function runPlane({ energy, density, half, cells, dt, end, method }: PlaneRun) {
  const simulation = gradientFlow({
    ...energy,
    domain: {
      box: [
        [-half, -half],
        [half, half],
      ],
      cells: [cells, cells],
    },
    initial: { density },
    method: { name: "flow-dynamic", ...method },
  });
  for (let left = stepsIn(end, dt); left > 0; left--) {
    try {
      simulation.step(dt);
    } catch (error) {
      if (!(error instanceof SolveError && /inside out|blows up/.test(error.message))) throw error;
      return { simulation, values: results(simulation, simulation.time + dt) };
    }
  }
  return { simulation, values: results(simulation) };
}

/** The Barenblatt solution (4.16) with its missing factor, and its error at the moved nodes. */
export function runBarenblatt(
  m: number,
  cells: number,
  dt: number,
  end: number,
  method: Omit<FlowDynamicMethod, "name">,
) {
  const solution = barenblatt({ exponent: m, dimension: 2, height: 0.1 });
  const exact = (x: Point, t: number): number => solution.density(x, t + 1);
  const { simulation, values } = runPlane({
    energy: { internalEnergy: { name: "power", exponent: m } },
    density: (x) => exact(x, 0),
    ...{ half: 2, cells, dt, end, method },
  });
  const { mesh, fields } = simulation.snapshot(["density"]);
  const squares = fields.density.values.reduce(
    (sum, value, node) =>
      sum + (value - exact([mesh.coordinates[2 * node], mesh.coordinates[2 * node + 1]], end)) ** 2,
    0,
  );
  return { ...values, densityL2Error: (4 / cells) * Math.sqrt(squares) };
}
