import { refuseKeys } from "@np/core/options";
import { granularFlow, prepareSteadyGranularFlow } from "@np/fem-mixed";
import * as z from "zod";
import { buildMesh } from "../domain/cells.js";
import { defineModel } from "../model.js";
import { choice, flag, method, object } from "../schema/building-blocks.js";
import { byAxis, cellDomain } from "../schema/domain.js";
import { iteration, where } from "../schema/usual-keys.js";

export const model = defineModel({
  keys(values) {
    const { number, point, region, varying } = values;
    const vector = z.union([z.array(varying), byAxis(varying)]).optional();
    const scalar = varying.optional();
    const stressRatio = choice(["point", "mean"])
      .optional()
      .describe("The fluidity equation takes μ at each Gauss point, or its mean in the cell.");
    const { tolerance, maxIterations } = iteration(values, "relative size of Newton's update");
    const modulus = number.optional().describe("Of the packing, for the transient method.");
    const gravity = byAxis(number).transform(({ x = 0, y = 0, z = 0 }) => [x, y, z]);
    return {
      domain: cellDomain(values),
      geometry: choice(["plane", "axisymmetric"])
        .optional()
        .describe("If axisymmetric, x is the radius, y the axis, and z around it."),
      sector: object({
        from: region.describe("One face."),
        to: region.describe("The face that it is turned onto."),
        angle: number.describe("The turn, in radians."),
      })
        .optional()
        .describe("Ties two faces of a 3D mesh by a turn about the z axis."),
      material: object({
        type: choice(["nonlocal-fluidity", "local"]).optional().describe("The flow law."),
        staticFriction: number.describe("μs, the stress ratio at which uniform flow begins."),
        rateSensitivity: number.describe("b, in μ = μs + b I."),
        nonlocalAmplitude: number.optional().describe("A, in ξ = A d / √|μ − μs|."),
        grainDiameter: number.describe("d."),
        grainDensity: number.describe("Mass per volume of a grain."),
        packingFraction: number.describe("The share of the volume that grains fill."),
        shearModulus: modulus,
        bulkModulus: modulus,
      }).describe("The grains."),
      gravity: z
        .union([point, gravity])
        .optional()
        .describe("Acceleration; on a section, z is along the flow."),
      boundary: z
        .array(
          object({
            region: where(values),
            displacement: vector.describe("Prescribed; the other components are free."),
            velocity: vector.describe("Prescribed; the other components are free."),
            rotation: scalar.describe("Angle about the axis, in radians."),
            angularVelocity: scalar.describe("About the axis, in radians per time."),
            pressure: scalar.describe("Force per area, against the outward normal."),
            traction: vector.describe("Force per area."),
            fluidity: scalar.describe("Its prescribed value."),
            fluidityGradient: scalar.describe("Along the outward normal."),
          }),
        )
        .describe("Walls and loads."),
      method: method({
        transient: {
          stressRatio,
          tolerance,
          reuseJacobian: flag.optional().describe("Keeps the factors while they serve."),
        },
        steady: { stressRatio, tolerance, maxIterations },
      }),
    };
  },

  build({ keys, on, files, time }) {
    const { mesh, warnings } = buildMesh(keys.domain, files);
    const { method: chosen, ...problem } = on(mesh);
    const { name, ...settings } = chosen ?? { name: time ? "transient" : "steady" };
    const options = {
      ...problem,
      domain: { ...mesh, periodic: keys.domain.periodic },
      method: settings,
    };
    const common = { method: name, mesh, warnings };
    if (name === "transient") return { ...common, simulation: granularFlow(options) };
    refuseKeys(
      keys,
      ["sector"],
      "is for the transient method; give the section, with geometry: axisymmetric",
    );
    const iteration = prepareSteadyGranularFlow(options);
    return { ...common, iteration, fields: iteration.fields };
  },
});
