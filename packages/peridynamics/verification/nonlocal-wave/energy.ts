// Figure 2: the drift of the energy up to t = 30. The paper's energy lacks the mass h of a node.
import { run } from "@np/core";
import type { Measure } from "@np/verify";
import { pulseBar, type PulseParams } from "./pulse.js";

export const measure: Measure<PulseParams> = async ({ params, quantity }) => {
  const bar = pulseBar(params);
  const energy = (): number => bar.diagnostics().energy / params.h;
  const first = energy();
  if (quantity === "energy") return first;
  let drift = 0;
  const track = (): void => void (drift = Math.max(drift, Math.abs(energy() - first)));
  await run(bar, { end: 30, step: params.tau, observers: [track] });
  return drift;
};
