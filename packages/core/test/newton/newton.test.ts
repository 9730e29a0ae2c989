import { expect, test } from "vitest";
import { tridiagonal, TridiagonalLu } from "../../src/banded/index.js";
import { Newton } from "../../src/newton/index.js";
import { failure, SCALES } from "../dense/systems.js";

function scalar(f, slope, options = {}) {
  let jacobian;
  return new Newton({
    size: 1,
    residual: (out, [x]) => (out[0] = f(x)),
    linearise: ([x]) => (jacobian = slope(x)),
    solve: (update, [b]) => (update[0] = b / jacobian),
    ...options,
  });
}

/** u″ = 2u³ with the ends of u = 1/(1 + x). */
function cubic(size, options = {}) {
  const h = 1 / (size + 1);
  const matrix = tridiagonal(size);
  const lu = new TridiagonalLu(matrix);
  const u = new Float64Array(size);
  const report = new Newton({
    size,
    residual: (out, u) =>
      u.forEach(
        (v, i) => (out[i] = 2 * v - (u[i - 1] ?? 1) - (u[i + 1] ?? 0.5) + 2 * h * h * v ** 3),
      ),
    linearise(u) {
      matrix.lower.fill(-1);
      matrix.upper.fill(-1);
      u.forEach((v, i) => (matrix.diagonal[i] = 2 + 6 * (h * v) ** 2));
      lu.factor();
    },
    solve: lu.solve,
    ...options,
  }).solve(u);
  return { ...report, error: Math.max(...u.map((v, i) => Math.abs(v - 1 / (1 + (i + 1) * h)))) };
}

test("a boundary value problem converges in a few iterations, at second order in h", () => {
  expect(cubic(39).iterations).toBeLessThanOrEqual(6);
  expect(Math.log2(cubic(39).error / cubic(79).error)).toBeCloseTo(2, 1);
});

test("a reused Jacobian gives the same root from fewer factorisations", () => {
  const [fresh, reused] = [cubic(39), cubic(39, { reuseJacobian: true })];
  expect(reused.jacobians).toBeLessThan(fresh.jacobians);
  expect(reused.error).toBeCloseTo(fresh.error, 10);
});

test("a residual tolerance ends the iteration sooner", () => {
  const { iterations, residual } = cubic(39, { residualTolerance: 1e-3 });
  expect(residual).toBeLessThan(1e-3);
  expect(iterations).toBeLessThan(cubic(39).iterations);
});

test.each(SCALES)("the units of F and of x do not matter at %d", (scale) => {
  const x = Float64Array.of(scale);
  scalar(
    (x) => x * x - 2 * scale * scale,
    (x) => 2 * x,
  ).solve(x);
  expect(x[0] / scale).toBeCloseTo(Math.SQRT2, 14);
});

test("a huge first residual does not pass for convergence", () => {
  const x = Float64Array.of(35);
  scalar((x) => Math.exp(x) - 2, Math.exp).solve(x);
  expect(x[0]).toBeCloseTo(Math.LN2, 14);
});

test("the step limit keeps iterates positive down to a tiny root", () => {
  const visited = [];
  const x = Float64Array.of(1);
  scalar(
    (x) => (visited.push(x), Math.log(x / 1e-15)),
    (x) => 1 / x,
    {
      limitStep: ([x], [update]) => (update < 0 ? (-0.9 * x) / update : 1),
      updateSize: ([x], [update]) => Math.abs(update / x),
    },
  ).solve(x);
  expect(Math.min(...visited)).toBeGreaterThan(0);
  expect(x[0] / 1e-15).toBeCloseTo(1, 12);
});

test("a step out of the domain is halved, and a multiplicative one never leaves it", () => {
  const advance = (x, [update], share) => (x[0] *= Math.exp((share * update) / x[0]));
  const [plain, multiplied] = [{}, { advance }].map((options) => {
    const x = Float64Array.of(50);
    const { iterations } = scalar(Math.log, (x) => 1 / x, options).solve(x);
    expect(x[0]).toBeCloseTo(1, 12);
    return iterations;
  });
  expect(multiplied).toBeLessThan(Math.min(3, plain));
});

test.each([
  [/no convergence in 50/, {}],
  [/admissible/, { limitStep: () => 0 }],
  [/singular/, { linearise: () => new TridiagonalLu(tridiagonal(1)).factor() }],
])("failure %s is retryable, has the residual and restores the guess", (cause, options) => {
  const x = Float64Array.of(0.3);
  const error = failure(() =>
    scalar(
      (x) => x * x + 1,
      (x) => 2 * x,
      options,
    ).solve(x),
  );
  expect(error.message).toMatch(cause);
  expect(error.retryable).toBe(true);
  expect(error.residual).toBeGreaterThan(0.9);
  expect(x[0]).toBe(0.3);
});
