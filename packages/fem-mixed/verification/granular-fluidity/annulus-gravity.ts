// Figures 5, 6 and 7(b).
import { memo, pick, type Measure } from "@np/verify";
import { bandOf } from "./beads.js";
import { annulusWithGravity, solve, type FlowParams } from "./flows.js";

const solved = memo((params: FlowParams) =>
  solve(annulusWithGravity(params), params, !params.travel),
);

export const measure: Measure<FlowParams> = async ({ params, quantity }) => {
  const { measured, speeds } = await solved(params);
  const surface = speeds();
  if (params.sectorDegrees) {
    const section = (await solved({ ...params, sectorDegrees: undefined })).speeds();
    return Math.max(...surface.map((speed, i) => Math.abs(speed - section[i]))) / section[0];
  }
  const bandWidthFloor = bandOf(speeds([...surface.keys()])).bandWidth;
  return pick({ ...measured, bandWidthFloor }, quantity);
};
