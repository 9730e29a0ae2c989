// Table 4 of the paper as printed. Its steps are unstable, which is all that can be measured.
import { maxNorm } from "@np/core/dense";
import type { Measure } from "@np/verify";
import { PLATE, shearedEnd, type Stepping } from "./sheared-end.js";
import { advance } from "./stepping.js";

export const measure: Measure<Stepping & { steps: number }> = ({ params, quantity }) => {
  if (quantity !== "maxAbsDisplacement") return undefined;
  const solid = advance(shearedEnd(PLATE, params, true), params.dt, params.steps * params.dt);
  return maxNorm(solid.snapshot(["displacement"]).fields.displacement.values);
};
