import { memo, pick, type Measure } from "@np/verify";
import { runBarenblatt } from "./plane.js";

interface Params {
  m: number;
  regulariser: "elastic" | "increment";
  epsilon: number;
  T: number;
}

const solve = memo(({ m, T, ...method }: Params) => runBarenblatt(m, 64, 0.01, T, method));

export const measure: Measure<Params> = ({ params, quantity }) => pick(solve(params), quantity);
