// What the models `fokker-planck` and `keller-segel` share.
import type { DriftDiffusion, DriftDiffusionMethod, FokkerPlanckOptions } from "@np/finite-volume";
import type * as z from "zod";
import { closedBoundary } from "../domain/box-grid.js";
import type { Problem } from "../model.js";
import { method, object } from "../schema/building-blocks.js";
import { gridDomain } from "../schema/domain.js";
import type { Values } from "../schema/values.js";

type Keys = Omit<FokkerPlanckOptions, "threads" | "method"> & { method?: DriftDiffusionMethod };

/** The keys of a density that diffuses and drifts. */
export function driftKeys(values: Values): {
  [Key in keyof Required<Keys>]: z.ZodType<Keys[Key]>;
} {
  const { number, data } = values;
  const timeOrder = number.optional().describe("Order in time: 1, 2 or 3.");
  const methods: z.ZodType<DriftDiffusionMethod> = method({
    "gauss-lobatto": { order: number.optional().describe("In space: 2 or 4."), timeOrder },
    "cell-centred": { timeOrder },
    explicit: {},
  });
  return {
    domain: gridDomain(values),
    diffusivity: number.optional().describe("Of the density. Left out, 1."),
    potential: data.optional().describe("The density drifts at minus its gradient."),
    source: data.optional().describe("Density added per time."),
    initial: object({ density: data }),
    boundary: closedBoundary,
    method: methods.optional(),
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
