import type { Region } from "@np/core/points";
import * as z from "zod";
import type { Definitions } from "../formula/names.js";
import { object } from "./building-blocks.js";
import { source, type Values, type VectorKeys } from "./values.js";

/** The format version that this release writes and reads. */
const VERSION = 1;

/** A number taken from a field: at a point, or over a region. */
export type Probe = { field: string; at?: number[] } & Partial<Record<Reduction, Region>>;

/** The ways to make one number of a region's values. */
export const REDUCTIONS = ["min", "max", "mean", "sum", "integral"] as const;
/** One of {@link REDUCTIONS}. */
export type Reduction = (typeof REDUCTIONS)[number];

/** The keys that every model has. */
export interface CommonKeys {
  time?: { end: number; step?: number; tolerance?: number; steady?: number };
  exact?: Record<string, VectorKeys>;
  probes?: Record<string, Probe>;
  measured?: Record<string, { points: [time: number, value: number][]; source?: string }>;
  output?: { every?: number; fields?: string[]; checkpointEvery?: number };
}

const definitionKeys = {
  version: z
    .literal(VERSION, {
      error: `this release reads version ${VERSION}; update npde for a later one`,
    })
    .optional(),
  parameters: z.record(z.string(), source).optional().describe("Named numbers, for any formula."),
  regions: z.record(z.string(), z.string()).optional().describe("Named conditions on x, y and z."),
};

/** Reads what formulas need, ahead of the rest. */
export const definitions: z.ZodType<Definitions> = z.looseObject(definitionKeys);

/** The schemas of {@link CommonKeys}, and of the definitions. */
export function commonKeys({ number, point, region, vector }: Values): z.ZodRawShape {
  const reductions = Object.fromEntries(REDUCTIONS.map((name) => [name, region.optional()]));
  return {
    $schema: z.string().optional().describe("Where an editor finds the JSON Schema."),
    ...definitionKeys,
    time: object({
      end: number,
      step: number.optional().describe("The longest step. Left out, the solver chooses."),
      tolerance: number.optional().describe("Relative error of a step that the solver chooses."),
      steady: number
        .optional()
        .describe(
          "Stops once the state changes by less than this share over the whole run, at its present rate.",
        ),
    }).optional(),
    exact: z
      .record(z.string(), vector)
      .optional()
      .describe("Exact fields, to report errors against."),
    probes: z
      .record(z.string(), object({ field: z.string(), at: point.optional(), ...reductions }))
      .optional()
      .describe("Named numbers taken from the fields."),
    measured: z
      .record(
        z.string(),
        object({
          points: z.array(
            z.tuple([number, number], { error: "give a time and a value, as in [60, 0.5]" }),
          ),
          source: z.string().optional().describe("Whose measurements they are."),
        }),
      )
      .optional()
      .describe("Measured points, by the name of the probe to compare them with."),
    output: object({
      every: number.optional().describe("Time between frames."),
      checkpointEvery: number
        .optional()
        .describe("Time, or iterations, between checkpoints. Left out, a minute on the clock."),
      fields: z.array(z.string()).optional().describe("Fields to write. Left out, all of them."),
    }).optional(),
  };
}
