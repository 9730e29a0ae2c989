import { cellBasis, cellHalves, cellShapes, referenceCells } from "@np/core/mesh";
import type { CellType, Point } from "@np/core/mesh";
import type { Rule } from "@np/core/quadrature";
import { writeRecord, type PairWorkspace } from "./records.js";

/** A cell type as the kernels have it. */
export interface Shape {
  readonly address: number;
  readonly stride: number;
  readonly couples: number;
  /** Sub-cells in its tree. */
  readonly size: number;
}

/** The number of sub-cells on the first `levels` levels of a tree. */
export function treeSize(dimension: number, levels: number): number {
  return (2 ** (dimension * levels) - 1) / (2 ** dimension - 1);
}

/** The image of ξ in a sub-cell, which is given by the images of 0 and of the unit vectors. */
function place(
  out: number[],
  frame: readonly Point[],
  xi: ArrayLike<number>,
  at: number,
): number[] {
  const [origin] = frame;
  for (let a = 0; a < origin.length; a++) {
    out[a] = origin[a];
    for (let r = 0; r < origin.length; r++) out[a] += xi[at + r] * (frame[r + 1][a] - origin[a]);
  }
  return out;
}

/** Tabulates a rule and the basis on every sub-cell, with derivatives if some cell is not affine. */
export function writeShape(
  workspace: PairWorkspace,
  type: CellType,
  rule: Rule,
  { levels, curved }: { levels: number; curved: boolean },
): Shape {
  const { dimension, nodes } = cellShapes[type];
  const { positions, simplex } = referenceCells[type];
  const points = rule.weights.length;
  const [stride, couples] = [4 * Math.ceil(nodes / 4), Math.ceil(points / 2)];
  const size = treeSize(dimension, levels);
  const weights = workspace.float64(2 * size * couples);
  const values = workspace.float64(weights.length * stride);
  const slopes = workspace.float64(curved ? 3 * weights.length * nodes : 0);

  const frameNodes = (simplex ? [0, 1, 2, 3] : [0, 1, 3, 4]).slice(0, dimension + 1);
  const halves = cellHalves(type).map((half) => frameNodes.map((n) => half[n]));
  const cells = [{ frame: frameNodes.map((n) => positions[n]), share: 1 }];
  const basis = cellBasis(type);
  const [heights, gradients] = [new Float64Array(nodes), new Float64Array(nodes * dimension)];
  const xi: number[] = [];
  for (let k = 0; k < size; k++) {
    const { frame, share } = cells[k];
    for (const half of cells.length < size ? halves : []) {
      cells.push({ frame: half.map((x) => place([], frame, x, 0)), share: share / halves.length });
    }
    for (let q = 0; q < 2 * couples; q++) {
      const [couple, lane] = [k * couples + (q >> 1), q & 1];
      weights[2 * couple + lane] = q < points ? share * rule.weights[q] : 0;
      place(xi, frame, rule.points, Math.min(q, points - 1) * dimension);
      basis.evaluate(heights, gradients, xi);
      for (let n = 0; n < nodes; n++) {
        values[2 * (couple * stride + n) + lane] = heights[n];
        for (let a = 0; curved && a < dimension; a++) {
          slopes[2 * (3 * (couple * nodes + n) + a) + lane] = gradients[n * dimension + a];
        }
      }
    }
  }
  const fields = { nodes, stride, points, couples, simplex, weights, values, slopes };
  return { address: writeRecord(workspace, {}, fields), stride, couples, size };
}
