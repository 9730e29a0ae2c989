import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stateBasedBar, stateBasedLoad, stateBasedStencil } from "../../src/index.js";
import { readModel } from "../../src/state-based-bar/model.js";
import { collocate } from "../../src/state-based-bar/stencil.js";
import { displacement, fieldError, gap } from "../bar/measures.js";

const on = (cells: number, from = 0, to = 1) => ({ box: [[from], [to]] as const, cells: [cells] });
const model = { domain: on(64), horizon: 1 / 16, alpha: 1, beta: 1 };
const real = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const models = fc.record({
  domain: fc.integer({ min: 2, max: 150 }).map((cells) => on(cells, -0.5, 1.5)),
  horizon: real(0.004, 2.5),
  influence: fc.constantFrom(
    1,
    (r) => 1 / (1 + r * r),
    (r) => 1 / r,
    (r) => r ** -1.5,
  ),
  alpha: real(-0.45, 5),
  beta: fc.constant(1),
});

const stencilOf = (options) => collocate(readModel(options));

describe("the stencil", () => {
  test("has the integrals of the hat functions for ω = 1", () => {
    const h = 1 / 64;
    const { dilatationWeights, bondWeights } = stencilOf(model);
    expect(
      gap(
        dilatationWeights.slice(5),
        [1, 2, 3, 11 / 6].map((a) => a * h * h),
      ),
    ).toBeLessThan(1e-17);
    expect(gap(bondWeights.slice(5), [h, h, h, h / 2])).toBeLessThan(1e-16);
  });

  test.each([1, 1.5, 1.8])("has the weighted volume of r^-%f", (power) => {
    const { weightedVolume, bondWeights } = stencilOf({
      ...model,
      horizon: 0.3,
      influence: (r) => r ** -power,
    });
    expect(weightedVolume / ((2 * 0.3 ** (3 - power)) / (3 - power))).toBeCloseTo(1, 11);
    // Hat functions reproduce r, so this is ∫ωr over both sides.
    const first = bondWeights.reduce((sum, w, k) => sum + (w * Math.abs(k - 20)) / 64, 0);
    expect(first / ((2 * 0.3 ** (2 - power)) / (2 - power))).toBeCloseTo(1, 9);
  });

  test("is even, kills constants and is the two-stage sum", () => {
    const property = fc.property(models, (options) => {
      const {
        reach: l,
        diagonals,
        dilatationWeights: a,
        bondWeights: w,
        weightedVolume,
      } = stencilOf(options);
      const u = (i: number) => Math.sin(i * i + 1);
      const theta = (i: number) =>
        a.reduce((sum, ak, k) => sum + ak * u(i + k - l), 0) / weightedVolume;
      const twoStage = a.reduce(
        (sum, ak, k) => sum - options.alpha * ak * theta(k - l) + w[k] * (u(0) - u(k - l)),
        0,
      );
      const size = 1e-12 * diagonals[2 * l];
      expect(
        Math.abs(diagonals.reduce((sum, t, k) => sum + t * u(k - 2 * l), 0) - twoStage),
      ).toBeLessThan(size);
      expect(Math.abs(diagonals.reduce((sum, t) => sum + t))).toBeLessThan(size);
      expect(diagonals.toReversed()).toEqual(diagonals);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test("linear collar data are reproduced, with their slope as the dilatation", () => {
  const property = fc.property(
    models,
    fc.constantFrom({ solver: "direct" }, { tolerance: 1e-14 }),
    (options, method) => {
      const solution = stateBasedBar({
        ...options,
        method,
        boundary: [{ region: "layer", value: ([x]) => 1 + 2 * x }],
      });
      expect(fieldError(solution, (x) => 1 + 2 * x)).toBeLessThan(1e-10);
      expect(fieldError(solution, () => 2, "dilatation")).toBeLessThan(1e-9);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 40 });
});

test("all solvers agree, and symmetric data give a symmetric solution", () => {
  const property = fc.property(models, (options) => {
    const solve = (method) => displacement(stateBasedBar({ ...options, load: 1, method }));
    const direct = solve({ solver: "direct" });
    const size = 1e-8 * Math.max(...direct);
    expect(gap(direct, direct.toReversed())).toBeLessThan(size);
    for (const preconditioner of ["sine", "none"]) {
      expect(gap(solve({ preconditioner, tolerance: 1e-11 }), direct)).toBeLessThan(size);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 30 });
});

test("a manufactured solution with collar data converges at second order", () => {
  const exact = ([x]) => Math.sin(2 * x) + x * x;
  const error = (cells: number) => {
    const options = {
      domain: on(cells, -1, 2),
      horizon: 0.3,
      influence: (r) => Math.exp(-r),
      alpha: -0.2,
      beta: 2,
      scale: 7,
    };
    const load = stateBasedLoad({ ...options, displacement: exact });
    const solution = stateBasedBar({
      ...options,
      load,
      boundary: [{ region: "layer", value: exact }],
    });
    expect(solution.warnings).toEqual([]);
    return fieldError(solution, (x) => exact([x]));
  };
  expect(Math.log2(error(80) / error(160))).toBeCloseTo(2, 1);
});

test("each collar takes its own value, and the strain energy ignores translation", () => {
  const pulled = (offset: number) =>
    stateBasedBar({
      ...model,
      boundary: [
        { region: "all", value: offset },
        { region: "xMax", value: offset + 1 },
      ],
    });
  const [plain, moved] = [pulled(0), pulled(100)];
  expect(displacement(plain)[32]).toBeCloseTo(0.5, 10);
  expect(moved.diagnostics.strainEnergy / plain.diagnostics.strainEnergy).toBeCloseTo(1, 8);
});

test("the strain energy is half the work of the load", () => {
  const solution = stateBasedBar({ ...model, load: 3 });
  const work = (3 * displacement(solution).reduce((sum, u) => sum + u)) / 64;
  expect((2 * solution.diagnostics.strainEnergy) / work).toBeCloseTo(1, 11);
});

test("the sine preconditioner keeps the iterations few as the horizon thins", () => {
  for (const cells of [1000, 20_011]) {
    const { diagnostics } = stateBasedBar({
      ...model,
      domain: on(cells),
      horizon: 20 / cells,
      load: ([x]) => Math.exp(x),
    });
    expect(diagnostics.iterations).toBeLessThan(10);
  }
});

test("a bar of tens of thousands of horizons has the classical deflection fL²/8E", () => {
  const options = { ...model, domain: on(2 ** 17), horizon: 2 ** -16 };
  const solution = stateBasedBar({ ...options, load: 1, method: { solver: "cg" } });
  const { discreteModulus } = stateBasedStencil(options);
  expect(8 * discreteModulus * displacement(solution)[2 ** 16]).toBeCloseTo(1, 4);
});

test("the answer does not depend on the unit of length", () => {
  const inUnits = (unit: number) =>
    displacement(
      stateBasedBar({
        ...model,
        domain: on(400, 0, unit),
        horizon: unit / 16,
        beta: 1,
        alpha: 1,
        load: unit ** 2,
      }),
    ).map((u) => u / unit);
  expect(gap(inUnits(1e-6), inUnits(1))).toBeLessThan(1e-6);
});

test.each([
  [{ horizon: 1 / 32 }, /4\.2% too stiff/],
  [{ horizon: 1.5 }, /longer than the bar/],
  [{ domain: on(1024), horizon: 1 / 256, method: { preconditioner: "none" } }, /256 horizons long/],
  [{ domain: on(1024), load: 1 }, /jumps/],
])("warns of %o", (changes, warning) => {
  expect(stateBasedBar({ ...model, ...changes }).warnings.join("\n")).toMatch(warning);
});

test.each([
  [{ domain: on(8, 1, 0) }, /^domain.box: .*lower corner first/],
  [{ domain: on(1) }, /^domain.cells: .*at least 2/],
  [
    {
      domain: {
        box: [
          [0, 0],
          [1, 1],
        ],
        spacing: 0.5,
      },
    },
    /^domain.box: has 2 axes/,
  ],
  [{ domain: on(1e9) }, /^domain: .*memory/],
  [{ horizon: 0 }, /^horizon: /],
  [{ beta: 0 }, /^beta: /],
  [{ alpha: -0.5 }, /^alpha: .*must exceed/],
  [{ influence: (r) => 0.05 - r }, /^influence: .*not be negative/],
  [{ influence: (r) => Math.sqrt(0.05 - r) }, /^influence: is NaN/],
  [{ influence: 0 }, /^influence: is zero/],
  [{ influence: (r) => r ** -2 }, /^influence: is too singular/],
  [{ load: ([x]) => 1 / (x - 0.5) }, /^load: is Infinity at \(0.5\)/],
  [
    { boundary: [{ region: "layer", value: ([x]) => Math.sqrt(x + 0.1) }] },
    /^boundary\[0\].value: is NaN/,
  ],
  [{ boundary: [{ region: ([x]) => x > 5, value: 1 }] }, /^boundary\[0\].region: holds no node/],
  [{ domain: on(2 ** 17), method: { solver: "direct" } }, /^method.solver: .*memory/],
  [{ method: { solver: "direct", tolerance: 1e-3 } }, /^method.tolerance: applies only/],
  [{ horizont: 1 }, /did you mean "horizon"/],
  [{ load: 1, method: { maxIterations: 2 } }, /CG failed after 2 iterations.*residual \d/],
])("refuses %o", (changes, message) => {
  expect(() => stateBasedBar({ ...model, ...changes })).toThrow(message);
});
