import { quantumDiffusion } from "@np/finite-volume";
import { wholeBox } from "../domain/whole-box.js";
import { defineModel } from "../model.js";
import { choice, method } from "../schema/building-blocks.js";
import { gridDomain } from "../schema/domain.js";
import { allowUnstable, closedBoundary, initialDensity, timeOrder } from "../schema/usual-keys.js";

export const model = defineModel({
  keys(values) {
    const { number, data } = values;
    const energy = choice(["symmetric", "central", "forward", "backward"])
      .optional()
      .describe("The density on a face, in the discrete Fisher information.");
    const stable = { energy, timeOrder: timeOrder(values) };
    const limited = { energy, allowUnstable };
    return {
      domain: gridDomain(values),
      bohm: number.optional().describe("The factor of the Bohm potential, ε²/12. Left out, 1."),
      temperature: number.optional().describe("The classical diffusivity. Left out, 0."),
      potential: data.optional().describe("The density drifts at minus its gradient."),
      initial: initialDensity(values),
      floor: number.optional().describe("Starting values below it are raised to it."),
      boundary: closedBoundary,
      method: method({
        implicit: stable,
        "fully-implicit": stable,
        explicit: limited,
        linear: limited,
      }),
    };
  },

  build({ keys, on, threads }) {
    const options = { ...on(wholeBox(keys.domain)), threads };
    const simulation = quantumDiffusion(options);
    return {
      method: keys.method?.name ?? "implicit",
      mesh: simulation.snapshot([]).mesh,
      simulation,
      isosurface: true,
      stableStep: simulation.stableStep,
    };
  },
});
