import fc from "fast-check";
import { expect, test } from "vitest";
import { granularStress } from "../../../src/index.js";
import { beads, d, gap, localBeads } from "../problems.js";

const product = (a, b) =>
  a.map((row) => [0, 1, 2].map((j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0)));
const transpose = (a) => a.map((_, i) => a.map((row) => row[i]));
const turn = (a, b) =>
  product(
    [
      [Math.cos(a), -Math.sin(a), 0],
      [Math.sin(a), Math.cos(a), 0],
      [0, 0, 1],
    ],
    [
      [1, 0, 0],
      [0, Math.cos(b), -Math.sin(b)],
      [0, Math.sin(b), Math.cos(b)],
    ],
  );
const diagonal = (strains) =>
  strains.map((strain, i) => strains.map((_, j) => +(i === j) * Math.exp(strain)));
const update = (deformationGradient, more = {}) =>
  granularStress({ material: beads, deformationGradient, fluidity: 0.4, step: 0.01, ...more });

test("a rigid rotation only rotates the stress", () => {
  const sheared = [
    [1 - 1e-4, 2e-3, 0],
    [0, 1, 1e-3],
    [0, 0, 1],
  ];
  const angle = fc.double({ min: -3, max: 3, noNaN: true });
  const rotates = fc.property(angle, angle, (a, b) => {
    const rotation = turn(a, b);
    const expected = product(product(rotation, update(sheared).stress), transpose(rotation));
    expect(gap(update(product(rotation, sheared)).stress.flat(), expected.flat())).toBeLessThan(
      1e-9,
    );
  });
  fc.assert(rotates, { seed: 1 });
});

test.each([[[-1e-7, -1e-7, -1e-7]], [[-1e-7, -1e-7, 1e-7]], [[-0.9, 0.2, 0.3]]])(
  "without fluidity the stretches exp(%j) give Hencky's stress",
  (strains) => {
    const trace = strains[0] + strains[1] + strains[2];
    const expected = strains.map(
      (strain) => (2e6 * (strain - trace / 3) + 1e7 * trace) / Math.exp(trace),
    );
    const { stress } = update(diagonal(strains), { fluidity: 0 });
    expect(
      gap(
        stress.map((row, i) => row[i]),
        expected,
      ),
    ).toBeLessThan(1e-8);
  },
);

test("the local law returns to μ = μs + b I, and is elastic below yield", () => {
  const local = (shear) =>
    update(diagonal([shear / 2 - 1e-5, -shear / 2 - 1e-5, -1e-5]), {
      material: localBeads,
      fluidity: undefined,
    });
  const { stressRatio, pressure } = local(0.01);
  const rate = (0.01 - (stressRatio * pressure) / 1e6) / 0.01;
  expect(stressRatio).toBeCloseTo(0.3819 + 0.9377 * rate * d * Math.sqrt(2450 / pressure), 10);
  expect(local(1e-5).stressRatio).toBeCloseTo(10 / 300, 10);
});

test("the cooperativity length is capped at 1000 grains, and meets its law", () => {
  const length = (excess) => {
    const shear = ((0.3819 + excess) * 3e4) / 1e6;
    return update(diagonal([shear / 2 - 1e-3, -shear / 2 - 1e-3, -1e-3]), { fluidity: 0 })
      .cooperativityLength;
  };
  expect(length(0) / d).toBeCloseTo(1000, 3);
  expect(length(3.599e-7) / length(3.601e-7)).toBeCloseTo(Math.sqrt(3.601 / 3.599), 5);
});

test("tension is refused", () => {
  expect(() => update(diagonal([1e-4, 0, 0]))).toThrow(/deformationGradient: must compress/);
});
