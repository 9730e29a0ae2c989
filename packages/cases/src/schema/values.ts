import type { SpaceTimeFunction, Varying } from "@np/core";
import type { Region } from "@np/core/points";
import * as z from "zod";
import { DATA_FILE, type DataKeys } from "../data/data-file.js";
import type { Sampler } from "../data/samples.js";
import type {
  CurveFormula,
  LandscapeFormula,
  FieldFormula,
  Names,
  Source,
} from "../formula/names.js";
import { choice, flag, object, reading, source } from "./building-blocks.js";
import { box, byAxis } from "./domain.js";

/** A formula per axis, as a list or by name, or a single one. */
export type VectorKeys = Varying | Varying[] | { x?: Varying; y?: Varying; z?: Varying };

/** The schema of a key that may be left out. */
export type Optional<Value> = z.ZodOptional<z.ZodType<Value>>;

/** Values that came from a file, as a function of the place. */
export type FileValues = SpaceTimeFunction & { readonly file: string };

/** Schemas for the values of a case, which read formulas as they parse. */
export interface Values {
  /** A number, or a formula of the parameters. */
  readonly number: z.ZodType<number>;
  /** A list of numbers, one per axis. */
  readonly point: z.ZodType<number[]>;
  /** A formula of x, y, z and t. */
  readonly varying: z.ZodType<Varying>;
  /** The same, or a file of values. A file is read only once the mesh is known. */
  readonly data: z.ZodType<Varying>;
  /** A formula of the named variable, x, y, z and t. */
  varyingWith(variable: string): z.ZodType<number | FieldFormula>;
  /** A formula of t alone. */
  readonly ofTime: z.ZodType<number | ((t: number) => number)>;
  /** A formula or a file per axis, as a list or by name; in 1D, one alone. */
  readonly vector: z.ZodType<VectorKeys>;
  /** A name, a mesh group, a box face, `all`, or a condition. */
  readonly region: z.ZodType<Region>;
  /** A condition on x, y and z alone. */
  readonly condition: z.ZodType<(x: readonly number[]) => boolean>;
  /** A formula of the named variables, read as a function that takes them in that order. */
  functionOf(...variables: string[]): z.ZodType<(...values: number[]) => number>;
  /** A formula of one named variable, with its first two derivatives. */
  curve(variable: string): z.ZodType<CurveFormula>;
  /** A formula of x, y and z, with its first two derivatives. */
  readonly landscape: z.ZodType<LandscapeFormula>;
}

/** A mesh's group may be named by a number. */
const regionSource = z.union([z.number(), z.string()], {
  error: "give a region's name, all, a face such as xMin, or a condition",
});

/** What gives a meaning to the values of one case. */
export interface Scope {
  /** Its parameters and regions. */
  readonly names: Names;
  /** Reads its data files, once the mesh is known. */
  readonly open?: (keys: DataKeys) => Sampler;
}

/** The value schemas. `scope` is asked whenever one of them reads a value. */
export function values(scope: () => Scope): Values {
  const number = reading(source, (input) => scope().names.constant(input));
  const varying = reading(source, (input) => scope().names.varying(input));
  const file = object({
    file: z.string().describe("A CSV table, a NumPy array, a PNG picture or a VTK frame."),
    field: z.string().optional().describe("The column or field to take."),
    box: box({ number }).optional().describe("What an array covers. Left out, the domain."),
    at: choice(["cells", "nodes"]).optional().describe("Where an array's values lie in its box."),
    invert: flag.optional().describe("Takes a picture's black as 1."),
    factor: number.optional().describe("Multiplies the values."),
  });
  const fromFile = (keys: DataKeys): FileValues => {
    const sample = scope().open?.(keys) ?? ((): number => NaN);
    return Object.assign((x: readonly number[]) => sample(x), { steady: true, file: keys.file });
  };
  const formulaOrPath = (input: Source): Varying =>
    typeof input === "string" && DATA_FILE.test(input)
      ? fromFile({ file: input })
      : scope().names.varying(input);
  const single = reading(source, formulaOrPath);
  const data = z.union([single, reading(file, fromFile)]);
  return {
    number,
    data,
    point: z.array(number),
    varying,
    varyingWith: (variable) =>
      reading(source, (input) => scope().names.varyingWith(input, variable)),
    ofTime: reading(source, (input) => scope().names.ofTime(input)),
    vector: z.union([single, z.array(data), byAxis(data)]),
    region: reading(regionSource, (input) => scope().names.region(String(input))),
    condition: reading(z.string(), (input) => scope().names.condition(input)),
    curve: (variable) => reading(source, (input) => scope().names.curve(input, variable)),
    landscape: reading(source, (input) => scope().names.landscape(input)),
    functionOf: (...variables) =>
      reading(source, (input) => scope().names.functionOf(input, variables)),
  };
}
