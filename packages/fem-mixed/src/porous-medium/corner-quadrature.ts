import { cellQuadrature, type Space } from "@np/core/elements";
import { cellMeasures, cellRule, cellShapes, referenceCells, type CellType } from "@np/core/mesh";
import type { Rule } from "@np/core/quadrature";
import { csrFromTriplets, type Csr } from "@np/core/sparse";

/** The mass and stiffness of first-order elements, by quadrature at the corners of the cells. */
export interface CornerMatrices {
  /** The lumped mass of each node. */
  readonly volumes: Float64Array;
  /** The two nodes of each link. */
  readonly links: Int32Array;
  /** By node and link: what a unit mobility γ at the node adds to the conductance −∫ k γ ∇φᵢ·∇φⱼ. */
  readonly weights: Csr;
}

/** The gradients of a simplex are the same at all its corners, so one point stands for them. */
function cornerRule(type: CellType): Rule {
  const { positions, simplex } = referenceCells[type];
  if (simplex) return cellRule(type, 0);
  const weights = new Float64Array(positions.length).fill(1);
  const { dimension } = cellShapes[type];
  return { dimension, points: Float64Array.from(positions.flat()), weights };
}

/** Gradients this close to a right angle do not link their nodes, whatever rounding says. */
const SQUARE = 1e-9;

/** The scalar product of the vectors i and j in a list. */
function product(vectors: Float64Array, i: number, j: number, dimension: number): number {
  let sum = 0;
  for (let a = 0; a < dimension; a++)
    sum += vectors[i * dimension + a] * vectors[j * dimension + a];
  return sum;
}

/** Numbers pairs of nodes as they first come. The links of each lower node form a chain. */
class LinkNumbers {
  count = 0;
  readonly ends: Int32Array;
  private readonly latest: Int32Array;
  private readonly earlier: Int32Array;

  constructor(nodes: number, most: number) {
    this.ends = new Int32Array(2 * most);
    this.latest = new Int32Array(nodes).fill(-1);
    this.earlier = new Int32Array(most);
  }

  numberOf(low: number, high: number): number {
    const { ends, latest, earlier } = this;
    for (let link = latest[low]; link >= 0; link = earlier[link])
      if (ends[2 * link + 1] === high) return link;
    const link = this.count++;
    ends[2 * link] = low;
    ends[2 * link + 1] = high;
    earlier[link] = latest[low];
    return (latest[low] = link);
  }
}

/** Integrates over a space whose points are the nodes `nodeOf`, of which there are `size`. */
export function cornerMatrices(
  space: Space,
  nodeOf: Int32Array,
  size: number,
  permeability: Float64Array,
): CornerMatrices {
  const { dimension, mesh } = space;
  // The corners alone do not give the volume of a twisted brick.
  const hasCubes = mesh.cells.some(({ type }) => !referenceCells[type].simplex);
  const measures = hasCubes ? cellMeasures(mesh) : undefined;
  const volumes = new Float64Array(size);
  // At a corner of any cell, d + 1 functions have a gradient.
  const pairs = (dimension * (dimension + 1)) / 2;
  const most = mesh.cells.reduce((sum, { nodes }) => sum + pairs * nodes.length, 0);
  const links = new LinkNumbers(size, most);
  const [row, column, value] = [new Int32Array(most), new Int32Array(most), new Float64Array(most)];
  const squares = new Float64Array(8);
  let filled = 0;
  cellQuadrature(space, { rule: cornerRule }).forEach(({ cell, nodes, weights, gradients }) => {
    const count = nodes.length;
    const corners = count / weights.length;
    let total = 0;
    for (let q = 0; q < weights.length; q++) total += weights[q];
    for (let q = 0; q < weights.length; q++) {
      const share = (measures ? (weights[q] / total) * measures[cell] : total) / corners;
      for (let n = q; n < q + corners; n++) volumes[nodeOf[nodes[n]]] += share;
      for (let i = 0; i < count && permeability[cell] > 0; i++) {
        squares[i] = product(gradients, q * count + i, q * count + i, dimension);
        for (let j = 0; j < i && squares[i] > 0; j++) {
          const first = nodeOf[nodes[i]];
          const second = nodeOf[nodes[j]];
          const overlap = product(gradients, q * count + i, q * count + j, dimension);
          if (first === second || overlap ** 2 <= SQUARE ** 2 * squares[i] * squares[j]) continue;
          const link = links.numberOf(Math.min(first, second), Math.max(first, second));
          for (let n = q; n < q + corners; n++, filled++) {
            row[filled] = nodeOf[nodes[n]];
            column[filled] = link;
            value[filled] = -permeability[cell] * share * overlap;
          }
        }
      }
    }
  });
  const weights = csrFromTriplets({
    rows: size,
    columns: links.count,
    row: row.subarray(0, filled),
    column: column.subarray(0, filled),
    value: value.subarray(0, filled),
  });
  return { volumes, links: links.ends.slice(0, 2 * links.count), weights };
}

/** Writes the conductance of each link, for a mobility on the nodes. Empty nodes cost nothing. */
export function cornerConductances(out: Float64Array, weights: Csr, mobility: Float64Array): void {
  const { rows, rowStart, column, value } = weights;
  out.fill(0);
  for (let node = 0; node < rows; node++) {
    const own = mobility[node];
    if (own === 0) continue;
    for (let k = rowStart[node]; k < rowStart[node + 1]; k++) out[column[k]] += own * value[k];
  }
}
