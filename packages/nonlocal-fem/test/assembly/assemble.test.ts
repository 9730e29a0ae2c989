// The kernels against their naive twins: every pair of points, one at a time, into a full matrix.
import { cellQuadrature, functionSpace } from "@np/core/elements";
import { cellBasis, cellHalves, cellRule, PointLocator, referenceCells } from "@np/core/mesh";
import { transpose } from "@np/core/sparse";
import { expect, test } from "vitest";
import { CellTable, readyToHalve } from "../../src/domain/cells.js";
import { ballRule, prepareNonlocalDiffusion } from "../../src/index.js";
import { quinticRule } from "../../src/domain/rules.js";
import { bent, largest, relativeGap, rowSums, unitBox } from "../meshes.js";

function pointsOf(mesh, rule) {
  const points = [];
  cellQuadrature(functionSpace(mesh), { rule }).forEach(({ nodes, weights, positions, values }) =>
    weights.forEach((weight, q) => {
      const basis = values.slice(q * nodes.length, (q + 1) * nodes.length);
      points.push({ x: [...positions[q]], weight, nodes: nodes.slice(), basis });
    }),
  );
  return points;
}

/** A rule repeated on the halves of its cell. */
function halved(type, { dimension, points, weights }) {
  const { cornerType, positions } = referenceCells[type];
  const blend = new Float64Array(referenceCells[cornerType].positions.length);
  const placed = cellHalves(type).flatMap((half) =>
    [...weights].flatMap((_, q) => {
      cellBasis(cornerType).evaluate(blend, new Float64Array(24), points.subarray(q * dimension));
      return positions[0].map((_, a) =>
        blend.reduce((sum, share, n) => sum + share * half[n][a], 0),
      );
    }),
  );
  const shares = cellHalves(type).flatMap(() => [...weights].map((w) => w / 2 ** dimension));
  return { dimension, points: Float64Array.from(placed), weights: Float64Array.from(shares) };
}

/** Adds weight · φᵢ(row point) · (φⱼ(row point) − φⱼ(other point)). */
function addTerms(full, size, own, other, weight) {
  for (let i = 0; i < own.nodes.length; i++) {
    const [row, factor] = [own.nodes[i] * size, weight * own.basis[i]];
    for (let j = 0; j < own.nodes.length; j++) full[row + own.nodes[j]] += factor * own.basis[j];
    for (let j = 0; j < other.nodes.length; j++)
      full[row + other.nodes[j]] -= factor * other.basis[j];
  }
}

function denseOf({ rows, rowStart, column, value }) {
  const full = new Float64Array(rows * rows);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) full[i * rows + column[k]] = value[k];
  }
  return full;
}

/** A bent box whose outer ring of cells is the layer. */
function ringed(element, cells) {
  const straight = unitBox(element, cells);
  const table = new CellTable(straight);
  const onRim = (node) =>
    straight.coordinates
      .subarray(node * straight.dimension, (node + 1) * straight.dimension)
      .some((x) => x % 1 === 0);
  const ring = Int32Array.from(table.types.keys()).filter((cell) =>
    table.nodesOf(cell).some(onRim),
  );
  return {
    ...bent(straight, 0.02),
    groups: [{ name: "layer", points: new Int32Array(), cells: ring }],
  };
}

