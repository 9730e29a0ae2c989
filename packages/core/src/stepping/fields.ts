import type { Field } from "../mesh/index.js";
import { requireChoice } from "../options/checks.js";

/** Works out only the fields that a snapshot is asked for, or else all of them. */
export function pickFields(
  fields: Readonly<Record<string, () => Field>>,
  names: readonly string[] = Object.keys(fields),
): Record<string, Field> {
  const known = Object.keys(fields);
  return Object.fromEntries(
    names.map((name, k) => [name, fields[requireChoice(name, known, ["fields", k])]()]),
  );
}
