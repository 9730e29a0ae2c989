import type { Measure } from "@np/verify";
import { l2Error, type Setting } from "./block.js";

export const measure: Measure<Setting & { u?: string }> = ({ params }) =>
  l2Error(params, params.u ? 2 : 1);
