// Not in the paper, which tests no load: the one that makes u = exp(−x²) cos 2t, up to t = 3.
import type { SpaceTimeFunction } from "@np/core";
import type { WaveMethod } from "@np/peridynamics";
import { memo, pick, type Measure } from "@np/verify";
import { largestGap, pulseBar } from "./pulse.js";

const SCHEMES: Record<string, WaveMethod> = {
  verlet: { name: "verlet" },
  "implicit-midpoint": { name: "implicit-midpoint" },
  "trigonometric-49": { name: "trigonometric", loadRule: "midpoint" },
  "trigonometric-50": { name: "trigonometric", loadRule: "gauss" },
};
const exact: SpaceTimeFunction = ([x], t) => Math.exp(-x * x) * Math.cos(2 * t);
const load: SpaceTimeFunction = ([x], t) =>
  -2 * Math.SQRT2 * Math.exp((-x * x) / 2) * Math.cos(2 * t);

const error = memo((scheme: string, steps: number) =>
  largestGap(
    pulseBar({ h: 0.1 }, { load, method: pick(SCHEMES, scheme) }),
    exact,
    3 / steps,
    steps,
  ),
);

export const measure: Measure<{ scheme: string; steps: number }> = async ({
  params: { scheme, steps },
  quantity,
}) => {
  const fine = await error(scheme, steps);
  return quantity === "order" ? Math.log2((await error(scheme, steps / 2)) / fine) : fine;
};
