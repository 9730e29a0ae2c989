import { loadCase, runCase } from "@np/cases";

/** Runs a case with some keys replaced, and returns its summary. */
export async function summarise(base: object, changes: object = {}) {
  return (await runCase(await loadCase(JSON.stringify({ ...base, ...changes })))).summary;
}
