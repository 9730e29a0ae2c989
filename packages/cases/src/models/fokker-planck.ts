import { fokkerPlanck } from "@np/finite-volume";
import { wholeBox } from "../domain/whole-box.js";
import { defineModel } from "../model.js";
import { driftKeys, driftProblem } from "./drift.js";

export const model = defineModel({
  keys: driftKeys,

  build({ keys, on, threads }) {
    const options = { ...on(wholeBox(keys.domain)), threads };
    return driftProblem(fokkerPlanck(options), keys.method);
  },
});
