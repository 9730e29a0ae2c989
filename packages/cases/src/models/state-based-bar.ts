import { InputError } from "@np/core";
import { isSteady } from "@np/core/options";
import { prepareStateBasedBar, stateBasedBarInTime } from "@np/peridynamics";
import * as z from "zod";
import { wholeBar } from "../domain/whole-box.js";
import { defineModel } from "../model.js";
import { choice, method, object } from "../schema/building-blocks.js";
import { gridDomain, withoutPeriodic } from "../schema/domain.js";
import { initialMotion, iteration, where } from "../schema/usual-keys.js";

export const model = defineModel({
  keys(values) {
    const { number, varying, data } = values;
    const held = object({ region: where(values), value: varying.describe("Its displacement.") });
    return {
      domain: withoutPeriodic(gridDomain(values)),
      horizon: number.describe("The longest bond. The collars are twice as wide."),
      influence: values.functionOf("r").optional().describe("The weight of a bond of length r."),
      alpha: number.describe("Weight of the dilatation term; above -beta/2."),
      beta: number.describe("Weight of the bond term."),
      scale: number.optional().describe("A factor of the whole operator."),
      load: data.optional().describe("Force per length."),
      boundary: z.array(held).optional().describe("Displacement of the collars. Left out, 0."),
      density: number.optional().describe("Mass per length, in a case with time."),
      initial: initialMotion(data),
      method: method({
        collocation: {
          solver: choice(["cg", "direct"]).optional().describe("Of the linear systems."),
          preconditioner: choice(["sine", "none"]).optional().describe("For cg."),
          ...iteration(values, "relative residual"),
          stepping: choice(["trapezoid", "three-level"]).optional().describe("The scheme in time."),
        },
      }),
    };
  },

  build({ keys, on, time }) {
    const ends = wholeBar(keys.domain);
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
