import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findMethods, meets, runExperiment } from "../src/experiments.js";
import { memo, pick } from "../src/index.js";
import { formatOutcome, missed } from "../src/table.js";

test("a value meets a target within its tolerances, or bounds, and only if finite", () => {
  expect(meets(-10.5, { target: -10, rtol: 0.04, atol: 0.2 })).toBe(true);
  expect(meets(-10.7, { target: -10, rtol: 0.04, atol: 0.2 })).toBe(false);
  expect([0, 1, 3].map((value) => meets(value, { min: 1, max: 2 }))).toEqual([false, true, false]);
  expect(meets(Infinity, { min: 1 })).toBe(false);
});

test("memo solves once per distinct arguments, in any key order", () => {
  let calls = 0;
  const solve = memo((params: object) => ({ params, call: ++calls }));
  const seen = [
    { n: 1, m: 2 },
    { m: 2, n: 1 },
    { n: 2, m: 1 },
  ].map((params) => solve(params).call);
  expect(seen).toEqual([1, 1, 2]);
  expect(() => solve({ f: Math.sin })).toThrow(/plain data/);
});

test("pick names what there is", () => {
  expect(() => pick({ error: 1 }, "order")).toThrow('"order" is not among error');
});

test("experiments are found, and each row hits, misses, fails or is left out alone", async () => {
  const root = mkdtempSync(join(tmpdir(), "np-verify-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, "algebra/verification/roots");
  mkdirSync(folder, { recursive: true });
  const source = `export const measure = ({ params: { x } }) => {
    if (x < 0) throw new Error("negative");
    return x && Math.sqrt(x);
  };`;
  writeFileSync(join(folder, "square.ts"), source);
  const accept = { target: 2 };
  const rows = [
    { id: "throws", params: { x: -1 }, accept },
    { id: "hit", params: { x: 4 }, accept, published: 2.01 },
    { id: "miss", params: { x: 9 }, accept },
    { id: "unanswered", params: {}, accept },
    { id: "informative", params: {} },
    { id: "large", params: { x: 4 }, accept, size: "full" },
  ].map((row) => JSON.stringify({ quantity: "root", size: "quick", ...row }));
  writeFileSync(join(folder, "square.jsonl"), rows.join("\n"));

  const [path] = findMethods(root).get("roots")!;
  const outcomes = async (full: boolean) => {
    const all = [];
    for await (const outcome of runExperiment(path, full)) all.push(outcome);
    return all;
  };
  const quick = await outcomes(false);
  const verdicts = Object.fromEntries(quick.map((outcome) => [outcome.row.id, missed(outcome)]));
  expect(verdicts).toEqual({ throws: true, hit: false, miss: true, unanswered: true });
  expect(formatOutcome(quick[1])).toMatch(/hit +root +2 +2.01 +2 ± 0 +ok/);
  expect((await outcomes(true)).at(-1)!.row.id).toBe("large");
});
