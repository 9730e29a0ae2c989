// CG with algebraic multigrid on Poisson's equation with a uniform load, from zero to a relative
// residual of 1e-10.
import { ConjugateGradient, Multigrid } from "@np/core/iterative";
import { formatNumber } from "@np/core/options";
import { csrOperator } from "@np/core/sparse";
import { gridName, laplacian } from "../laplacian.js";
import { seconds, type Benchmark, type Figure } from "../measure.js";

function count(side: number, dimension: number): Figure {
  const a = laplacian(side, dimension);
  const multigrid = new Multigrid(a);
  const setup = seconds(() => multigrid.factor());
  const solver = new ConjugateGradient({
    size: a.rows,
    operator: csrOperator(a),
    preconditioner: multigrid.solve,
    tolerance: 1e-10,
  });
  const [x, b] = [0, 1].map((entry) => new Float64Array(a.rows).fill(entry));
  let outcome = { iterations: NaN, residual: NaN };
  const solve = seconds(() => (outcome = solver.solve(x, b)));
  const [setupText, solveText, residual] = [setup, solve, outcome.residual].map((figure) =>
    formatNumber(figure, 2),
  );
  return {
    name: `multigrid CG on ${gridName(side, dimension)} unknowns`,
    value: outcome.iterations,
    unit: "iterations",
    target: { max: 24 },
    detail: `set-up ${setupText} s, solve ${solveText} s, residual ${residual}`,
  };
}

export const benchmark: Benchmark = () => [
  ...[100, 316, 1000].map((side) => count(side, 2)),
  ...[22, 46, 100].map((side) => count(side, 3)),
];
