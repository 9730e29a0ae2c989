import { InputError, isSteady } from "@np/core";
import { prepareStateBasedBar, stateBasedBarInTime } from "@np/peridynamics";
import * as z from "zod";
import { barDomain, barEnds } from "../domain/bar.js";
import { defineModel } from "../model.js";
import { choice, method, object } from "../schema/building-blocks.js";

export const model = defineModel({
  keys(values) {
    const { number, region, varying } = values;
    return {
      domain: object(barDomain(values)),
      horizon: number.describe("The longest bond. The collars are twice as wide."),
      influence: values.functionOf("r").optional().describe("The weight of a bond of length r."),
      alpha: number.describe("Weight of the dilatation term; above -beta/2."),
      beta: number.describe("Weight of the bond term."),
      scale: number.optional().describe("A factor of the whole operator."),
      load: varying.optional().describe("Force per length."),
      boundary: z
        .array(object({ region, value: varying }))
        .optional()
        .describe("Displacement of the collars. Left out, 0."),
      density: number.optional().describe("Mass per length, in a case with time."),
      initial: object({
        displacement: varying.optional(),
        velocity: varying.optional(),
      }).optional(),
      method: method({
        collocation: {
          solver: choice(["cg", "direct"]).optional(),
          preconditioner: choice(["sine", "none"]).optional(),
          tolerance: number.optional(),
          maxIterations: number.optional(),
          stepping: choice(["trapezoid", "three-level"]).optional(),
        },
      }).optional(),
    };
  },

  build({ keys, on, time }) {
    const ends = barEnds(keys.domain);
    const { density, initial, ...given } = on(ends);
    const middle = (ends.coordinates[0] + ends.coordinates[1]) / 2;
    const boundary = given.boundary?.map(({ region, value }) => ({
      region:
        typeof region === "string"
          ? region
          : (x: readonly number[]) => region(x, x[0] < middle ? 0 : 1),
      value,
    }));
    const options = { ...given, boundary };

    if (time) {
      if (density === undefined) {
        throw new InputError("is missing; give it, or remove time for the static problem", [
          "density",
        ]);
      }
      const simulation = stateBasedBarInTime({ ...options, density, initial });
      return { method: "collocation", mesh: simulation.snapshot([]).mesh, simulation };
    }

    const dynamic = [
      density !== undefined && ["density"],
      initial !== undefined && ["initial"],
      given.method?.stepping !== undefined && ["method", "stepping"],
      !isSteady(given.load ?? 0) && ["load"],
      ...(boundary ?? []).map(({ value }, k) => !isSteady(value) && ["boundary", k, "value"]),
    ].find((path) => path !== false);
    if (dynamic) {
      throw new InputError(
        "belongs to a moving bar; add time: { end: … }, or make the case static",
        dynamic,
      );
    }
    return {
      method: "collocation",
      ...prepareStateBasedBar(options),
    };
  },
});
