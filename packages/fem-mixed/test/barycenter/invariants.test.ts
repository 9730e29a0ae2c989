import { expect, test } from "vitest";
import { barycenter, prepareBarycenter } from "../../src/index.js";
import { bell, final, gap, integrate, moment, unitBox, waves } from "./common.js";

const tight = { degree: 3, tolerance: 1e-7 };
const solve = (more = {}) =>
  barycenter({
    domain: unitBox(4),
    inputs: waves.slice(0, 3),
    normalize: true,
    method: tight,
    ...more,
  });

test("densities stay above the floor in every iteration, and nothing reacts if alpha is 0", () => {
  const inputs = [([x]) => +(x < 0.25), ([x]) => +(x > 0.75)];
  const solver = prepareBarycenter({ domain: unitBox(8), inputs, method: { floor: 1e-5 } });
  for (let n = 0; n < 40; n++) {
    solver.iterate(1);
    const { gauss } = solver.solution();
    for (const time of [...gauss.times, 1])
      expect(Math.min(...gauss.density(1, time))).toBeGreaterThanOrEqual(1e-5);
    expect(Math.max(...gauss.source(0, 2).map(Math.abs))).toBe(0);
  }
});

test.each([0.5, 20])(
  "alpha %f keeps the total mass, and the potentials cancel at the end",
  (alpha) => {
    const solution = solve({ inputs: waves, normalize: false, alpha });
    const { gauss, diagnostics } = solution;
    const total = (time) =>
      waves.reduce((sum, _, i) => sum + integrate(solution, gauss.density(i, time)), 0);
    expect(diagnostics.mass).toBeCloseTo(total(0) / 4, 5);
    for (const time of gauss.times) expect(total(time)).toBeCloseTo(total(0), 5);
    const potentials = waves.map((_, i) => gauss.finalPotential(i));
    expect(
      gap(
        potentials[0],
        potentials[0].map((_, q) => -potentials[1][q] - potentials[2][q] - potentials[3][q]),
      ),
    ).toBeLessThan(1e-6);
    expect(Math.max(...potentials[0].map(Math.abs))).toBeGreaterThan(1e-3);
  },
);

test("equal inputs are their own barycenter, at no cost", () => {
  const solution = solve({ inputs: [waves[1], waves[1], waves[1]], alpha: 2 });
  expect(gap(final(solution), solution.gauss.density(0, 0))).toBeLessThan(1e-12);
  expect(solution.diagnostics.cost).toBeCloseTo(0, 14);
});

test("the order of the inputs matters only through which of them react", () => {
  const inOrder = (order, more) => final(solve({ inputs: order.map((i) => waves[i]), ...more }));
  const cycle = inOrder([0, 1, 2, 3], { alpha: 5 });
  expect(gap(cycle, inOrder([1, 2, 3, 0], { alpha: 5 }))).toBeLessThan(1e-5);
  expect(gap(cycle, inOrder([3, 2, 1, 0], { alpha: 5 }))).toBeLessThan(1e-5);
  expect(gap(cycle, inOrder([0, 2, 1, 3], { alpha: 5 }))).toBeGreaterThan(1e-3);
  for (const more of [{}, { alpha: 5, reactions: "all-pairs" }])
    expect(gap(inOrder([0, 1, 2, 3], more), inOrder([0, 2, 1, 3], more))).toBeLessThan(1e-5);
});

test("the cost scales with mass and 1/T, and falls as alpha grows", () => {
  const cost = (more) => solve({ normalize: false, alpha: 1, ...more }).diagnostics.cost;
  const heavier = waves.slice(0, 3).map((wave) => (x) => 7 * wave(x));
  expect(cost({ inputs: heavier }) / cost({})).toBeCloseTo(7, 8);
  expect(cost({ duration: 4 }) / cost({})).toBeCloseTo(0.25, 8);
  expect(cost({ alpha: 10 })).toBeLessThan(cost({}));
});

test("other units give the same iterations and the same answer", () => {
  const [length, time, density] = [1e-3, 60, 1e9];
  const base = solve({ normalize: false, alpha: 2, beta: 0.01 });
  const other = solve({
    domain: { box: [[5 * length], [6 * length]], cells: [4] },
    inputs: waves.slice(0, 3).map(
      (wave) =>
        ([x]) =>
          density * wave([x / length - 5]),
    ),
    normalize: false,
    duration: time,
    alpha: 2 / length ** 2,
    beta: 0.01 * (length / time) ** 2,
  });
  expect(
    gap(
      final(other).map((value) => value / density),
      final(base),
    ),
  ).toBeLessThan(1e-9);
  expect(other.diagnostics.iterations).toBe(base.diagnostics.iterations);
});

test("weights move the barycenter of two Gaussians along their geodesic", () => {
  const inputs = [bell([0.3], 0.05), bell([0.6], 0.08)];
  const solution = solve({
    domain: unitBox(16),
    inputs,
    weights: [3, 1],
    method: { timeCells: 3 },
  });
  expect(moment(solution, ([x]) => x)).toBeCloseTo(0.375, 4);
  expect(Math.sqrt(moment(solution, ([x]) => (x - 0.375) ** 2))).toBeCloseTo(0.0575, 3);
  // Weights 3/2 and 1/2 on the squares of 1/4 and 3/4 of the distance, halved.
  expect(solution.diagnostics.cost / ((3 / 16) * (0.3 ** 2 + 0.03 ** 2))).toBeCloseTo(1, 2);
  const halfway = solution.gauss
    .density(1, 0.5)
    .map((value, q) => value * solution.gauss.positions[q]);
  expect(integrate(solution, halfway)).toBeCloseTo((0.6 + 0.375) / 2, 3);
});

test("reactions alone give the weighted mean, with any matrix that joins the species", () => {
  const reactions = [
    [2, 0],
    [-1, 1],
    [-1, -1],
  ];
  const solution = solve({
    inputs: [3, 1, 0.5],
    normalize: false,
    weights: [1, 2, 5],
    alpha: 1,
    reactions,
  });
  expect(
    gap(
      final(solution),
      final(solution).map(() => 7.5 / 8),
    ),
  ).toBeLessThan(1e-6);
});

test("each species has its own entropy", () => {
  const variance = (beta, i) => {
    const solution = solve({
      domain: unitBox(8),
      inputs: [bell([0.5], 0.08), bell([0.5], 0.08)],
      beta,
      method: {},
    });
    const { gauss } = solution;
    return integrate(
      solution,
      gauss.density(i, 0.5).map((value, q) => value * (gauss.positions[q] - 0.5) ** 2),
    );
  };
  expect(variance([0.004, 0], 0)).toBeGreaterThan(1.05 * variance([0.004, 0], 1));
  expect(variance([0.004, 0], 0)).toBeCloseTo(variance([0, 0.004], 1), 6);
});

test("the sweep reaches the same barycenter, with weights too", () => {
  const more = { alpha: 1, weights: [1, 2, 3] };
  const swept = solve({ ...more, method: { ...tight, linearStep: "sweep", stepRatio: 20 } });
  expect(gap(final(swept), final(solve(more)))).toBeLessThan(1e-4);
});
