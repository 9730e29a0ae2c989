// Table 2: E = 100, where only Verlet explodes. Errors near 1 are reflections from the ends.
import { gaussianPulse } from "@np/peridynamics";
import { pick, type Measure } from "@np/verify";
import { largestGap, pulseBar, type PulseParams } from "./pulse.js";

const micromodulus = { youngsModulus: 100, length: 1 };
const exact = gaussianPulse({ ...micromodulus, density: 1 });

export const measure: Measure<PulseParams> = ({ params, quantity }) => {
  const bar = pulseBar(params, { micromodulus });
  if (quantity === "maxError") return largestGap(bar, exact, params.tau, params.steps);
  const { highestFrequency, vonNeumann } = bar.verletLimits();
  return pick({ omegaMax: highestFrequency, stepBound: vonNeumann }, quantity);
};
