// Figure 1, by elements.
import { granularFlow } from "@np/fem-mixed";
import { memo, pick, type Measure } from "@np/verify";
import { d, G } from "./beads.js";
import { plane, solve, type FlowParams } from "./flows.js";

const solved = memo((params: FlowParams, early: boolean) => solve(plane(params), params, early));

export const measure: Measure<FlowParams> = async ({ params, quantity }) => {
  if (quantity === "stressRatioBeforeShear")
    return granularFlow(plane(params).options).diagnostics().maxStressRatio;
  const { measured } = await solved(params, true);
  if (quantity in measured) return pick(measured, quantity);
  const { diagnostics } = await solved(params, false);
  const ofWholeRun = {
    linearSolvesPerIncrement: diagnostics.linearSolves / diagnostics.increments,
    "minNodalFluidity (units sqrt(G/d))": diagnostics.minFluidity / Math.sqrt(G / d),
    "max |det Fp - 1|": diagnostics.plasticVolumeError,
  };
  return pick(ofWholeRun, quantity);
};
