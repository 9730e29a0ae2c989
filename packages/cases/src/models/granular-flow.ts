import { refuseKeys } from "@np/core";
import { granularFlow, prepareSteadyGranularFlow } from "@np/fem-mixed";
import * as z from "zod";
import { buildMesh, cellDomain } from "../domain/cells.js";
import { defineModel } from "../model.js";
import { choice, method, object } from "../schema/building-blocks.js";

export const model = defineModel({
  keys(values) {
    const { number, point, region, varying } = values;
    const axes = { x: varying.optional(), y: varying.optional(), z: varying.optional() };
    const vector = z.union([z.array(varying), object(axes)]).optional();
    const newton = {
      stressRatio: choice(["point", "mean"])
        .optional()
        .describe("The fluidity equation takes μ at each Gauss point, or its mean in the cell."),
      tolerance: number.optional().describe("Relative size of Newton's last update."),
    };
    return {
      domain: cellDomain(values),
      geometry: choice(["plane", "axisymmetric"])
        .optional()
        .describe("x is the radius, y the axis, and z around it."),
      sector: object({ from: region, to: region, angle: number })
        .optional()
        .describe("Ties two faces of a 3D mesh by a turn about the z axis, in radians."),
      material: object({
        type: choice(["nonlocal-fluidity", "local"]).optional(),
        staticFriction: number.describe("μs, the stress ratio at which uniform flow begins."),
        rateSensitivity: number.describe("b, in μ = μs + b I."),
        nonlocalAmplitude: number.optional().describe("A, in ξ = A d / √|μ − μs|."),
        grainDiameter: number,
        grainDensity: number,
        packingFraction: number,
        shearModulus: number.optional().describe("Needed by the transient method."),
        bulkModulus: number.optional().describe("Needed by the transient method."),
      }),
      gravity: point.optional().describe("Acceleration; on a section, z is along the flow."),
      boundary: z.array(
        object({
          region,
          displacement: vector,
          velocity: vector,
          rotation: varying.optional().describe("Angle about the axis, in radians."),
          angularVelocity: varying.optional(),
          pressure: varying.optional(),
          traction: vector.describe("Force per area."),
          fluidity: varying.optional(),
          fluidityGradient: varying.optional().describe("Along the outward normal."),
        }),
      ),
      method: method({
        transient: { ...newton, reuseJacobian: z.boolean().optional() },
        steady: { ...newton, maxIterations: number.optional() },
      }).optional(),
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
