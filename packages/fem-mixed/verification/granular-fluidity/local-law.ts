// Figure 7: without the fluidity equation, slow flow collapses into one cell.
import { memo, pick, type Measure } from "@np/verify";
import { annulusWithGravity, plane, solve, type FlowParams } from "./flows.js";

type Params = FlowParams & { flow: string };

const solved = memo((params: Params) => {
  const flow = pick({ plane, "annulus-gravity": annulusWithGravity }, params.flow);
  return solve(flow({ ...params, law: "local" }), params, !params.travel);
});

export const measure: Measure<Params> = async ({ params, quantity }) =>
  pick((await solved(params)).measured, quantity);
