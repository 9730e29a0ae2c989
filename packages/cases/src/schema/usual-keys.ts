// Keys that several models have, so that they have one shape and one meaning in all.
import type { Varying } from "@np/core";
import type * as z from "zod";
import { choice, flag, object } from "./building-blocks.js";
import type { Optional, Values } from "./values.js";

/** `method.allowUnstable`. */
export const allowUnstable: Optional<boolean> = flag
  .optional()
  .describe("Accepts a step above the stable one.");

/** `boundary`, where a box is closed wherever it is not periodic. */
export const closedBoundary: Optional<"walls"> = choice(["walls"])
  .optional()
  .describe("Nothing flows through the sides that are not periodic.");

/** `corrections.volume`. */
export const volumeCorrection: Optional<"linear" | "none"> = choice(["linear", "none"])
  .optional()
  .describe("Whether a bond near the horizon is weighted by the share of its cell within it.");

/** `method.timeOrder`. */
export function timeOrder({ number }: Values, choices: string = "1, 2 or 3"): Optional<number> {
  return number.optional().describe(`The order in time: ${choices}.`);
}

/** The options of a method that iterates until `measure` is small. */
export function iteration(
  { number }: Values,
  measure: string,
): Record<"tolerance" | "maxIterations", Optional<number>> {
  return {
    tolerance: number.optional().describe(`The ${measure} at which the iteration ends.`),
    maxIterations: number.optional().describe("The most iterations of one solve."),
  };
}

/** The `region` of an entry in a list. */
export function where({ region }: Values): Values["region"] {
  return region.describe("A name, a mesh group, a box face, all, or a condition.");
}

/** `initial`, for one density. */
export function initialDensity({ data }: Values): z.ZodType<{ density: Varying }> {
  return object({ density: data.describe("A formula or a data file.") }).describe("The start.");
}

/** `initial`, for a body that moves. */
export function initialMotion<Value>(
  value: z.ZodType<Value>,
): Optional<{ displacement?: Value; velocity?: Value }> {
  const zero = value.optional().describe("A formula or a data file. Left out, 0.");
  return object({ displacement: zero, velocity: zero }).optional().describe("The start.");
}
