import type { Measure } from "@np/verify";
import { l2Error, type Setting } from "./block.js";

export const measure: Measure<Setting> = ({ params, quantity }) => {
  if (quantity === "l2Error") return l2Error(params, 4);
  if (quantity !== "epsilonOrder") return undefined;
  // The table goes on to a finer mesh once the width falls below its cells.
  const epsilon = params.epsilon / 2;
  const h = epsilon < 0.025 ? 0.0125 : params.h;
  return Math.log2(l2Error(params, 4) / l2Error({ ...params, epsilon, h }, 4));
};
