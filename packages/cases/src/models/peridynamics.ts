import {
  peridynamics,
  peridynamicsOn,
  type Crack,
  type DeviceSolid,
  type Solid,
} from "@np/peridynamics";
import * as z from "zod";
import { buildPoints } from "../domain/points.js";
import { defineModel, type Problem } from "../model.js";
import { choice, flag, listOrWord, method, object, variants } from "../schema/building-blocks.js";
import { pointDomain } from "../schema/domain.js";
import {
  allowUnstable,
  initialMotion,
  iteration,
  volumeCorrection,
  where,
} from "../schema/usual-keys.js";

export const model = defineModel({
  keys(values) {
    const { number, point, region, vector } = values;
    const strength = {
      criticalStretch: number.optional().describe("Stretch at which a bond breaks."),
      fractureEnergy: number.optional().describe("Energy per area of crack, instead."),
    };
    const material = {
      type: choice(["bond-based", "state-based"]).optional().describe("Left out, bond-based."),
      youngsModulus: number.describe("Stress per strain."),
      poissonRatio: number.optional().describe("A bond-based material has only its own."),
      density: number.describe("Mass per volume."),
      ...strength,
    };
    const between = z.tuple([region, region], { error: "give two regions" });
    const crack = object({
      at: number.optional().describe("In 1D, its place."),
      from: point.optional().describe("One end; in 3D it runs through all z."),
      to: point.optional().describe("The other end."),
      polygon: z.array(point).optional().describe("In 3D, the corners of a flat crack."),
    }).transform((keys) => keys as Crack);
    const stiffness = number.optional().describe("Multiplies the default spring.");
    const distance = number.optional().describe("At which two points touch.");
    const path = z.array(values.ofTime).describe("Coordinates, which may be formulas of t.");
    const round = { centre: path, radius: number.describe("Its radius."), stiffness };
    const plane = { point: path, normal: point.describe("Towards the body."), stiffness };
    const entry = object({
      region: where(values),
      displacement: vector.optional().describe("Prescribed; the other components are free."),
      velocity: vector.optional().describe("Prescribed; the other components are free."),
      traction: vector.optional().describe("Force per area."),
      force: vector.optional().describe("Total force on the region."),
    });
    const order = number
      .transform((value) => value as 3 | 4)
      .optional()
      .describe("Of the Runge-Kutta rule: 3 or 4.");
    return {
      domain: pointDomain(values),
      horizon: number.describe("Points at most this far apart are bonded."),
      material: object(material).optional().describe("Wherever materials gives none."),
      materials: z
        .array(object({ region: where(values), ...material }))
        .optional()
        .describe("Materials of regions."),
      interfaces: z
        .array(object({ between: between.describe("Two regions."), ...strength }))
        .optional()
        .describe("Strength of the bonds between two regions."),
      plane: choice(["stress", "strain"]).optional().describe("The state of a 2D body."),
      thickness: number.optional().describe("Of a 2D body."),
      area: number.optional().describe("Cross-section of a 1D body."),
      bondLaw: choice(["nonlinear", "linear"])
        .optional()
        .describe("Linear is for small displacements."),
      corrections: object({
        volume: volumeCorrection,
        surface: choice(["energy", "none"])
          .optional()
          .describe("Whether bonds near a surface are stiffened to match the bulk's energy."),
      })
        .optional()
        .describe("Of the bonds."),
      cracks: z.array(crack).optional().describe("Initial cracks."),
      noFail: z.array(region).optional().describe("Regions whose bonds never break."),
      bodies: z.array(region).optional().describe("Regions that no bond joins to the rest."),
      contact: z
        .union([flag, object({ distance, stiffness })])
        .optional()
        .describe("Whether points that no bond joins repel each other, or how."),
      obstacles: z
        .array(variants("type", { disc: round, ball: round, plane }))
        .optional()
        .describe("Rigid bodies, whose place may be a formula of t."),
      initial: initialMotion(vector),
      boundary: listOrWord(entry, ["free"])
        .transform((entries) => (entries === "free" ? [] : entries))
        .optional()
        .describe("Constraints and loads. The rest is free."),
      bodyForce: vector.optional().describe("Force per volume."),
      method: method({
        verlet: { allowUnstable },
        "runge-kutta": { order, allowUnstable },
        "multi-time-step": {
          order,
          substeps: number.optional().describe("Of the fine region, in each step."),
          fine: region.optional().describe("Points that always take the substeps."),
          follow: flag.optional().describe("Keeps a fine region around the crack tips."),
          allowUnstable,
        },
        static: iteration(values, "relative residual"),
      }),
    };
  },

  splits: true,

  build({ keys, on, files, threads, communicator }) {
    const { domain, warnings } = buildPoints(keys.domain, files, communicator);
    const solid = peridynamics({ ...on(domain), domain, threads });
    return { ...about(solid, keys.method?.name), mesh: domain, warnings };
  },

  async buildOnGpu({ keys, on, files, threads }, gpu) {
    const { domain, warnings } = buildPoints(keys.domain, files);
    const solid = await peridynamicsOn(gpu, { ...on(domain), domain, threads });
    return { ...about(solid, keys.method?.name), mesh: domain, warnings };
  },
});

function about(
  simulation: Solid | DeviceSolid,
  method: string = "verlet",
): Omit<Extract<Problem, { simulation: unknown }>, "mesh"> {
  const { stableStep, bytes } = simulation;
  return {
    method,
    simulation,
    stableStep,
    bytes,
    highlight: ({ brokenBonds }) => (brokenBonds > 0 ? "damage" : "displacement"),
  };
}
