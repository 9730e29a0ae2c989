import { kellerSegel } from "@np/finite-volume";
import * as z from "zod";
import { wholeBox } from "../domain/box-grid.js";
import { defineModel } from "../model.js";
import { driftKeys, driftProblem } from "./drift.js";

export const model = defineModel({
  keys(values) {
    const rate = values.number.optional();
    return {
      ...driftKeys(values),
      sensitivity: rate.describe("Drift velocity per gradient of the attractant. Left out, 1."),
      attractantDiffusivity: rate.describe("Left out, 1."),
      decay: rate.describe("Of the attractant, per time. Left out, 1."),
      production: rate.describe("Attractant made per density and time. Left out, 1."),
      removeMean: z
        .boolean()
        .optional()
        .describe("Only the excess over the mean density produces."),
      stopAtBlowUp: z.boolean().optional().describe("Ends the run once a peak is a cell wide."),
    };
  },

  build({ keys, on, threads }) {
    const options = { ...on(wholeBox(keys.domain)), threads };
    return driftProblem(kellerSegel(options), keys.method);
  },
});
