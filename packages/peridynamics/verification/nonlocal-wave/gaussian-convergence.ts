// Table 1: errors against the exact pulse as the spacing and the step are halved together.
import { gaussianPulse } from "@np/peridynamics";
import { memo, type Measure } from "@np/verify";
import { largestGap, pulseBar, type PulseParams } from "./pulse.js";

const exact = gaussianPulse({ youngsModulus: 1, length: 1, density: 1 });
const error = memo((params: PulseParams) =>
  largestGap(pulseBar(params), exact, params.tau, params.steps),
);

export const measure: Measure<PulseParams> = async ({ params, quantity }) => {
  const { method, h, tau, steps, shift, D } = params;
  const coarsened = (by: number): Promise<number> =>
    error({ method, h: by * h, tau: by * tau, steps: steps / by, shift, D });
  return quantity === "order"
    ? Math.log2((await coarsened(2)) / (await coarsened(1)))
    : coarsened(1);
};
