import { InputError, type OptionPath } from "@np/core";
import { suggest } from "@np/core/options";
import { unusedDefinitions } from "../formula/unused.js";
import { hasKeys, Yaml } from "./yaml.js";

type Data = Record<string | number, unknown>;

/** No key of a case lies deeper. */
const MAX_PATH = 20;

function split(assignment: string): { path: OptionPath; value: unknown } {
  const [, key = "", text] = /^([^=]+)=(.+)$/s.exec(assignment) ?? [];
  const path = key
    .trim()
    .split(/[.[\]]+/)
    .filter(Boolean)
    .map((part) => (/^\d+$/.test(part) ? Number(part) : part));
  if (!path.length || path.length > MAX_PATH || path.includes("__proto__"))
    throw new InputError(`"${assignment}" is not of the form key.path=value`);
  try {
    return { path, value: new Yaml(text).data };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, path) : error;
  }
}

/** A copy with one value replaced, so that what YAML's aliases share stays as it is elsewhere. */
function replaced(node: unknown, path: OptionPath, value: unknown, depth: number = 0): unknown {
  if (depth === path.length) return value;
  const [key, above] = [path[depth], path.slice(0, depth)];
  const removes = value === null && depth === path.length - 1;
  const holder = node ?? (typeof key === "number" ? [] : {});
  if (Array.isArray(holder)) {
    if (typeof key !== "number" || key > holder.length) {
      throw new InputError(
        `is a list of ${holder.length}; give an index from 0, or ${holder.length} to add an entry`,
        above,
      );
    }
    const entry = removes ? [] : [replaced(holder[key], path, value, depth + 1)];
    return [...holder.slice(0, key), ...entry, ...holder.slice(key + 1)];
  }
  if (!hasKeys(holder)) throw new InputError("has no keys; set it as a whole", above);
  const present = Object.hasOwn(holder, key);
  if (!removes)
    return {
      ...holder,
      [key]: replaced(present ? holder[key] : undefined, path, value, depth + 1),
    };
  if (!present)
    throw new InputError(
      `is not there to remove; ${suggest(String(key), Object.keys(holder))}`,
      path,
    );
  return Object.fromEntries(Object.entries(holder).filter(([other]) => other !== String(key)));
}

/** Applies assignments such as `time.end=2`. `paths` are the keys that they changed or brought in. */
export function override(
  original: Data,
  assignments: readonly string[],
): { data: Data; paths: OptionPath[] } {
  const parameters = Object.keys(hasKeys(original.parameters) ? original.parameters : {});
  const paths: OptionPath[] = [];
  let data = original;
  for (const { path, value } of assignments.map(split)) {
    const [first] = path;
    if (path.length === 1 && !Object.hasOwn(data, first) && parameters.includes(String(first))) {
      throw new InputError(`is a parameter; write parameters.${first}`, path);
    }
    // `method: verlet` is short for `method: { name: verlet }`, so it can be given options.
    if (first === "method" && path.length > 1 && typeof data.method === "string") {
      data = { ...data, method: { name: data.method } };
    }
    let node: unknown = data;
    const added = path.findIndex(
      (key) =>
        (node = hasKeys(node) && Object.hasOwn(node, key) ? node[key] : undefined) === undefined,
    );
    paths.push(added < 0 ? path : path.slice(0, added + 1));
    data = replaced(data, path, value) as Data;
  }

  // A misspelt parameter would otherwise run the unchanged case.
  const stray = (assignments.length ? unusedDefinitions(data) : []).find(
    ([section, name]) => section === "parameters" && !parameters.includes(name),
  );
  if (stray)
    throw new InputError(`is new, and no formula uses it; ${suggest(stray[1], parameters)}`, stray);
  return { data, paths };
}
