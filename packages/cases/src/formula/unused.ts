import { NAME } from "./parse.js";
import { plainSpelling } from "./spelling.js";

const SECTIONS = ["parameters", "regions"] as const;
type Definition = [section: (typeof SECTIONS)[number], name: string];

const NAMES = new RegExp(NAME, "gu");

/** The names in the texts under a node, and those texts as a whole. */
function mentions(node: unknown): string[] {
  if (typeof node === "string") return [node.trim(), ...(plainSpelling(node).match(NAMES) ?? [])];
  if (typeof node === "number") return [String(node)];
  return typeof node === "object" && node !== null ? Object.values(node).flatMap(mentions) : [];
}

/** The parameters and regions of a case that nothing mentions. */
export function unusedDefinitions(data: Readonly<Record<string, unknown>>): Definition[] {
  const mentioned = new Set(mentions(data));
  return SECTIONS.flatMap((section) =>
    Object.keys(typeof data[section] === "object" ? (data[section] ?? {}) : {})
      .filter((name) => !mentioned.has(name))
      .map((name): Definition => [section, name]),
  );
}

/** A definition acts only where it is named, which someone who changes it should know. */
export function unusedWarnings(data: Readonly<Record<string, unknown>>): string[] {
  const unused = unusedDefinitions(data).map((path) => path.join("."));
  return unused.length ? [`nothing in the case uses ${unused.join(", ")}`] : [];
}
