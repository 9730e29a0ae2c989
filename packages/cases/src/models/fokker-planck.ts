import { fokkerPlanck } from "@np/finite-volume";
import { closedBox } from "../domain/box-grid.js";
import { defineModel } from "../model.js";
import { driftKeys, driftProblem } from "./drift.js";

export const model = defineModel({
  keys: driftKeys,

  build({ keys, on, threads }) {
    const options = { ...on(closedBox(keys)), boundary: undefined, threads };
    return driftProblem(fokkerPlanck(options), keys.method);
  },
});
