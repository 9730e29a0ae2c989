// For meshes whose factors would not fit. The iteration converges to the same paths with any matrix that
// is at least K + λM, so one V-cycle on a two-point stencil that bounds it from above takes its place.
import { dot, range, symmetricEigen } from "@np/core/dense";
import { Multigrid } from "@np/core/iterative";
import { csrFromTriplets, entryIndex, type Csr } from "@np/core/sparse";
import { cubeIndices, cubeProducts } from "../space/cube.js";
import { type Line } from "../space/line.js";
import { entryOf, matrixOf } from "../space/tables.js";
import { metricAt, type Space } from "../space/space.js";
import type { ShiftedSolver, ShiftedSystems } from "./api.js";

/** Shifts are rounded up to the rungs of a ladder with this ratio, so that few hierarchies are kept. */
const RUNG = 2;

/** The most by which ∫ u′² exceeds that of the broken line through the nodes. */
function stencilBound({ nodes, stiffness }: Line): number {
  const gaps = range(nodes.length - 1).map((i) => Math.sqrt(nodes[i + 1] - nodes[i]));
  // In the basis of unit rises across each gap, scaled so that the broken line's matrix is the identity.
  const rises = matrixOf(gaps.length, gaps.length, (a, b) => {
    let energy = 0;
    for (let i = a + 1; i < nodes.length; i++)
      for (let j = b + 1; j < nodes.length; j++) energy += entryOf(stiffness, i, j);
    return energy * gaps[a] * gaps[b];
  });
  return Math.max(...symmetricEigen(rises).values);
}

/** A graph Laplacian on the lines between the nodes, and lumped masses, which bound K and M. */
function boundingStencil(space: Space): { stiffness: Csr; masses: Float64Array } {
  const { domain, degree, line, nodes, cellNodes, weights, pointsPerCell } = space;
  const d = domain.cellDimension;
  const [reference, lumped] = [cubeProducts(line.weights, d), cubeProducts(line.nodeWeights, d)];
  const indices = cubeIndices(degree + 1, d);
  const bound = stencilBound(line);
  const masses = new Float64Array(nodes);
  const [row, column, value]: number[][] = [[], [], []];
  for (let cell = 0; cell < domain.cells; cell++) {
    let ratio = 0;
    const diagonal = range(d).fill(0);
    for (let q = 0; q < pointsPerCell; q++) {
      const own = weights[cell * pointsPerCell + q] / reference[q];
      const factors = metricAt(space, cell * pointsPerCell + q);
      const metric = (a: number, b: number): number =>
        diagonal.reduce((total, _, c) => total + factors[c * d + a] * factors[c * d + b], 0);
      ratio = Math.max(ratio, own);
      for (let a = 0; a < d; a++) {
        let dominant = 0;
        for (let b = 0; b < d; b++)
          dominant += Math.abs(metric(a, b)) * Math.sqrt(metric(a, a) / metric(b, b));
        diagonal[a] = Math.max(diagonal[a], own * dominant);
      }
    }
    indices.forEach((index, j) => {
      const from = cellNodes[cell * indices.length + j];
      masses[from] += ratio * lumped[j];
      index.forEach((i, a) => {
        if (i === degree) return;
        const to = cellNodes[cell * indices.length + j + (degree + 1) ** a];
        const link =
          (bound * diagonal[a] * lumped[j]) /
          (line.nodeWeights[i] * (line.nodes[i + 1] - line.nodes[i]));
        row.push(from, from, to, to);
        column.push(from, to, from, to);
        value.push(link, -link, -link, link);
      });
    });
  }
  return { stiffness: csrFromTriplets({ rows: nodes, row, column, value }), masses };
}

export function shiftedMultigrid(
  space: Space,
  { rows, width, shifts }: ShiftedSystems,
): ShiftedSolver {
  const { stiffness, masses } = boundingStencil(space);
  const rungs: number[] = [];
  for (const shift of [...shifts].sort((a, b) => b - a))
    if (!rungs.length || shift * RUNG < rungs[0]) rungs.unshift(shift);
  const cycles = rungs.map((shift) => {
    const value = stiffness.value.slice();
    masses.forEach((mass, i) => (value[entryIndex(stiffness, i, i)] += shift * mass));
    return new Multigrid({ ...stiffness, value }).factor();
  });
  const ofLane = shifts.map((shift) => cycles[rungs.findIndex((rung) => rung >= shift)]);
  const [load, x] = [new Float64Array(space.nodes), new Float64Array(space.nodes)];
  return {
    solve(first, end) {
      let energy = 0;
      for (let lane = first; lane < end; lane++) {
        for (let i = 0; i < load.length; i++) load[i] = rows[i * width + lane];
        ofLane[lane].solve(x, load);
        energy += dot(x, load);
        for (let i = 0; i < load.length; i++) rows[i * width + lane] = x[i];
      }
      return energy;
    },
  };
}
