// Section 5.4: a mass above 8π collapses onto one node, and the run goes on.
import { memo, pick, type Measure } from "@np/verify";
import { bump } from "./square.js";

const solve = memo((order: number, steps: number) => {
  const simulation = bump(100, 141, order);
  let maxEnergyChange = -Infinity;
  for (let k = 0; k < steps; k++) {
    const before = simulation.diagnostics().energy;
    simulation.step(1 / 35);
    maxEnergyChange = Math.max(maxEnergyChange, simulation.diagnostics().energy - before);
  }
  const { max, energy, minLowest, massDrift } = simulation.diagnostics();
  return {
    rhoMax: max,
    energy,
    minOverRun: minLowest,
    maxEnergyChange,
    relativeMassDrift: massDrift,
  };
});

export const measure: Measure<{ order: number; steps: number }> = ({ params, quantity }) =>
  pick(solve(params.order, params.steps), quantity);
