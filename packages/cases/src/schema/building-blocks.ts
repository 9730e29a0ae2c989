import { InputError, suggest } from "@np/core";
import * as z from "zod";

type Issue = z.core.$ZodIssue;

const SPLIT =
  "a comma splits a value here; put a formula in quotes, and write decimals with a point";

/** An object that refuses unknown keys, and offers the nearest known one. */
export function object<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== "unrecognized_keys") return undefined;
      const [key] = issue.keys;
      // In { a: max(x, 1) } or { a: 0,5 }, YAML reads what follows the comma as a key without a value.
      const split =
        (issue.input as Record<string, unknown>)[key] === null && !/^[a-z]\w+$/i.test(key);
      if (split) return SPLIT;
      // A schema made by `omit` keeps this message, and `shape` still has the omitted key.
      if (Object.hasOwn(shape, key)) return "is not supported here; leave it out";
      return `unknown key; ${suggest(key, Object.keys(shape))}`;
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
  const [first, ...rest] = Object.entries(shapes).map(([name, shape]) =>
    object({ [key]: z.literal(name), ...shape }),
  );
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
): z.ZodType<Variant<"name", Shapes>> {
  const long = variants("name", shapes);
  const short = z
    .string()
    .meta({ enum: Object.keys(shapes) })
    .transform((name): unknown => ({ name }))
    .pipe(long);
  return z.union([short, long]);
}

const TYPE_WORDS: Record<string, string> = {
  object: "keys with values",
  record: "keys with values",
  array: "a list",
  tuple: "a list",
  string: "text",
  number: "a number",
  boolean: "true or false",
};

const isWrongType = (issue: Issue): boolean =>
  issue.path.length === 0 &&
  (issue.code === "invalid_type" ||
    (issue.code === "invalid_union" &&
      issue.errors.length > 0 &&
      issue.errors.every((branch) => branch.some(isWrongType))));

function wanted(issue: Issue): string[] {
  if (issue.code === "invalid_union") return issue.errors.flatMap((branch) => wanted(branch[0]));
  return issue.code === "invalid_type" ? [TYPE_WORDS[issue.expected] ?? issue.expected] : [];
}

function found(value: unknown): string {
  if (value === undefined) return "is missing";
  if (value === null) return "is empty";
  if (typeof value === "object") return Array.isArray(value) ? "is a list" : "has keys";
  return `is ${typeof value === "string" ? `"${value}"` : String(value)}`;
}

/** The issue that best explains the rest: a misspelt key also makes a key go missing. */
function explain(issues: readonly Issue[], data: unknown, prefix: (string | number)[]): InputError {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = [...prefix, ...(issue.path as (string | number)[])];
  if (issue.code === "unrecognized_keys")
    return new InputError(issue.message, issue.message === SPLIT ? path : [...path, issue.keys[0]]);
  if (issue.code === "invalid_union") {
    const meant = issue.errors.find((branch) => !branch.some(isWrongType));
    if (meant) return explain(meant, data, path);
  }
  const words = issue.message.startsWith("give ") ? [] : [...new Set(wanted(issue))];
  if (!words.length) return new InputError(issue.message, path);
  const value = path.reduce(
    (node, key) => (node as Record<string, unknown> | undefined)?.[key],
    data,
  );
  const formulas = words.join(" or ").replace("a number or text", "a number or a formula");
  return new InputError(`${found(value)}; give ${formulas}`, path);
}

/** Parses data, or throws the one `InputError` that is most worth reading. */
export function parse<Output>(schema: z.ZodType<Output>, data: unknown): Output {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  throw explain(result.error.issues, data, []);
}
