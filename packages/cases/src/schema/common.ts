import { InputError } from "@np/core";
import type { Region } from "@np/core/points";
import * as z from "zod";
import type { Definitions } from "../formula/names.js";
import { object, reading, source } from "./building-blocks.js";
import type { Values, VectorKeys } from "./values.js";

/** The format version that this release writes and reads. */
const VERSION = 1;

/** A number taken from a field: at a point, or over a region. */
export type Probe = { field: string; at?: number[] } & Partial<Record<Reduction, Region>>;

/** The ways to make one number of a region's values. */
export const REDUCTIONS = ["min", "max", "mean", "sum", "integral"] as const;
/** One of {@link REDUCTIONS}. */
export type Reduction = (typeof REDUCTIONS)[number];

/** Measurements of a probe: pairs of a time and a value, or a table of them. */
export interface MeasuredKeys {
  points?: [time: number, value: number][];
  file?: string;
  field?: string;
  source?: string;
}

/** The keys that every model has. */
export interface CommonKeys {
  time?: { end: number; step?: number; tolerance?: number; steady?: number };
  exact?: Record<string, VectorKeys>;
  probes?: Record<string, Probe>;
  measured?: Record<string, MeasuredKeys>;
  output?: { every?: number; fields?: string[]; checkpointEvery?: number };
}

function checkVersion(version: string | number): void {
  if (Number(version) === VERSION) return;
  throw new InputError(
    Number(version) > VERSION
      ? `is ${version}, and this release reads version ${VERSION}; update npde`
      : `is "${version}"; give ${VERSION}, the version of the format, or leave it out`,
  );
}

const versionKey = {
  version: reading(source, checkVersion).optional().describe("Of the format. Left out, 1."),
};

/** Reads the version first of all, since a later one may have any models and keys. */
export const version: z.ZodType = z.looseObject(versionKey);

const definitionKeys = {
  parameters: z.record(z.string(), source).optional().describe("Named numbers, for any formula."),
  regions: z.record(z.string(), z.string()).optional().describe("Named conditions on x, y and z."),
};

/** Reads what formulas need, ahead of the rest. */
export const definitions: z.ZodType<Definitions> = z.looseObject(definitionKeys);

/** The schemas of {@link CommonKeys}, and of the definitions. */
export function commonKeys({ number, point, region, vector }: Values): z.ZodRawShape {
  const reductions = REDUCTIONS.map((name) => [
    name,
    region.optional().describe(`The region over which to take the ${name}.`),
  ]);
  const probe = object({
    field: z.string().describe("A field, or a component such as displacement.y."),
    at: point.optional().describe("The place at which to take its value."),
    ...Object.fromEntries(reductions),
  });
  const pair = z.tuple([number, number], { error: "give a time and a value, as in [60, 0.5]" });
  const measured = object({
    points: z.array(pair).optional().describe("Pairs of a time and a value."),
    file: z
      .string()
      .optional()
      .describe("A table, instead. The times are its column time, or else its first."),
    field: z.string().optional().describe("The column of values, if the table has several."),
    source: z.string().optional().describe("Whose measurements they are."),
  });
  return {
    $schema: z.string().optional().describe("Where an editor finds the JSON Schema."),
    ...versionKey,
    ...definitionKeys,
    time: object({
      end: number.describe("The time at which the run ends."),
      step: number.optional().describe("The longest step. Left out, the solver chooses."),
      tolerance: number.optional().describe("Relative error of a step that the solver chooses."),
      steady: number
        .optional()
        .describe(
          "Stops once the state changes by less than this share over the whole run, at its present rate.",
        ),
    })
      .optional()
      .describe("The span of the run. A steady problem has none."),
    exact: z
      .record(z.string(), vector)
      .optional()
      .describe("Exact fields, to report errors against."),
    probes: z.record(z.string(), probe).optional().describe("Named numbers taken from the fields."),
    measured: z
      .record(z.string(), measured)
      .optional()
      .describe("Measured points, by the name of the probe to compare them with."),
    output: object({
      every: number.optional().describe("Time between frames."),
      checkpointEvery: number
        .optional()
        .describe("Time, or iterations, between checkpoints. Left out, a minute on the clock."),
      fields: z.array(z.string()).optional().describe("Fields to write. Left out, all of them."),
    })
      .optional()
      .describe("What is written, and how often."),
  };
}
