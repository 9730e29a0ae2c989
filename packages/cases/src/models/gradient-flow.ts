import { gradientFlow } from "@np/lagrangian";
import * as z from "zod";
import { cellDomain } from "../domain/cells.js";
import { defineModel } from "../model.js";
import { choice, method, object, variants } from "../schema/building-blocks.js";
import {
  buildMoving,
  frameGrid,
  movingMethods,
  potential,
  splittable,
} from "./porous-medium/moving.js";

export const model = defineModel({
  keys(values) {
    const { number, curve } = values;
    const [coefficient, strength] = [number.optional(), number.optional()];
    const energies = variants("name", {
      power: { exponent: number, coefficient },
      entropy: { coefficient },
      boson: {},
    });
    const kernels = variants("name", {
      gaussian: { strength, width: number },
      distance: { strength },
      logarithm: { strength },
    });
    return {
      internalEnergy: z
        .union([curve("density"), energies])
        .optional()
        .describe("Energy per volume: a convex formula of density."),
      mobility: curve("density")
        .optional()
        .describe("A formula of density. Left out, the density itself."),
      potential: potential(values),
      interaction: splittable(z.union([curve("r"), kernels]))
        .optional()
        .describe("The energy of two unit masses: a formula of their distance r."),
      domain: cellDomain(values).omit({ periodic: true }),
      initial: object({ density: values.data }),
      boundary: choice(["walls", "free"]).optional(),
      resample: frameGrid(values),
      method: method(movingMethods(values)).optional(),
    };
  },

  build(input) {
    return buildMoving(input, (keys, shared) => {
      const { internalEnergy, mobility, potential, interaction, boundary } = keys;
      const terms = { internalEnergy, mobility: mobility?.value, potential, interaction };
      return gradientFlow({ ...shared, ...terms, boundary });
    });
  },
});
