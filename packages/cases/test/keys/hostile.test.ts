import { SolveError } from "@np/core";
import fc from "fast-check";
import { test } from "vitest";
import { CaseError, runCase } from "../../src/index.js";
import { loadSpecimen, specimens } from "./specimens.js";
import { keysFor } from "./trials.js";

// prettier-ignore
const VALUES = [
  "0", "-1", "0.5", "1e-300", "1e300", "1/x", "sqrt(-t)", "log(x - 1)", "x < 0", "all", "true", '""',
  "[]", "[0]", "[[]]", "[1, 2, 3, 4]", "[xMin, xMin]", "{}", "{ x: [] }", "{ name: constructor }",
  "toString", "square.obj", "table.csv", "dots.png", "null",
];

test("any value under any key of any model runs, fails, or is refused with its place", async () => {
  const cases = fc.constantFrom(...specimens).chain(({ data }) => {
    const key = fc.constantFrom(...keysFor(data).map(({ key }) => key));
    const set = fc.tuple(key, fc.constantFrom(...VALUES)).map((pair) => pair.join("="));
    return fc.tuple(fc.constant(data), set);
  });
  const property = fc.asyncProperty(cases, async ([data, set]) => {
    const stop = new AbortController();
    try {
      const loaded = await loadSpecimen(data, [set]);
      await runCase(loaded, { signal: stop.signal, onProgress: () => stop.abort() });
    } catch (error) {
      if (!(error instanceof CaseError || error instanceof SolveError)) throw error;
    }
  });
  await fc.assert(property, { seed: 11, numRuns: 600 });
});
