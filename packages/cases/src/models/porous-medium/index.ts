import { InputError } from "@np/core";
import { porousMedium } from "@np/lagrangian";
import { cellDomain } from "../../domain/cells.js";
import { defineModel } from "../../model.js";
import { choice, method, object } from "../../schema/building-blocks.js";
import { buildMoving, frameGrid, movingMethods, potential } from "./moving.js";

export const model = defineModel({
  keys(values) {
    return {
      exponent: values.number.describe("The power m of the density, above 1."),
      permeability: values.varying.optional().describe("The factor k in div(k grad(density^m))."),
      potential: potential(values),
      domain: cellDomain(values),
      initial: object({ density: values.data }),
      boundary: choice(["walls", "free"]).optional(),
      resample: frameGrid(values),
      method: method({ ...movingMethods(values) }).optional(),
    };
  },

  build(input) {
    return buildMoving("porous-medium", input, (keys, shared) => {
      const { exponent, permeability = 1, potential, boundary } = keys;
      if (typeof permeability !== "number" || !(permeability > 0)) {
        const reason =
          "a mesh that moves needs one positive number; give that, or try the method mixed or log-density";
        throw new InputError(reason, ["permeability"]);
      }
      return porousMedium({ ...shared, exponent, coefficient: permeability, potential, boundary });
    });
  },
});
