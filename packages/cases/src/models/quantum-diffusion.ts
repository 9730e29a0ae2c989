import { quantumDiffusion } from "@np/finite-volume";
import * as z from "zod";
import { closedBoundary, wholeBox } from "../domain/box-grid.js";
import { defineModel } from "../model.js";
import { choice, method, object } from "../schema/building-blocks.js";
import { gridDomain } from "../schema/domain.js";

export const model = defineModel({
  keys(values) {
    const { number, data } = values;
    const energy = choice(["symmetric", "central", "forward", "backward"]).optional();
    const stable = {
      energy,
      timeOrder: number.optional().describe("Order in time: 1, 2 or 3."),
    };
    const limited = { energy, allowUnstable: z.boolean().optional() };
    return {
      domain: gridDomain(values),
      bohm: number.optional().describe("The factor of the Bohm potential, ε²/12. Left out, 1."),
      temperature: number.optional().describe("The classical diffusivity. Left out, 0."),
      potential: data.optional().describe("The density drifts at minus its gradient."),
      initial: object({ density: data }),
      floor: number.optional().describe("Starting values below it are raised to it."),
      boundary: closedBoundary,
      method: method({
        implicit: stable,
        "fully-implicit": stable,
        explicit: limited,
        linear: limited,
      }).optional(),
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
