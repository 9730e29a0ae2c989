// Table 1: the error of a manufactured solution, for ω = 1.
import { stateBasedBar, stateBasedLoad } from "@np/peridynamics";
import { memo, pick, type Measure } from "@np/verify";
import {
  bump,
  l2Error,
  paperMethod,
  quartic,
  timed,
  unitBar,
  type SolveParams,
} from "./unit-bar.js";

const continuous = stateBasedLoad({ ...unitBar(2), displacement: bump });
// Every grid holds the nodes of the coarser ones.
const loadAt = memo((x: number) => continuous([x], 0));

const solve = memo((params: SolveParams) => {
  const { n } = params;
  const loads = Float64Array.from({ length: n }, (_, i) => loadAt(i / n));
  const { result, seconds } = timed(() =>
    stateBasedBar({
      ...unitBar(n),
      load: ([x]) => loads[Math.round(x * n)],
      method: paperMethod(params),
    }),
  );
  return {
    l2Error: l2Error(result, quartic),
    iterations: result.diagnostics.iterations,
    cpuSeconds: seconds,
  };
});

export const measure: Measure<SolveParams> = ({ params, quantity }) =>
  quantity === "order"
    ? Math.log2(solve({ ...params, n: params.n / 2 }).l2Error / solve(params).l2Error)
    : pick(solve(params), quantity);
