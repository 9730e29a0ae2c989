// Section 5.3: a mass just below 8π spreads out. Steady means a change of at most 1e-8 in a step.
import { memo, pick, type Measure } from "@np/verify";
import { bump } from "./square.js";

const H = 0.04;

const solve = memo((order: number, end: number | null) => {
  const simulation = bump(60, 101, order);
  const isSteady = (): boolean =>
    (simulation.relativeRate ?? Infinity) * H * simulation.diagnostics().max <= 1e-8;
  while (end === null ? !isSteady() : simulation.time < end - H / 2) simulation.step(H);
  const { min, max, energy, mass } = simulation.diagnostics();
  return { rhoMin: min, rhoMax: max, energy, mass, steadyTime: simulation.time };
});

export const measure: Measure<{ order: number; t?: number }> = ({ params, quantity }) =>
  pick(solve(params.order, params.t ?? null), quantity);
