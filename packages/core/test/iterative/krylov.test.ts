import { describe, expect, test } from "vitest";
import { BiCgStab, ConjugateGradient, Gmres } from "../../src/iterative/index.js";
import { csrOperator, multiply } from "../../src/sparse/index.js";
import { distance, failure, randomVector, SCALES } from "../dense/systems.js";
import { diffusion, fromEntries } from "../sparse/matrices.js";

function run(Solver, a, options = {}) {
  const exact = randomVector(a.rows);
  const [x, b] = [new Float64Array(a.rows), new Float64Array(a.rows)];
  multiply(b, a, exact);
  const solver = new Solver({ size: a.rows, operator: csrOperator(a), ...options });
  return { ...solver.solve(x, b), error: distance(x, exact), solver, x, b };
}

describe.each([
  { Solver: ConjugateGradient, wind: 0 },
  { Solver: Gmres, wind: 2 },
  { Solver: BiCgStab, wind: 2 },
])("$Solver.name", ({ Solver, wind }) => {
  test.each(SCALES)("solves a system scaled by %d", (scale) => {
    const { error, residual } = run(Solver, diffusion([20, 20], { scale, wind }));
    expect(residual).toBeLessThanOrEqual(1e-10);
    expect(error).toBeLessThan(1e-7);
  });

  test("needs no iteration from the solution, or for a zero right-hand side", () => {
    const { solver, x, b } = run(Solver, diffusion([9, 9], { wind }));
    expect(solver.solve(x, b).iterations).toBe(0);
    expect(solver.solve(x, b.fill(0)).iterations).toBe(0);
    expect(distance(x, b)).toBe(0);
  });

  test("needs one iteration with an exact preconditioner", () => {
    const a = diffusion([30]);
    const green = (i, j) => ((Math.min(i, j) + 1) * (30 - Math.max(i, j))) / 31;
    const preconditioner = (out, r) =>
      out.set(r.map((_, i) => r.reduce((sum, entry, j) => sum + green(i, j) * entry, 0)));
    expect(run(Solver, a, { preconditioner }).iterations).toBe(1);
  });

  test("stops at round-off when asked for more, and reports what it reached", () => {
    const { residual } = run(Solver, diffusion([8, 8], { wind }), { tolerance: 1e-18 });
    expect(residual).toBeLessThan(1e-14);
  });

  test("fails with the residual when out of iterations, without a solution, or on NaN", () => {
    const short = failure(() => run(Solver, diffusion([20, 20], { wind }), { maxIterations: 3 }));
    expect(short.message).toMatch(/after 3 iterations/);
    expect(short.residual).toBeGreaterThan(1e-3);
    const { solver, x, b } = run(Solver, diffusion([9, 9], { floating: true }));
    b[0] += 1;
    expect(failure(() => solver.solve(x, b)).residual).toBeGreaterThan(1e-3);
    b[0] = NaN;
    expect(() => solver.solve(x, b)).toThrow(/NaN/);
  });
});

test("CG ends in as many iterations as there are distinct eigenvalues", () => {
  expect(run(ConjugateGradient, diffusion([12])).iterations).toBe(12);
});

test("CG refuses an indefinite matrix", () => {
  expect(() => run(ConjugateGradient, diffusion([9], { scale: -1 }))).toThrow(/not positive/);
});

test("GMRES solves a cyclic shift in exactly its order, and stalls if restarted sooner", () => {
  const operator = csrOperator(
    fromEntries(
      8,
      Array.from({ length: 8 }, (_, i) => [(i + 1) % 8, i, 1]),
    ),
  );
  const b = Float64Array.of(1, 0, 0, 0, 0, 0, 0, 0);
  const solve = (restart) =>
    new Gmres({ size: 8, operator, restart }).solve(new Float64Array(8), b);
  expect(solve(8).iterations).toBe(8);
  expect(failure(() => solve(4)).residual).toBe(1);
});

test("BiCGStab recovers from a breakdown in its first step", () => {
  const operator = csrOperator(
    fromEntries(2, [
      [0, 1, 1],
      [1, 0, 1],
    ]),
  );
  const x = new Float64Array(2);
  new BiCgStab({ size: 2, operator }).solve(x, Float64Array.of(1, 0));
  expect(distance(x, [0, 1])).toBeLessThan(1e-10);
});
