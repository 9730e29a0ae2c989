import { meshBox } from "@np/core/generators";
import { withinOption } from "@np/core/options";
import { maxwellStefan } from "@np/finite-volume";
import * as z from "zod";
import { wholeBox } from "../domain/whole-box.js";
import { defineModel } from "../model.js";
import { choice, listOrWord, method, object } from "../schema/building-blocks.js";
import { gridDomain } from "../schema/domain.js";
import { where } from "../schema/usual-keys.js";

export const model = defineModel({
  keys(values) {
    const { number, data } = values;
    const composition = z.record(z.string(), data);
    const pair = z.tuple([z.string(), z.string(), number], {
      error: "give two species and a number, as in [A, B, 0.5]",
    });
    const opening = object({
      region: where(values),
      composition: composition.optional().describe("Held there, or a reservoir's at the start."),
      reservoir: number.optional().describe("The volume of a well-mixed vessel."),
    });
    return {
      species: z.array(z.string()).describe("Their names, which are also those of the fields."),
      diffusivities: z
        .union([
          z.array(pair),
          object({
            matrix: z.array(z.array(number)).describe("Symmetric, in the order of species."),
          }),
        ])
        .describe("Of every pair of species."),
      domain: gridDomain(values),
      area: data.optional().describe("In 1D, the cross-section. Left out, 1."),
      thickness: data.optional().describe("In 2D. Left out, 1."),
      initial: composition.describe("Mole fractions. A species that is left out is absent."),
      totalDensity: choice(["one", "normalize", "given"])
        .optional()
        .describe("What to make of the sum of the initial values."),
      boundary: listOrWord(opening, ["walls"])
        .optional()
        .describe("Regions that are held or lead to a reservoir. The rest is walls."),
      method: method({
        implicit: {
          mobility: choice(["predicted", "lagged"])
            .optional()
            .describe("The state from which faces take their composition."),
        },
      }),
    };
  },

  build({ keys, on, threads }) {
    const { domain, boundary } = keys;
    const { box, cells, spacing } = domain;
    // Regions may name points by their numbers, which are those of the whole mesh.
    const mesh = Array.isArray(boundary)
      ? withinOption(["domain"], () => meshBox({ box, cells, spacing }))
      : wholeBox(domain);
    const simulation = maxwellStefan({ ...on(mesh), threads });
    const { bytes } = simulation;
    return {
      method: "implicit",
      mesh: simulation.snapshot([]).mesh,
      simulation,
      isosurface: true,
      bytes,
    };
  },
});
