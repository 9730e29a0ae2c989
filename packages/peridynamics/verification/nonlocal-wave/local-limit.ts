// Table 3: the gap to the classical wave as the micromodulus narrows.
import { classicalWave } from "@np/peridynamics";
import type { Measure } from "@np/verify";
import { largestGap, pulse, pulseBar, type PulseParams } from "./pulse.js";

const classical = classicalWave({ youngsModulus: 1, density: 1, initial: { displacement: pulse } });

export const measure: Measure<Pick<PulseParams, "method" | "shift"> & { l: number }> = ({
  params,
}) => {
  const bar = pulseBar(
    { ...params, h: 0.1 },
    { micromodulus: { youngsModulus: 1, length: params.l } },
  );
  return largestGap(bar, classical, 0.1, 30);
};
