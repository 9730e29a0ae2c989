// What an experiment in a package's verification/ folder imports.

/** A row's inputs and the name of what it measures. */
export interface Question<Params> {
  readonly id: string;
  readonly params: Params;
  readonly quantity: string;
}

/**
 * What an experiment exports as `measure`. It may return undefined for a row that has no `accept`
 * and is listed for its published value alone.
 */
export type Measure<Params> = (
  row: Question<Params>,
) => number | undefined | Promise<number | undefined>;

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value === "function") throw new Error("memo takes plain data, not functions");
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Calls `solve` once per distinct arguments, which must be plain data, so that rows share solves. */
export function memo<Args extends unknown[], Result>(
  solve: (...args: Args) => Result,
): (...args: Args) => Result {
  const results = new Map<string, Result>();
  return (...args) => {
    const key = JSON.stringify(args, sortKeys);
    if (!results.has(key)) results.set(key, solve(...args));
    return results.get(key) as Result;
  };
}

/** The entry of `values` that a row names, such as its quantity. */
export function pick<Value>(values: Readonly<Record<string, Value>>, name: string): Value {
  if (Object.hasOwn(values, name)) return values[name];
  throw new Error(`"${name}" is not among ${Object.keys(values).join(", ")}`);
}
