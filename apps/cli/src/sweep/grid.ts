import { InputError } from "@np/core";

/** More cases than this are a slip, and would fill a disk. */
const MAX_CASES = 100_000;

/** The value of each varied key in one case, as it was typed. */
export type Choice = readonly (readonly [key: string, value: string])[];

/** Splits at the commas that are not within brackets or quotes. */
function splitValues(text: string): string[] {
  const values = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|'[^']*'|./gs)) {
    if ("([{".includes(token)) depth++;
    if (")]}".includes(token)) depth--;
    if (token === "," && depth === 0) values.push("");
    else values[values.length - 1] += token;
  }
  return values.map((value) => value.trim());
}

/** Every combination of lists such as `time.end=1,2,4`. The last key changes fastest. */
export function combinations(lists: readonly string[]): Choice[] {
  let choices: Choice[] = [[]];
  for (const list of lists) {
    const [, key, text] = /^\s*([^=]+?)\s*=(.+)$/s.exec(list) ?? [];
    const refuse = (reason: string): InputError => new InputError(`--vary ${list}: ${reason}`);
    if (!key) throw refuse("write it as key.path=a,b,c");
    const values = splitValues(text);
    if (values.includes("")) throw refuse("a value is empty; remove the spare comma");
    if (new Set(values).size < values.length) throw refuse("a value is given twice; keep one");
    if (choices[0].some(([other]) => other === key))
      throw refuse("this key is varied twice; join the lists");
    if (choices.length * values.length > MAX_CASES)
      throw refuse(`this makes over ${MAX_CASES} cases; vary less`);
    choices = choices.flatMap((choice) => values.map((value): Choice => [...choice, [key, value]]));
  }
  return choices;
}
