import { InputError } from "@np/core";
import { refuseKeys } from "@np/core/options";
import { porousMedium } from "@np/lagrangian";
import { defineModel } from "../../model.js";
import { method } from "../../schema/building-blocks.js";
import { cellDomain } from "../../schema/domain.js";
import { initialDensity } from "../../schema/usual-keys.js";
import { buildFixed, fixedKeys, fixedMethods, needsFixedMesh } from "./fixed.js";
import { buildMoving, frameGrid, geometry, movingMethods, potential } from "./moving.js";

export const model = defineModel({
  keys(values) {
    return {
      exponent: values.number.describe("The power m of the density, above 1."),
      ...fixedKeys(values),
      potential: potential(values),
      domain: cellDomain(values),
      geometry,
      initial: initialDensity(values),
      resample: frameGrid(values),
      method: method({ ...movingMethods(values), ...fixedMethods }),
    };
  },

  build(input) {
    if (needsFixedMesh(input.keys)) return buildFixed(input);
    return buildMoving(input, (keys, shared) => {
      const { exponent, permeability = 1, potential, boundary } = keys;
      if (typeof permeability !== "number" || !(permeability > 0)) {
        const reason =
          "a mesh that moves needs one positive number; give that, or try the method mixed or log-density";
        throw new InputError(reason, ["permeability"]);
      }
      const instead =
        "a mesh that moves keeps its mass; remove it, or try the method mixed or log-density";
      refuseKeys(keys, ["source"], instead);
      if (typeof boundary === "object") throw new InputError(instead, ["boundary"]);
      return porousMedium({ ...shared, exponent, permeability, potential, boundary });
    });
  },
});
