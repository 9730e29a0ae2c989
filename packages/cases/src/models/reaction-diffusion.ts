import { InputError, type Runnable } from "@np/core";
import { meshBox } from "@np/core/generators";
import type { Mesh } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import { reactionDiffusion, reactionDiffusionOn } from "@np/finite-volume";
import * as z from "zod";
import { wholeBox } from "../domain/whole-box.js";
import { defineModel, type Problem } from "../model.js";
import { choice, method, object } from "../schema/building-blocks.js";
import { gridDomain } from "../schema/domain.js";
import { closedBoundary, timeOrder } from "../schema/usual-keys.js";

/** Below this, error control would be steered by the rounding of single precision. */
const LEAST_GPU_TOLERANCE = 1e-6;

export const model = defineModel({
  keys(values) {
    const { number, data } = values;
    const bySpecies = <Value>(value: z.ZodType<Value>): z.ZodType<Record<string, Value>> =>
      z.record(z.string(), value);
    const scheme = choice(["exponential", "gaussian", "implicit"]);
    const reaction = object({
      equation: z.string().describe("Such as A + 2 B <=> C, or A -> B if it is irreversible."),
      forward: data.describe("The rate constant from left to right."),
      backward: data.optional().describe("The one from right to left."),
    });
    return {
      species: z.array(z.string()).describe("Their names, which are also those of the fields."),
      reactions: z.array(reaction).optional().describe("Each follows the law of mass action."),
      feed: object({
        rate: data.describe("The share of the volume that is replaced per unit time."),
        concentrations: bySpecies(number).optional().describe("Of the inflow."),
      })
        .optional()
        .describe("Makes it a vessel with an inflow and an outflow."),
      diffusivities: bySpecies(values.varyingWith("concentration"))
        .optional()
        .describe("A number, or a formula of concentration, x, y, z and t."),
      domain: gridDomain(values).optional().describe("Left out, the mixture is well stirred."),
      boundary: closedBoundary,
      initial: bySpecies(data).describe("A species that is left out is absent."),
      internalEnergies: bySpecies(number)
        .optional()
        .describe("They only shift the reported energy."),
      method: method({
        strang: {
          timeOrder: timeOrder(values),
          reaction: choice(["variational", "patankar"]).optional().describe("The reaction stage."),
          diffusion: z
            .union([z.string().pipe(scheme), bySpecies(scheme)])
            .optional()
            .describe(
              "The diffusion stage: exponential, gaussian or implicit, for all or by species.",
            ),
          timeScale: number.optional().describe("Left out, that of the slowest reaction."),
        },
      }),
    };
  },

  build: ({ keys, on, threads }) =>
    about(reactionDiffusion({ ...on(boxOf(keys.domain)), threads })),

  async buildOnGpu({ keys, on, time, threads }, gpu) {
    if (time?.tolerance !== undefined && time.tolerance < LEAST_GPU_TOLERANCE) {
      const reason = `is beyond single precision; give at least ${formatNumber(LEAST_GPU_TOLERANCE)}, or use the cpu backend`;
      throw new InputError(reason, ["time", "tolerance"]);
    }
    return about(await reactionDiffusionOn(gpu, { ...on(boxOf(keys.domain)), threads }));
  },
});

/** A stirred mixture has no axes, and any box will do. */
function boxOf(domain?: Parameters<typeof wholeBox>[0]): Mesh {
  return domain ? wholeBox(domain) : meshBox({ box: [[0], [1]], cells: [1] });
}

function about(simulation: Runnable): Problem {
  const { mesh } = simulation.snapshot([]);
  return { method: "strang", mesh, simulation, isosurface: true, bytes: simulation.bytes };
}
