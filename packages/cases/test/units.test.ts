import { readFileSync } from "node:fs";
import { loadCase, runCase } from "@np/cases";
import { maxNorm } from "@np/core/dense";
import type { Snapshot } from "@np/core";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { models } from "../src/models/index.js";

const listed = parse(readFileSync(new URL("units.yaml", import.meta.url), "utf8"), { merge: true });
const cases = listed.flatMap(({ methods, ...keys }) =>
  methods.map((method) => ({ ...keys, method })),
);

// Far from 1 and from powers of 2, and such that no product of small powers is near another.
const SYSTEMS = [
  { m: 1.3e-7, s: 2.9e5, kg: 7.1e-12 },
  { m: 3.7e6, s: 1.7e-8, kg: 5.3e9 },
];
/** Iterations stop at a tolerance, so rounding can move an answer by more than itself. */
const TOLERANCE = 1e-6;

async function solve(keys, parameters) {
  let last!: Snapshot;
  const loaded = await loadCase(JSON.stringify({ ...keys, parameters }));
  const { summary } = await runCase(loaded, { onFrame: (frame) => void (last = frame) });
  expect(summary.error).toBeUndefined();
  return { summary, arrays: { ...last.fields, coordinates: { values: last.mesh.coordinates } } };
}

/** The product of whole powers of the units that is nearest to a ratio. */
function nearestUnit(ratio, { m, s, kg }) {
  const powers = [-6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6];
  const units = powers.flatMap((a) =>
    powers.flatMap((b) => powers.map((c) => m ** a * s ** b * kg ** c)),
  );
  const gap = (unit) => Math.abs(Math.log(unit / ratio));
  return units.reduce((best, unit) => (gap(unit) < gap(best) ? unit : best));
}

test("every model has a case", () => {
  expect(new Set(cases.map(({ model }) => model))).toEqual(new Set(Object.keys(models)));
});

test.each(cases)("$model by $method gives the same answer in any units (%#)", async (keys) => {
  const plain = await solve(keys, { m: 1, s: 1, kg: 1 });
  for (const system of SYSTEMS) {
    const { summary, arrays } = await solve(keys, system);
    expect(summary.steps).toBe(plain.summary.steps);
    expect(summary.warnings).toHaveLength(plain.summary.warnings.length);
    for (const [name, { values }] of Object.entries(plain.arrays)) {
      const [size, other] = [maxNorm(values), arrays[name].values];
      const unit = size ? nearestUnit(maxNorm(other) / size, system) : 1;
      const gap = maxNorm(values.map((value, k) => value - other[k] / unit));
      expect.soft(gap, name).toBeLessThanOrEqual(TOLERANCE * size);
    }
  }
});
