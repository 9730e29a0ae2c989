import { threadRanks } from "@np/build/thread-ranks";
import { afterAll, describe, expect, test } from "vitest";
import { refusal, simulate, specimens } from "./on-a-rank.js";

const ranks = threadRanks(5, new URL("on-a-rank.js", import.meta.url));
afterAll(ranks.close);

/** A field's values at the points of all parts, in the order of the whole body. */
const joined = (parts, name) =>
  parts
    .flatMap(({ order, fields: { [name]: field } }) =>
      order.map((place, k) => ({
        place,
        values: field.values.subarray(k * field.components, (k + 1) * field.components),
      })),
    )
    .sort((a, b) => a.place - b.place)
    .flatMap(({ values }) => Array.from(values, (value) => value + 0));

describe.each(Object.keys(specimens))("%s", (name) => {
  let alone;

  test.each([2, 5])(
    "has the bits of one process on %i ranks, also after a restore",
    async (size) => {
      const whole = (alone ??= simulate(undefined, name));
      const { diagnostics } = whole;
      expect(diagnostics.brokenBonds > 0).toBe(specimens[name].breaks ?? false);
      const parts = await ranks.run(size, "simulate", name);
      for (const field of Object.keys(whole.fields))
        expect(joined(parts, field), field).toEqual(joined([whole], field));
      for (const part of parts) {
        expect(part.order.length).toBeLessThan((1.35 * whole.order.length) / size);
        expect([part.step, part.diagnostics]).toEqual([whole.step, parts[0].diagnostics]);
      }
      // Totals are added up in another order. Momentum may cancel, so it is held against its parts.
      const momentum = Math.sqrt(whole.order.length * diagnostics.kineticEnergy);
      for (const [key, value] of Object.entries(diagnostics)) {
        const scale = key.startsWith("momentum") ? momentum : Math.abs(value);
        expect(Math.abs(parts[0].diagnostics[key] - value), key).toBeLessThanOrEqual(1e-12 * scale);
      }
      if (!specimens[name].breaks) expect(parts[0].warnings).toEqual(whole.warnings);
    },
  );
});

test.each([
  { cracks: [{ from: [100, 0], to: [100, 14] }] },
  { horizon: 0.5 },
  { material: undefined, materials: [{ region: "xMin", youngsModulus: 1, density: 1 }] },
  { noFail: ["zMax"] },
])("every rank refuses %j as one process does", async (changes) => {
  const name = "a notched plate that tears";
  const message = refusal(undefined, name, changes);
  expect(message).toBeDefined();
  expect(await ranks.run(3, "refusal", name, changes)).toEqual([message, message, message]);
});

test("methods that cannot be split, and bodies too small for it, are refused", async () => {
  const refused = async (changes) =>
    (await ranks.run(3, "refusal", "a bar with a force on its end", changes))[2];
  for (const method of ["static", "multi-time-step"])
    expect(await refused({ method })).toContain(`${method} cannot be split over ranks`);
  expect(await refused({ lattice: { box: [[0], [4]], cells: [4] } })).toBe(
    "its 4 points are too few to split over 3 ranks; use fewer ranks",
  );
});
