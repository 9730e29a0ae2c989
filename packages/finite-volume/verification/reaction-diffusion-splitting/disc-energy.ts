import { memo, pick, type Measure } from "@np/verify";
import { disc, march } from "./disc.js";

const solve = memo((alpha: number, t: number) => {
  const simulation = disc(alpha, 20);
  const maxEnergyChange = march(simulation, t, 1 / 20);
  const { energy, mass } = simulation.diagnostics();
  const { u, v } = simulation.snapshot().fields;
  const centre = (u.values.length - 1) / 2;
  return {
    uCentre: u.values[centre],
    vCentre: v.values[centre],
    energy,
    maxEnergyChange,
    totalMass: mass,
  };
});

export const measure: Measure<{ alpha?: number; t: number }> = ({ params, quantity }) =>
  pick(solve(params.alpha ?? 1, params.t), quantity);
