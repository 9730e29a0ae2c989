// Table 3: the error at t = 1 of the manufactured motion bump(x) sin t, with the operator over δ².
import { stateBasedBarInTime, stateBasedLoad } from "@np/peridynamics";
import { memo, pick, type Measure } from "@np/verify";
import {
  bump,
  HORIZON,
  l2Error,
  paperMethod,
  quartic,
  timed,
  unitBar,
  type SolveParams,
} from "./unit-bar.js";

interface Params extends SolveParams {
  steps: number;
  scheme: "three-level" | "trapezoid";
}

const scale = 1 / HORIZON ** 2;
const continuous = stateBasedLoad({ ...unitBar(2), scale, displacement: bump });

const solve = memo((params: Params) => {
  const { n, steps, scheme } = params;
  const shape = Float64Array.from({ length: n }, (_, i) => continuous([i / n], 0) - quartic(i / n));
  const { result, seconds } = timed(() => {
    const bar = stateBasedBarInTime({
      ...unitBar(n),
      scale,
      density: 1,
      load: (x, t) => shape[Math.round(x[0] * n)] * Math.sin(t),
      initial: { velocity: bump },
      method: { ...paperMethod(params, 1e-11), stepping: scheme },
    });
    for (let step = 0; step < steps; step++) bar.step(1 / steps);
    return bar.snapshot(["displacement"]);
  });
  return { l2Error: l2Error(result, (x) => quartic(x) * Math.sin(1)), cpuSeconds: seconds };
});

export const measure: Measure<Params> = ({ params, quantity }) => {
  if (quantity !== "order") return pick(solve(params), quantity);
  const coarse = { ...params, n: params.n / 2, steps: params.steps / 2 };
  return Math.log2(solve(coarse).l2Error / solve(params).l2Error);
};
