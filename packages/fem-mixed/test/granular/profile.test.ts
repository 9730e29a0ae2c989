import { fittedOrder } from "@np/core/elements";
import { expect, test } from "vitest";
import { granularProfile } from "../../src/index.js";
import { beads, d, G, localBeads } from "./problems.js";

const layer = { material: beads, gap: 10 * d, pressure: 100 };

test.each([beads, localBeads])("uniform shear has μ = μs + b I", (material) => {
  const { diagnostics } = granularProfile({ ...layer, material, wall: { speed: 0.1 } });
  expect(diagnostics.wallStressRatio).toBeCloseTo(0.3819 + 0.9377 * 10 * d * Math.sqrt(24.5), 7);
  expect(diagnostics.bandWidth / layer.gap).toBeCloseTo(1 - 1 / Math.E, 7);
});

test("a wall's fluidity decays as cosh(x/ξ) below yield, at second order", () => {
  const length = (0.48 * d) / Math.sqrt(0.3819 - 0.3);
  const errors = [20, 40, 80].map((cells) => {
    const { fields } = granularProfile({
      ...layer,
      cells,
      wall: { stressRatio: 0.3, fluidity: 1 },
    });
    return Math.abs(fields.fluidity.values[cells] * Math.cosh(layer.gap / length) - 1);
  });
  expect(fittedOrder(errors)).toBeCloseTo(2, 1);
});

test.each([{ gravity: G }, { innerRadius: 30 * d }])(
  "speed and stress control agree: %j",
  (shape) => {
    const { wallStressRatio } = granularProfile({
      ...layer,
      ...shape,
      wall: { speed: 1e-4 },
    }).diagnostics;
    const { wallSpeed } = granularProfile({
      ...layer,
      ...shape,
      wall: { stressRatio: wallStressRatio },
    }).diagnostics;
    expect(wallSpeed / 1e-4).toBeCloseTo(1, 6);
  },
);

test("nothing flows below yield", () => {
  expect(granularProfile({ ...layer, wall: { stressRatio: 0.38 } }).diagnostics.wallSpeed).toBe(0);
});

test.each([
  [{ innerRadius: 0 }, /innerRadius: is 0/],
  [{ pressure: 0 }, /pressure: is 0/],
  [{ innerRadius: 1, gravity: G }, /steadyGranularFlow/],
  [{ wall: { speed: 1, stressRatio: 0.4 } }, /either speed or stressRatio/],
  [{ wall: { speed: 1, fluidity: -1 } }, /wall.fluidity: is -1/],
])("%j is refused", (changes, message) => {
  expect(() => granularProfile({ ...layer, wall: { speed: 1 }, ...changes })).toThrow(message);
});
