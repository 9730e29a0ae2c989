import { peridynamics, type Crack } from "@np/peridynamics";
import * as z from "zod";
import { buildPoints } from "../domain/points.js";
import { defineModel } from "../model.js";
import { choice, method, object, variants } from "../schema/building-blocks.js";
import { pointDomain } from "../schema/domain.js";

export const model = defineModel({
  keys(values) {
    const { number, point, region, vector } = values;
    const strength = {
      criticalStretch: number.optional().describe("Stretch at which a bond breaks."),
      fractureEnergy: number.optional().describe("Energy per area of crack, instead."),
    };
    const material = {
      type: choice(["bond-based", "state-based"]).optional(),
      youngsModulus: number,
      poissonRatio: number.optional(),
      density: number,
      ...strength,
    };
    const crack = object({
      at: number.optional(),
      from: point.optional(),
      to: point.optional(),
      polygon: z.array(point).optional(),
    }).transform((keys) => keys as Crack);
    const stiffness = number.optional().describe("Multiplies the default spring.");
    const path = z.array(values.ofTime);
    const round = { centre: path, radius: number, stiffness };
    const explicit = { allowUnstable: z.boolean().optional() };
    const order = number.transform((value) => value as 3 | 4).optional();
    return {
      domain: pointDomain(values),
      horizon: number.describe("Points at most this far apart are bonded."),
      material: object(material).optional(),
      materials: z
        .array(object({ region, ...material }))
        .optional()
        .describe("Materials of regions."),
      interfaces: z
        .array(object({ between: z.tuple([region, region]), ...strength }))
        .optional()
        .describe("Strength of the bonds between two regions."),
      plane: choice(["stress", "strain"]).optional(),
      thickness: number.optional().describe("Of a 2D body."),
      area: number.optional().describe("Cross-section of a 1D body."),
      bondLaw: choice(["nonlinear", "linear"]).optional(),
      corrections: object({
        volume: choice(["linear", "none"]).optional(),
        surface: choice(["energy", "none"]).optional(),
      }).optional(),
      cracks: z.array(crack).optional().describe("Initial cracks."),
      noFail: z.array(region).optional().describe("Regions whose bonds never break."),
      bodies: z.array(region).optional().describe("Regions that no bond joins to the rest."),
      contact: z
        .union([z.boolean(), object({ distance: number.optional(), stiffness })])
        .optional(),
      obstacles: z
        .array(
          variants("type", {
            disc: round,
            ball: round,
            plane: { point: path, normal: point, stiffness },
          }),
        )
        .optional()
        .describe("Rigid bodies, whose place may be a formula of t."),
      initial: object({ displacement: vector.optional(), velocity: vector.optional() }).optional(),
      boundary: z
        .union([
          z.array(
            object({
              region,
              displacement: vector.optional(),
              velocity: vector.optional(),
              traction: vector.optional().describe("Force per area."),
              force: vector.optional().describe("Total force on the region."),
            }),
          ),
          z
            .string()
            .pipe(choice(["free"]))
            .transform(() => []),
        ])
        .optional(),
      bodyForce: vector.optional().describe("Force per volume."),
      method: method({
        verlet: explicit,
        "runge-kutta": { order, ...explicit },
        "multi-time-step": {
          order,
          substeps: number.optional(),
          fine: region.optional().describe("Points that always take the substeps."),
          follow: z.boolean().optional().describe("Keeps a fine region around the crack tips."),
          ...explicit,
        },
        static: { tolerance: number.optional(), maxIterations: number.optional() },
      }).optional(),
    };
  },

  build({ keys, on, files, threads }) {
    const { domain, warnings } = buildPoints(keys.domain, files);
    const solid = peridynamics({ ...on(domain), domain, threads });
    return {
      method: keys.method?.name ?? "verlet",
      mesh: domain,
      warnings,
      simulation: solid,
      stableStep: solid.stableStep,
      bytes: solid.bytes,
      highlight: ({ brokenBonds }) => (brokenBonds > 0 ? "damage" : "displacement"),
    };
  },
});
