import { checksum } from "@np/io";

/** Every value that shapes a run, by its key, and the checksum of every file that it read. */
export type Identity = Readonly<Record<string, string>>;

/** These may change between a checkpoint and its resumption. */
const FREE = ["$schema", "version", "time.end", "output.checkpointEvery"];

/** Spaces in a formula, and the way that a number is written, change nothing. */
function plain(value: unknown): string {
  const text = String(value).replace(/\s+/g, "");
  return text && Number.isFinite(Number(text)) ? String(Number(text)) : text;
}

function leaves(node: unknown, path: string): [string, string][] {
  if (typeof node !== "object" || node === null)
    return [[path === "method" ? "method.name" : path, plain(node)]];
  return Object.entries(node).flatMap(([key, value]) =>
    leaves(value, path ? `${path}.${key}` : key),
  );
}

/** The identity of a case. A parameter counts only if something else that counts uses it. */
export async function caseIdentity(
  data: Readonly<Record<string, unknown>>,
  files: ReadonlyMap<string, Uint8Array>,
): Promise<Identity> {
  const all = new Map(leaves(data, "").filter(([path]) => !FREE.includes(path)));
  const kept = new Map([...all].filter(([path]) => !path.startsWith("parameters.")));
  // A Map's iterator also visits what is added on the way.
  for (const path of kept.keys()) {
    const source = path.split(".").reduce<unknown>((node, key) => Object(node)[key], data);
    for (const word of String(source ?? all.get(path)).split(/[^\p{L}\p{N}_]+/u)) {
      const value = all.get(`parameters.${word}`);
      if (value !== undefined) kept.set(`parameters.${word}`, value);
    }
  }
  for (const [name, bytes] of files) kept.set(`the file ${name}`, await checksum(bytes));
  return Object.fromEntries(kept);
}

/** The first thing that differs between two cases, in words; nothing if they are the same. */
export function difference(then: Identity, now: Identity): string | undefined {
  const key = ["model", ...Object.keys({ ...then, ...now })].find(
    (path) => then[path] !== now[path],
  );
  if (key === undefined) return undefined;
  if (key.startsWith("the file ")) return `${key} has changed`;
  return `${key} was ${then[key] ?? "left out"}, and is now ${now[key] ?? "left out"}`;
}
