// Turns the schema library's issues into one message with a path and a mend.
import { InputError } from "@np/core";
import type * as z from "zod";

type Issue = z.core.$ZodIssue;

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
  return `is ${typeof value === "string" ? `"${value.slice(0, 100)}"` : String(value)}`;
}

/** What to write in place of a value of the wrong type. */
function mendOf(words: readonly string[], value: unknown): string {
  if (words[0] === "a list" && value !== undefined && value !== null) {
    if (typeof value === "object") return "give a list, with a - before each entry";
    if (/^[^()[\]]{1,40}$/.test(String(value))) return `give a list, as in [${String(value)}]`;
  }
  return `give ${words.join(" or ").replace("a number or text", "a number or a formula")}`;
}

/** Of several forms with keys, the one that knows most of them was meant. */
function strangeKeys(branch: readonly Issue[]): number {
  const counts = branch.map((issue) => {
    if (issue.path.length) return 0;
    if (issue.code === "unrecognized_keys") return issue.keys.length;
    if (issue.code !== "invalid_union") return 0;
    const fitting = issue.errors.filter((inner) => !inner.some(isWrongType));
    return fitting.length ? Math.min(...fitting.map(strangeKeys)) : 0;
  });
  return counts.reduce((sum, count) => sum + count, 0);
}

/** The issue that best explains the rest: a misspelt key also makes a key go missing. */
function explain(issues: readonly Issue[], data: unknown, prefix: (string | number)[]): InputError {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = [...prefix, ...(issue.path as (string | number)[])];
  if (issue.code === "unrecognized_keys")
    return new InputError(issue.message, [...path, issue.keys[0]]);
  if (issue.code === "invalid_union") {
    const [meant] = issue.errors
      .filter((branch) => !branch.some(isWrongType))
      .sort((a, b) => strangeKeys(a) - strangeKeys(b));
    if (meant) return explain(meant, data, path);
  }
  const words = [...new Set(wanted(issue))];
  if (!words.length) return new InputError(issue.message, path);
  const value = path.reduce(
    (node, key) => (node as Record<string, unknown> | undefined)?.[key],
    data,
  );
  const mend = issue.message.startsWith("give ") ? issue.message : mendOf(words, value);
  return new InputError(`${found(value)}; ${mend}`, path);
}

/** Parses data, or throws the one `InputError` that is most worth reading. */
export function parse<Output>(schema: z.ZodType<Output>, data: unknown): Output {
  // Compiling a schema takes longer than the few times that it is used.
  const result = schema.safeParse(data, { jitless: true });
  if (result.success) return result.data;
  throw explain(result.error.issues, data, []);
}
