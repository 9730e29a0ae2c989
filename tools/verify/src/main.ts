// pnpm verify [--json] [--full] [--record] [METHOD[/EXPERIMENT]...]: see docs/verification.md.
import { formatNumber, suggest } from "@np/core/options";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { findMethods, runExperiment, type Outcome } from "./experiments.js";
import { record } from "./record.js";
import { formatOutcome, HEADING, missed } from "./table.js";

function refuse(reason: string): never {
  console.error(
    `${reason}\nusage: pnpm verify [--json] [--full] [--record] [METHOD[/EXPERIMENT]...]`,
  );
  process.exit(2);
}

function readArguments(): { json?: boolean; full?: boolean; record?: boolean; names: string[] } {
  try {
    const options = {
      json: { type: "boolean" },
      full: { type: "boolean" },
      record: { type: "boolean" },
    } as const;
    const { values, positionals } = parseArgs({ allowPositionals: true, options });
    return { ...values, names: positionals };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { json, full = false, record: recording, names } = readArguments();
const methods = findMethods(fileURLToPath(new URL("../../../packages", import.meta.url)));
const experiments = [...methods].flatMap(([method, paths]) =>
  paths.map((path) => ({ method, id: `${method}/${basename(path)}`, path })),
);
for (const name of names) {
  const valid = name.includes("/") ? experiments.map(({ id }) => id) : [...methods.keys()];
  if (!valid.includes(name)) refuse(`nothing is called "${name}"; ${suggest(name, valid)}`);
}

const print = json ? (): void => undefined : console.log;
// With --json, whatever an experiment logs must stay out of the result.
if (json) console.log = console.info = console.error;

const results: { experiment: string; row: string; value: number }[] = [];
const misses: string[] = [];
let judged = 0;
for (const { method, id, path } of experiments) {
  if (names.length && !names.includes(method) && !names.includes(id)) continue;
  const start = performance.now();
  print(`${id}\n${HEADING}`);
  const outcomes: Outcome[] = [];
  for await (const outcome of runExperiment(path, full)) {
    outcomes.push(outcome);
    const { row, value, failure } = outcome;
    results.push({ experiment: id, row: row.id, value });
    print(formatOutcome(outcome));
    if (row.accept) judged++;
    if (missed(outcome)) misses.push(`${id}#${row.id}`);
    if (failure !== undefined) {
      console.error(`${id}#${row.id} failed: ${failure}`);
      process.exitCode = 1;
    }
  }
  if (recording) record(path, outcomes);
  print(`  ${formatNumber((performance.now() - start) / 1000, 2)} s\n`);
}

if (json) {
  process.stdout.write(`${JSON.stringify(results)}\n`);
} else {
  print([`${judged} rows checked, ${misses.length} missed`, ...misses].join("\n  "));
  if (misses.length) process.exitCode = 1;
}
