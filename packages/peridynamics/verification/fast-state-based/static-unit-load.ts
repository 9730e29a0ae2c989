// Table 2: a uniform load for ω = 1/(1 + r²), against the solution on 8192 cells.
import { stateBasedBar } from "@np/peridynamics";
import { memo, pick, type Measure } from "@np/verify";
import { l2Error, paperMethod, timed, unitBar, type SolveParams } from "./unit-bar.js";

const FINE = 8192;

const solve = memo((params: SolveParams) =>
  timed(() =>
    stateBasedBar({
      ...unitBar(params.n),
      influence: (r) => 1 / (1 + r * r),
      load: 1,
      method: paperMethod(params),
    }),
  ),
);

function difference(params: SolveParams): number {
  const { values } = solve({ n: FINE, solver: "cg" }).result.fields.displacement;
  return l2Error(solve(params).result, (x) => values[Math.round(x * FINE)]);
}

export const measure: Measure<SolveParams> = ({ params, quantity }) => {
  // The direct solver has only timings here, and Table 1 gives those of the same matrix sizes.
  if (params.solver === "direct") return undefined;
  const { result, seconds } = solve(params);
  const quantities = {
    cpuSeconds: () => seconds,
    iterations: () => result.diagnostics.iterations,
    uAtHalf: () => result.fields.displacement.values[params.n / 2],
    l2Error: () => difference(params),
    order: () => Math.log2(difference({ ...params, n: params.n / 2 }) / difference(params)),
  };
  return pick(quantities, quantity)();
};
