// What the models `fokker-planck` and `keller-segel` share.
import type { DriftDiffusion, DriftDiffusionMethod, FokkerPlanckOptions } from "@np/finite-volume";
import type * as z from "zod";
import type { Problem } from "../model.js";
import { method } from "../schema/building-blocks.js";
import { gridDomain } from "../schema/domain.js";
import { closedBoundary, initialDensity, timeOrder } from "../schema/usual-keys.js";
import type { Values } from "../schema/values.js";

type Keys = Omit<FokkerPlanckOptions, "threads" | "method"> & { method?: DriftDiffusionMethod };

/** The keys of a density that diffuses and drifts. */
export function driftKeys(values: Values): {
  [Key in keyof Required<Keys>]: z.ZodType<Keys[Key]>;
} {
  const { number, data } = values;
  const stepped = { timeOrder: timeOrder(values) };
  const methods: z.ZodType<Keys["method"]> = method({
    "gauss-lobatto": {
      order: number.optional().describe("The order in space: 2 or 4."),
      ...stepped,
    },
    "cell-centred": stepped,
    explicit: {},
  });
  return {
    domain: gridDomain(values),
    diffusivity: number.optional().describe("Of the density. Left out, 1."),
    potential: data.optional().describe("The density drifts at minus its gradient."),
    source: data.optional().describe("Density added per time."),
    initial: initialDensity(values),
    boundary: closedBoundary,
    method: methods,
  };
}

/** The problem of such a density. */
export function driftProblem(simulation: DriftDiffusion, chosen?: DriftDiffusionMethod): Problem {
  return {
    method: chosen?.name ?? "gauss-lobatto",
    mesh: simulation.snapshot([]).mesh,
    simulation,
    isosurface: true,
    stableStep: simulation.stableStep,
  };
}
