import fc from "fast-check";
import { expect, test } from "vitest";
import { tickLabels, ticks } from "../../src/picture/ticks.js";

test("ticks are round, and share one notation", () => {
  expect(tickLabels(ticks([0, 1]))).toEqual(["0", "0.2", "0.4", "0.6", "0.8", "1"]);
  expect(tickLabels(ticks([0, 1e-3]))).toEqual(["0", "2e-4", "4e-4", "6e-4", "8e-4", "1e-3"]);
});

test("at any scale and offset, a few ticks lie in the range and their labels are true", () => {
  const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((k) => k / 100);
  const property = fc.property(
    between(-30, 30),
    between(-9, 1),
    between(-1, 1),
    (size, share, start) => {
      const [min, span] = [start * 10 ** size, 10 ** (size + share)];
      const values = ticks([min, min + span]);
      expect(values.length).toBeGreaterThanOrEqual(2);
      expect(values.length).toBeLessThanOrEqual(8);
      tickLabels(values).forEach((label, k) => {
        expect(Math.abs(+label - values[k]) / span).toBeLessThan(1e-4);
        expect(Math.abs((values[k] - min) / span - 0.5)).toBeLessThan(0.5001);
      });
    },
  );
  fc.assert(property, { seed: 5, numRuns: 500 });
});
