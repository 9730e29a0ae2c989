import { InputError, type Varying } from "@np/core";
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
import { choice, object } from "./building-blocks.js";
import { box } from "./domain.js";

/** A number, or a formula that has yet to be read. */
export const source: z.ZodType<Source> = z.union([z.number(), z.string()]);

/** A formula per axis, as a list or by name, or a single one. */
export type VectorKeys = Varying | Varying[] | { x?: Varying; y?: Varying; z?: Varying };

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
  /** A formula per axis, as a list or by name; in 1D, the formula alone. */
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

/** The value schemas of a case with the given parameters and regions. `open` reads its data files. */
export function values(names: Names, open?: (keys: DataKeys) => Sampler): Values {
  const read = <Input, Output>(
    schema: z.ZodType<Input>,
    compile: (input: Input) => Output,
  ): z.ZodType<Output> =>
    schema.transform((input, context) => {
      try {
        return compile(input);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        context.issues.push({
          code: "custom",
          message: error.reason,
          input,
          path: typeof input === "object" ? [...error.path] : [],
        });
        return z.NEVER;
      }
    });
  const number = read(source, (input) => names.constant(input));
  const varying = read(source, (input) => names.varying(input));
  const byAxis = object({ x: varying.optional(), y: varying.optional(), z: varying.optional() });
  const file = object({
    file: z.string().describe("A CSV table, a NumPy array, a PNG picture or a VTK frame."),
    field: z.string().optional().describe("The column or field to take."),
    box: box({ number }).optional().describe("What an array covers. Left out, the domain."),
    at: choice(["cells", "nodes"]).optional().describe("Where an array's values lie in its box."),
    invert: z.boolean().optional().describe("Takes a picture's black as 1."),
    factor: number.optional().describe("Multiplies the values."),
  });
  const fromFile = (keys: DataKeys): Varying => {
    const sample = open?.(keys) ?? ((): number => NaN);
    return Object.assign((x: readonly number[]) => sample(x), { steady: true });
  };
  const formulaOrFile = (input: Source): Varying =>
    typeof input === "string" && DATA_FILE.test(input)
      ? fromFile({ file: input })
      : names.varying(input);
  return {
    number,
    data: z.union([read(source, formulaOrFile), read(file, fromFile)]),
    point: z.array(number),
    varying,
    varyingWith: (variable) => read(source, (input) => names.varyingWith(input, variable)),
    ofTime: read(source, (input) => names.ofTime(input)),
    vector: z.union([varying, z.array(varying), byAxis]),
    region: read(source, (input) => names.region(String(input))),
    condition: read(z.string(), (input) => names.condition(input)),
    curve: (variable) => read(source, (input) => names.curve(input, variable)),
    landscape: read(source, (input) => names.landscape(input)),
    functionOf: (...variables) => read(source, (input) => names.functionOf(input, variables)),
  };
}
