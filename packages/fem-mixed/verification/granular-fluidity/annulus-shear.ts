// Figure 3, by elements.
import { memo, pick, type Measure } from "@np/verify";
import { annulus, solve, total, type FlowParams } from "./flows.js";

const solved = memo((params: FlowParams) => solve(annulus(params), params, false));

export const measure: Measure<FlowParams> = async ({ params, quantity }) => {
  const { measured, result } = await solved(params);
  const [inner, outer] = ["xMin", "xMax"].map((wall) => total(result, "torque", wall));
  const balance = { "|inner torque + outer torque| / |inner torque|": Math.abs(1 + outer / inner) };
  return pick({ ...measured, ...balance }, quantity);
};
