// The kernels against a naive twin: the paper's iteration with full matrices and bisection.
import { dense, DenseLu, range } from "@np/core/dense";
import { gaussRule, lobattoRule } from "@np/core/quadrature";
import { expect, test } from "vitest";
import { prepareBarycenter } from "../../src/index.js";
import { gap, unitBox } from "./common.js";

const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
const [SIGMA, FLOOR, SPECIES] = [3, 1e-6, 3];
const inputs = [([x, y]) => 1 + 0.9 * x * y, ([x]) => 2.1 * x * x, ([x, y]) => 1.5 - x + y * y];

/** The basis of `cells` elements on [0, 1] and its slopes, at a place. */
function basis(k, cells, x) {
  const knots = lobattoRule(k + 1).points;
  const cell = Math.min(cells - 1, Math.floor(x * cells));
  const shape = (node, at) => {
    const i = node - k * cell;
    if (i < 0 || i > k) return 0;
    return range(k + 1).reduce(
      (v, j) => (j === i ? v : (v * (at * cells - cell - knots[j])) / (knots[i] - knots[j])),
      1,
    );
  };
  const nodes = range(k * cells + 1);
  return [
    nodes.map((n) => shape(n, x)),
    nodes.map((n) => (shape(n, x + 1e-6) - shape(n, x - 1e-6)) / 2e-6),
  ];
}

/** Points of a rule on two cells in x, one in y and one in t, with φ, ∂t, ∂x and ∂y there. */
function sampled(k, count, time?) {
  const { points, weights } = gaussRule(count);
  const rule = range(count).map((q) => [points[q], weights[q]]);
  const places = range(2).flatMap((cell) =>
    rule.flatMap(([y, wy]) => rule.map(([x, wx]) => [(cell + x) / 2, y, (wx * wy) / 2])),
  );
  return (time === undefined ? rule : [[time, 1]]).flatMap(([t, wt]) =>
    places.map(([x, y, w]) => {
      const axes = [basis(k, 1, t), basis(k, 2, x), basis(k, 1, y)];
      const rows = [-1, 0, 1, 2].map((derived) =>
        axes.reduce(
          (row, axis, a) => row.flatMap((v) => axis[+(a === derived)].map((u) => u * v)),
          [1],
        ),
      );
      return { x: [x, y], w: w * wt, rows };
    }),
  );
}

function minimiser(f) {
  let [low, high] = [FLOOR, 50];
  for (let n = 0; n < 50; n++) {
    const middle = Math.sqrt(low * high);
    if (f(middle * 1.0001) > f(middle / 1.0001)) high = middle;
    else low = middle;
  }
  return low;
}

function naive(k, alpha, beta, data, iterations) {
  const [inside, start, end] = [sampled(k, k), sampled(k, k, 0), sampled(k, k, 1)];
  const n = inside[0].rows[0].length;
  const next = (i) => (i + 1) % SPECIES;
  const spread = (row, shares) => shares.flatMap((share) => row.map((v) => share * v));
  const only = (i) => range(SPECIES).map((j) => +(i === j));
  const derivative = ({ rows }, i) => [
    ...rows.slice(1).map((row) => spread(row, only(i))),
    spread(
      rows[0],
      only(i).map((v, j) => v - +(j === next(i))),
    ),
  ];
  const matrix = dense(SPECIES * n, SPECIES * n);
  const square = (w, row) =>
    row.forEach(
      (a, i) => a && row.forEach((b, j) => (matrix.value[i * row.length + j] += w * a * b)),
    );
  for (const point of sampled(k, k + 1))
    for (const i of range(SPECIES)) derivative(point, i).forEach((row) => square(point.w, row));
  for (const { w, rows } of sampled(k, k + 1, 1)) square(w, spread(rows[0], [1, 1, 1]));
  const lu = new DenseLu(matrix).factor();

  const mobility = (a, b) =>
    alpha * (Math.abs(a - b) < 1e-7 * a ? (a + b) / 2 : (a - b) / Math.log(a / b));
  const u = inside.map((_, q) => data.map((input) => [input[q % end.length], 0, 0, 0]));
  let barycenter = end.map((_, q) => (data[0][q] + data[1][q] + data[2][q]) / 3);
  const phi = new Float64Array(SPECIES * n);
  const primalStep = (ahead) => {
    barycenter = barycenter.map((v, q) =>
      Math.max(FLOOR, v - SIGMA * dot(spread(end[q].rows[0], [1, 1, 1]), ahead)),
    );
    inside.forEach((point, q) => {
      const bar = u[q].map((own, i) =>
        derivative(point, i).map((row, c) => own[c] + SIGMA * dot(row, ahead)),
      );
      const rho = u[q].map(([density]) => density);
      const objective = (i) => (value) => {
        rho[i] = value;
        const reacting = bar.reduce(
          (sum, own, p) => sum + own[3] ** 2 / (SIGMA + mobility(rho[p], rho[next(p)])),
          0,
        );
        const moving =
          (bar[i][1] ** 2 + bar[i][2] ** 2) / (SIGMA + value) + (value - bar[i][0]) ** 2 / SIGMA;
        return (moving + reacting) / 2 + beta * value * Math.log(value);
      };
      for (const i of range(SPECIES)) rho[i] = minimiser(objective(i));
      u[q] = bar.map(([, mx, my, s], i) => {
        const [share, ease] = [rho[i] / (SIGMA + rho[i]), mobility(rho[i], rho[next(i)])];
        return [rho[i], share * mx, share * my, (s * ease) / (SIGMA + ease)];
      });
    });
  };
  primalStep(phi);
  for (let iteration = 1; iteration < iterations; iteration++) {
    const load = new Float64Array(phi.length);
    const add = (factor, row) => row.forEach((v, j) => (load[j] += (factor * v) / SIGMA));
    for (const i of range(SPECIES)) {
      inside.forEach((point, q) =>
        derivative(point, i).forEach((row, c) => add(-point.w * u[q][i][c], row)),
      );
      start.forEach(({ w, rows }, q) => add(-w * data[i][q], spread(rows[0], only(i))));
      end.forEach(({ w, rows }, q) => add(w * barycenter[q], spread(rows[0], only(i))));
    }
    lu.solve(load, load);
    primalStep(phi.map((v, j) => v + 2 * load[j]));
    load.forEach((v, j) => (phi[j] += v));
  }
  return { barycenter, flux: u.slice(0, end.length).flatMap((own) => own[1].slice(1, 3)) };
}

test.each([
  [2, 0, 0],
  [3, 0, 0],
  [1, 4, 0],
  [2, 4, 0.05],
])("degree %i, alpha %f, beta %f: the iterates are the paper's", (degree, alpha, beta) => {
  const method = { degree, timeCells: 1, stepRatio: SIGMA, relaxation: 1, floor: FLOOR };
  const solver = prepareBarycenter({
    domain: unitBox(2, 1),
    inputs,
    normalize: true,
    alpha,
    beta,
    method,
  });
  solver.iterate(8);
  const { gauss } = solver.solution();
  const twin = naive(
    degree,
    alpha,
    beta,
    range(SPECIES).map((i) => gauss.density(i, 0)),
    8,
  );
  expect(gap(gauss.density(0, 1), twin.barycenter)).toBeLessThan(1e-4);
  expect(gap(gauss.flux(1, 0), twin.flux)).toBeLessThan(1e-4);
});