test.each([
  ["line3", 9, "rows", "constant", 1],
  ["tri3", 4, "rows", "constant", 1],
  ["tri6", 3, "symmetric", "constant", 2],
  ["quad4", 4, "symmetric", "constant", 1],
  ["quad9", 3, "rows", (r) => 2 - 5 * r, 2],
  ["tet4", 4, "rows", "constant", 1],
  ["hex8", 4, "rows", "constant", 1],
])("mollified, %s × %d, %s", (element, cells, form, kernel, minLevels) => {
  const method = { name: "mollified", width: 0.3 / cells, levels: 2, minLevels, form };
  const problem = prepareNonlocalDiffusion({
    domain: ringed(element, cells),
    horizon: 0.85 / cells,
    kernel,
    method,
  });
  const rule = (type) => (type === "tet4" ? cellRule(type, 2) : quinticRule(type));
  const outer = pointsOf(readyToHalve(problem.mesh), (type) => halved(type, rule(type)));
  const matrix = problem.matrix();
  const full = new Float64Array(matrix.rows ** 2);
  // In 3D the twin is slow, and works out one row.
  const row = problem.mesh.dimension === 3 ? problem.free[0] : undefined;
  const part = (all) => (row ? all.subarray(row * matrix.rows, (row + 1) * matrix.rows) : all);
  for (const y of pointsOf(problem.mesh, rule)) {
    if (row && !y.nodes.includes(row)) continue;
    for (const x of outer) {
      let squares = 0;
      for (let a = 0; a < x.x.length; a++) squares += (x.x[a] - y.x[a]) ** 2;
      if (squares > (1.15 / cells) ** 2) continue;
      const weight = problem.kernel(Math.sqrt(squares)) * x.weight * y.weight;
      addTerms(full, matrix.rows, y, x, form === "rows" ? 2 * weight : weight);
      if (form === "symmetric") addTerms(full, matrix.rows, x, y, weight);
    }
  }
  // The table of a formula rounds off its kink at the horizon.
  expect(relativeGap(part(denseOf(matrix)), part(full))).toBeLessThan(
    kernel === "constant" ? 1e-12 : 1e-6,
  );
  expect(largest(rowSums(matrix))).toBeLessThan(1e-12 * largest(matrix.value));
});

test.each([
  ["line2", 9, "round"],
  ["tri3", 5, "round"],
  ["quad4", 5, "square"],
  ["tet4", 4, "round"],
  ["hex8", 4, "round"],
])("optimized, %s × %d, %s ball", (element, cells, ball) => {
  const shared = { horizon: 0.83 / cells, kernel: "rational", ball };
  const method = { name: "optimized", pointsPerRadius: 2, outerPoints: 2 };
  const problem = prepareNonlocalDiffusion({ domain: ringed(element, cells), ...shared, method });
  const { mesh } = problem;
  const { dimension } = mesh;
  const { points, weights } = ballRule({ ...shared, dimension, pointsPerRadius: 2 });
  const [locator, table, basis] = [new PointLocator(mesh), new CellTable(mesh), cellBasis(element)];
  const matrix = problem.matrix();
  const full = new Float64Array(matrix.rows ** 2);
  const [values, gradients] = [new Float64Array(8), new Float64Array(24)];
  for (const x of pointsOf(readyToHalve(mesh), (type) => cellRule(type, 3))) {
    weights.forEach((omega, p) => {
      const z = points.subarray(p * dimension, (p + 1) * dimension);
      const cell = locator.locate(x.x.map((value, a) => value + z[a]));
      if (cell < 0) return;
      basis.evaluate(values, gradients, locator.reference);
      const y = { nodes: table.nodesOf(cell), basis: values };
      const weight =
        x.weight * omega * problem.kernel(ball === "square" ? largest(z) : Math.hypot(...z));
      addTerms(full, matrix.rows, x, y, weight);
      addTerms(full, matrix.rows, y, x, weight);
    });
  }
  expect(relativeGap(denseOf(matrix), full)).toBeLessThan(1e-11);
  expect(relativeGap(transpose(matrix).value, matrix.value)).toBeLessThan(1e-13);
  expect(largest(rowSums(matrix))).toBeLessThan(1e-12 * largest(matrix.value));
});

test.each([
  ["quad8", 8, "rows"],
  ["tri3", 8, "symmetric"],
  ["tet10", 2, "rows"],
])("adaptivity changes only the cost: %s × %d, %s", (element, cells, form) => {
  const levels = element === "tet10" ? 2 : 3;
  const [adaptive, uniform] = [1, levels].map((minLevels) => {
    const method = { name: "mollified", width: 0.05, levels, minLevels, form };
    return prepareNonlocalDiffusion({
      domain: unitBox(element, cells),
      horizon: 0.4,
      method,
    }).system().matrix;
  });
  expect(relativeGap(denseOf(adaptive), denseOf(uniform))).toBeLessThan(1e-12);
});
