import { InputError } from "@np/core";
import { suggest } from "@np/core/options";
import * as z from "zod";
import { parse } from "./parse.js";

const TRUTHS = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }),
);

/** A number, or a formula that has yet to be read. */
export const source: z.ZodType<string | number> = z.union([z.number(), z.string()]);

/** True or false, also in quotes or as the words of older YAML. */
export const flag: z.ZodType<boolean> = z.preprocess(
  (input) => (typeof input === "string" ? (TRUTHS.get(input.toLowerCase()) ?? input) : input),
  z.boolean(),
);

/** A schema that goes on to read what it has accepted. An `InputError` from that becomes its issue. */
export function reading<Input, Output>(
  schema: z.ZodType<Input>,
  read: (input: Input) => Output,
): z.ZodType<Output> {
  return schema.transform((input, context) => {
    try {
      return read(input);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.issues.push({ code: "custom", message: error.reason, input, path: [...error.path] });
      return z.NEVER;
    }
  });
}

/** An object that refuses unknown keys, and offers the nearest known one unless `foreign` knows better. */
export function object<Shape extends z.ZodRawShape>(
  shape: Shape,
  foreign?: (key: string) => string | undefined,
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== "unrecognized_keys")
        return `give keys with values, such as ${Object.keys(shape).slice(0, 3).join(", ")}`;
      const [key] = issue.keys;
      return foreign?.(key) ?? `unknown key; ${suggest(key, Object.keys(shape))}`;
    },
  }) as z.ZodObject<Shape, z.core.$strict>;
}

/** One of a few words. */
export function choice<const Choices extends readonly string[]>(
  choices: Choices,
): z.ZodType<Choices[number], string> {
  return z.enum(choices, { error: ({ input }) => unknownChoice(input, choices) }) as z.ZodType<
    Choices[number],
    string
  >;
}

function unknownChoice(input: unknown, choices: readonly string[]): string {
  if (typeof input === "string") return `"${input}" is not known; ${suggest(input, choices)}`;
  return `${input === undefined ? "is missing; " : ""}give one of ${choices.join(", ")}`;
}

/** The objects that {@link variants} accepts. */
export type Variant<Key extends string, Shapes extends Record<string, z.ZodRawShape>> = {
  [Name in keyof Shapes & string]: Record<Key, Name> & z.output<z.ZodObject<Shapes[Name]>>;
}[keyof Shapes & string];

/** An object whose other keys depend on the word under `key`. */
export function variants<Key extends string, Shapes extends Record<string, z.ZodRawShape>>(
  key: Key,
  shapes: Shapes,
): z.ZodType<Variant<Key, Shapes>> {
  const [first, ...rest] = Object.entries(shapes).map(([name, shape]) => {
    const foreign = (other: string): string | undefined => {
      const owners = Object.keys(shapes).filter((owner) => Object.hasOwn(shapes[owner], other));
      if (owners.length) return `belongs to ${owners.join(" and ")}, not to ${name}; leave it out`;
    };
    return object({ [key]: z.literal(name).describe("Which one it is."), ...shape }, foreign);
  });
  const union: z.ZodType = z.discriminatedUnion(key, [first, ...rest], {
    error: ({ code, input }) =>
      code === "invalid_union"
        ? unknownChoice((input as Record<string, unknown>)[key], Object.keys(shapes))
        : `give its ${key} among its keys, as in { ${key}: ${Object.keys(shapes)[0]}, … }`,
  });
  return union as z.ZodType<Variant<Key, Shapes>>;
}

/** The `method` key: a name, or `{ name, ...options }`. Both are read as the latter. */
export function method<Shapes extends Record<string, z.ZodRawShape>>(
  shapes: Shapes,
): z.ZodOptional<z.ZodType<Variant<"name", Shapes>>> {
  const long = variants("name", shapes);
  const short = z
    .string()
    .meta({ enum: Object.keys(shapes) })
    .transform((name): unknown => ({ name }))
    .pipe(long);
  return z.union([short, long]).optional().describe("Its name, or { name, ...options }.");
}

/** A list of entries, or one of a few words for the whole. */
export function listOrWord<Entry, const Word extends string>(
  entry: z.ZodType<Entry>,
  words: readonly Word[],
): z.ZodType<Entry[] | Word> {
  const word = z.string().meta({ enum: words });
  const error = `give ${words.join(" or ")}, or a list of regions`;
  return z.union([z.array(entry), word.pipe(z.literal(words, { error }))]);
}

/** One of a few words, or a formula. A word that is neither was meant as one of them. */
export function wordOr<const Word extends string, Formula>(
  words: readonly Word[],
  formula: z.ZodType<Formula>,
): z.ZodType<Word | Formula> {
  return reading(source, (input) => {
    const word = words.find((known) => known === input);
    if (word) return word;
    if (/^[a-z][a-z-]+$/i.test(String(input)) && !formula.safeParse(input).success)
      throw new InputError(unknownChoice(input, words));
    return parse(formula, input);
  });
}

/** A term of an equation: a formula, the name of a usual one, or `{ name, ...constants }`. */
export function term<Formula extends object, Shapes extends Record<string, z.ZodRawShape>>(
  formula: z.ZodType<Formula>,
  shapes: Shapes,
): z.ZodType<Formula | Variant<"name", Shapes>> {
  const long = variants("name", shapes);
  const short = reading(wordOr(Object.keys(shapes), formula), (name) =>
    typeof name === "string" ? parse(long, { name }) : name,
  );
  return z.union([short, long]);
}
