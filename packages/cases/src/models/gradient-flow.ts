import { gradientFlow } from "@np/lagrangian";
import { defineModel } from "../model.js";
import { choice, method, term } from "../schema/building-blocks.js";
import { cellDomain, withoutPeriodic } from "../schema/domain.js";
import { initialDensity } from "../schema/usual-keys.js";
import {
  buildMoving,
  frameGrid,
  geometry,
  movingMethods,
  potential,
  splittable,
} from "./porous-medium/moving.js";

export const model = defineModel({
  keys(values) {
    const { number, curve } = values;
    const strength = number.optional().describe("Multiplies it.");
    const coefficient = strength;
    const energy = term(curve("density"), {
      power: { exponent: number.describe("The power of the density."), coefficient },
      entropy: { coefficient },
      boson: {},
    });
    const kernel = term(curve("r"), {
      gaussian: { strength, width: number.describe("Its standard deviation.") },
      distance: { strength },
      logarithm: { strength },
    });
    return {
      internalEnergy: energy.optional().describe("Energy per volume: a convex formula of density."),
      mobility: curve("density")
        .optional()
        .describe("A formula of density. Left out, the density itself."),
      potential: potential(values),
      interaction: splittable(kernel)
        .optional()
        .describe("The energy of two unit masses: a formula of their distance r."),
      domain: withoutPeriodic(cellDomain(values)),
      geometry,
      initial: initialDensity(values),
      boundary: choice(["walls", "free"])
        .optional()
        .describe("Closed walls, or free space beyond the domain."),
      resample: frameGrid(values),
      method: method(movingMethods(values)),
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
