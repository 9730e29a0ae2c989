import { kellerSegel } from "@np/finite-volume";
import { wholeBox } from "../domain/whole-box.js";
import { defineModel } from "../model.js";
import { flag } from "../schema/building-blocks.js";
import { driftKeys, driftProblem } from "./drift.js";

export const model = defineModel({
  keys(values) {
    const rate = values.number.optional();
    return {
      ...driftKeys(values),
      sensitivity: rate.describe("Drift velocity per gradient of the attractant. Left out, 1."),
      attractantDiffusivity: rate.describe("Of the attractant. Left out, 1."),
      decay: rate.describe("Of the attractant, per time. Left out, 1."),
      production: rate.describe("Attractant made per density and time. Left out, 1."),
      removeMean: flag.optional().describe("Only the excess over the mean density produces."),
      stopAtBlowUp: flag.optional().describe("Ends the run once a peak is a cell wide."),
    };
  },

  build({ keys, on, threads }) {
    const options = { ...on(wholeBox(keys.domain)), threads };
    return driftProblem(kellerSegel(options), keys.method);
  },
});
