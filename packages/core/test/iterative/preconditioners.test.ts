import { describe, expect, test } from "vitest";
import { dot } from "../../src/dense/index.js";
import {
  BiCgStab,
  ConjugateGradient,
  Gmres,
  IncompleteCholesky,
  IncompleteLu,
  Jacobi,
  Multigrid,
} from "../../src/iterative/index.js";
import { addBlock, csrFromCells, csrOperator, multiply } from "../../src/sparse/index.js";
import { distance, random, randomVector, SCALES, solveError } from "../dense/systems.js";
import { diffusion, fromEntries, randomGraph } from "../sparse/matrices.js";

function run(a, factor, Solver = ConjugateGradient) {
  const exact = randomVector(a.rows);
  const [x, b] = [new Float64Array(a.rows), new Float64Array(a.rows)];
  multiply(b, a, exact);
  const options = {
    size: a.rows,
    operator: csrOperator(a),
    preconditioner: factor?.factor().solve,
  };
  return { ...new Solver(options).solve(x, b), error: distance(x, exact) };
}

const multigridIterations = (a, options) => run(a, new Multigrid(a, options)).iterations;

describe.each([Jacobi, IncompleteCholesky, Multigrid].map((Kind) => ({ Kind })))(
  "$Kind.name",
  ({ Kind }) => {
    test("is symmetric and positive, and may work in place", () => {
      const { solve } = new Kind(randomGraph(400, 900, 1)).factor();
      const [u, v] = [1, 2].map((seed) => randomVector(400, random(seed)));
      const [imageOfU, imageOfV] = [new Float64Array(400), v.slice()];
      solve(imageOfU, u);
      solve(imageOfV, imageOfV);
      expect(dot(imageOfU, v)).toBeCloseTo(dot(u, imageOfV), 11);
      expect(dot(imageOfU, u)).toBeGreaterThan(0);
    });

    test.each(SCALES)("speeds CG up on a graded medium scaled by %d", (scale) => {
      const a = diffusion([30, 30], { scale, conductance: (i) => 1 + (i % 30) ** 2 });
      const { iterations, error } = run(a, new Kind(a));
      expect(error).toBeLessThan(1e-7);
      expect(iterations).toBeLessThan(run(a).iterations / 2);
    });

    test("serves a floating body whose load is balanced", () => {
      for (const sides of [[50], [40, 40]]) {
        const a = diffusion(sides, { floating: true });
        expect(run(a, new Kind(a)).residual).toBeLessThan(1e-10);
      }
    });

    test("refuses a zero on the diagonal", () => {
      expect(() =>
        new Kind(
          fromEntries(2, [
            [0, 1, 1],
            [1, 0, 1],
          ]),
        ).factor(),
      ).toThrow(/pivot/);
    });
  },
);

test("incomplete factors are exact where there is no fill", () => {
  for (const [Kind, wind] of [
    [IncompleteCholesky, 0],
    [IncompleteLu, 3],
  ]) {
    const a = diffusion([40], { wind });
    expect(solveError(new Kind(a), csrOperator(a))).toBeLessThan(1e-13);
  }
});

test("incomplete Cholesky survives a positive definite matrix that gives it a negative pivot", () => {
  const ring = [
    [0, 1, -2],
    [1, 2, -2],
    [2, 3, -2],
    [3, 0, 2],
  ];
  const a = fromEntries(
    4,
    ring.flatMap(([i, j, entry]) => [
      [i, i, 3],
      [i, j, entry],
      [j, i, entry],
    ]),
  );
  expect(run(a, new IncompleteCholesky(a)).error).toBeLessThan(1e-9);
});

test.each(SCALES)("incomplete LU speeds up transport scaled by %d", (scale) => {
  const a = diffusion([40, 40], { wind: 5, scale });
  for (const Solver of [Gmres, BiCgStab]) {
    const { iterations, error } = run(a, new IncompleteLu(a), Solver);
    expect(error).toBeLessThan(1e-7);
    expect(iterations).toBeLessThan(run(a, undefined, Solver).iterations / 3);
  }
});

test.each([[[20_000]], [[40, 40]], [[200, 200]], [[12, 12, 12]], [[32, 32, 32]]])(
  "multigrid takes under 25 iterations on the grid %j",
  (sides) => {
    expect(multigridIterations(diffusion(sides))).toBeLessThan(25);
  },
);

test.each(
  Object.entries({
    anisotropy: (i, j, axis) => (axis ? 1e-3 : 1),
    "a jump of a million": (i) => (Math.hypot((i % 100) - 50, i / 100 - 50) < 25 ? 1e6 : 1),
    "fifteen decades": (i) => 10 ** (-0.15 * (i % 100)),
  }),
)("multigrid copes with %s", (_, conductance) => {
  expect(multigridIterations(diffusion([100, 100], { conductance }))).toBeLessThan(30);
});

test("multigrid keeps the components of a coupled system apart", () => {
  const scalar = diffusion([60, 60]);
  const entries = [];
  for (let i = 0; i < scalar.rows; i++) {
    for (let k = scalar.rowStart[i]; k < scalar.rowStart[i + 1]; k++) {
      [2, 1, 1, 3].forEach((mobility, at) =>
        entries.push([
          2 * i + (at >> 1),
          2 * scalar.column[k] + (at & 1),
          mobility * scalar.value[k],
        ]),
      );
    }
  }
  const a = fromEntries(2 * scalar.rows, entries);
  expect(multigridIterations(a, { components: 2 })).toBeLessThan(30);
  expect(() => new Multigrid(a, { components: 7 })).toThrow(/divisor/);
});

test("multigrid copes with stretched bilinear elements that have free edges", () => {
  const side = 80;
  const cells = [];
  for (let node = 0; node < side * (side - 1); node++) {
    if (node % side) cells.push([node - 1, node, node + side - 1, node + side]);
  }
  const [stiffness, mass] = [
    [1, -1],
    [2, 1],
  ];
  const block = Array.from({ length: 16 }, (_, k) => {
    const apart = (k >> 2) ^ (k & 3);
    return stiffness[apart & 1] * mass[apart >> 1] + 1e-3 * mass[apart & 1] * stiffness[apart >> 1];
  });
  const a = csrFromCells(side * side, [{ nodesPerCell: 4, nodes: cells.flat() }]);
  for (const cell of cells) addBlock(a, cell, block);
  expect(multigridIterations(a)).toBeLessThan(30);
});
