import { InputError } from "@np/core";
import { suggest } from "@np/core/options";
import { constants, copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { parse } from "node:path";
import { printRows } from "../print.js";

const EXAMPLES = new URL("../examples/", import.meta.url);

/** `npde init`. An example is NAME.yaml, which opens with a line about it, and any other NAME.* file. */
export function init(name?: string): void {
  const files = readdirSync(EXAMPLES);
  const names = files.filter((file) => file.endsWith(".yaml")).map((file) => parse(file).name);
  if (name === undefined) {
    const about = (example: string): string =>
      readFileSync(new URL(`${example}.yaml`, EXAMPLES), "utf8")
        .split("\n")[0]
        .replace(/^# /, "");
    console.log("Write one of these with npde init NAME:");
    printRows(Object.fromEntries(names.map((example) => [example, about(example)])));
    return;
  }
  const example = name.replace(/\.yaml$/, "");
  if (!names.includes(example))
    throw new InputError(`no example is called "${name}"; ${suggest(example, names)}`);
  const own = files.filter((file) => parse(file).name === example);
  const taken = own.find((file) => existsSync(file));
  if (taken) throw new InputError(`${taken} is already here; move it, or use another folder`);
  for (const file of own) copyFileSync(new URL(file, EXAMPLES), file, constants.COPYFILE_EXCL);
  console.log(`Wrote ${own.join(", ")}. Run it with: npde run ${example}.yaml`);
}
