// On any mesh: one sparse Cholesky factor for each distinct shift.
import { addScaled, dense, denseProduct, range, type Dense } from "@np/core/dense";
import { addBlock, csrFromCells, multiply, ShiftedCholesky, type Csr } from "@np/core/sparse";
import { cubeIndices } from "../space/cube.js";
import { entryOf, matrixOf } from "../space/tables.js";
import { metricAt, type Space } from "../space/space.js";
import type { ShiftedSolver, ShiftedSystems } from "./api.js";

/** The Kronecker product of one matrix for each axis. */
function kronecker(axes: readonly Dense[]): Dense {
  const [rows, columns] = [axes[0].rows, axes[0].columns].map((side) =>
    cubeIndices(side, axes.length),
  );
  return matrixOf(rows.length, columns.length, (i, j) =>
    axes.reduce((product, matrix, a) => product * entryOf(matrix, rows[i][a], columns[j][a]), 1),
  );
}

/** What the k-point rule misses of ∫ φᵢ φⱼ, or with two axes of ∫ ∂ₐφᵢ ∂ᵦφⱼ, on the reference cell. */
function missedByRule({ line, degree, domain }: Space, a = -1, b = -1): Float64Array {
  const side = degree + 1;
  const sampled = range(domain.cellDimension).map((axis) => {
    const [left, right] = [a, b].map((derived) => (derived === axis ? line.slopes : line.values));
    return matrixOf(side, side, (i, j) =>
      line.weights.reduce(
        (total, w, q) => total + w * entryOf(left, q, i) * entryOf(right, q, j),
        0,
      ),
    );
  });
  const exact = kronecker(
    sampled.map((matrix, axis) => (axis === a || axis === b ? matrix : line.mass)),
  );
  const { value } = kronecker(sampled);
  return exact.value.map((entry, k) => entry - value[k]);
}

/**
 * K and M: the k-point rule, as the primal step has it, plus what that rule misses on the cell with its mean
 * metric. On a parallelogram that is the exact integral. On any cell it is at least the k-point rule,
 * which the steps need to be stable, and which k + 1 points would not ensure.
 */
function assemble(space: Space): { stiffness: Csr; mass: Csr } {
  const { domain, line, nodes, cellNodes, weights, pointsPerCell: points } = space;
  const d = domain.cellDimension;
  const axes = range(d);
  const size = cellNodes.length / domain.cells;
  const values = kronecker(axes.map(() => line.values)).value;
  const slopes = axes.map(
    (a) => kronecker(axes.map((b) => (a === b ? line.slopes : line.values))).value,
  );
  const missedMass = missedByRule(space);
  const missed = axes.flatMap((a) => axes.map((b) => missedByRule(space, a, b)));
  const stiffness = csrFromCells(nodes, [{ nodesPerCell: size, nodes: cellNodes }]);
  const mass = { ...stiffness, value: stiffness.value.slice() };
  const [gradients, samples] = [dense(d * points, size), dense(points, size)];
  const [cellStiffness, cellMass] = [dense(size, size), dense(size, size)];
  const mean = new Float64Array(d * d);
  for (let cell = 0; cell < domain.cells; cell++) {
    let volume = 0;
    mean.fill(0);
    gradients.value.fill(0);
    for (let q = 0; q < points; q++) {
      const weight = weights[cell * points + q];
      const root = Math.sqrt(weight);
      const factors = metricAt(space, cell * points + q);
      volume += weight;
      for (let j = 0; j < size; j++) samples.value[q * size + j] = root * values[q * size + j];
      for (let c = 0; c < d; c++) {
        for (let a = 0; a <= c; a++) {
          const factor = factors[c * d + a];
          for (let b = 0; b <= c; b++) mean[a * d + b] += weight * factor * factors[c * d + b];
          for (let j = 0; j < size; j++)
            gradients.value[(c * points + q) * size + j] += root * factor * slopes[a][q * size + j];
        }
      }
    }
    denseProduct(cellStiffness, gradients, gradients, { transposeA: true });
    denseProduct(cellMass, samples, samples, { transposeA: true });
    missed.forEach((part, ab) => addScaled(cellStiffness.value, mean[ab], part));
    addScaled(cellMass.value, volume, missedMass);
    const own = cellNodes.subarray(cell * size, (cell + 1) * size);
    addBlock(stiffness, own, cellStiffness.value);
    addBlock(mass, own, cellMass.value);
  }
  return { stiffness, mass };
}

export function shiftedFactors(
  space: Space,
  { rows, width, shifts }: ShiftedSystems,
  threads?: number,
): ShiftedSolver {
  const { stiffness, mass } = assemble(space);
  const factors = new ShiftedCholesky({ stiffness, mass: mass.value, shifts, threads });
  return {
    solve: (first, end) => factors.solve(rows, width, first, end),
    mass: (out, x) => multiply(out, mass, x),
  };
}
