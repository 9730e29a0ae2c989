import { cellQuadrature, type Space } from "@np/core/elements";
import { cellMeasures, cellShapes, referenceCells, type CellType } from "@np/core/mesh";
import type { Rule } from "@np/core/quadrature";
import { csrFromTriplets, entryIndex, type Csr } from "@np/core/sparse";

/** The mass and stiffness of first-order elements, by quadrature at the corners of the cells. */
export interface CornerMatrices {
  /** The lumped mass of each node. */
  readonly volumes: Float64Array;
  /** The two nodes of each link. */
  readonly links: Int32Array;
  /** Times a mobility γ on the nodes, gives the conductance −∫ k γ ∇φᵢ·∇φⱼ of each link. */
  readonly weights: Csr;
}

function cornerRule(type: CellType): Rule {
  const { positions } = referenceCells[type];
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

/** Integrates over a space whose points are the nodes `nodeOf`, of which there are `size`. */
export function cornerMatrices(
  space: Space,
  nodeOf: Int32Array,
  size: number,
  permeability: Float64Array,
): CornerMatrices {
  const { dimension } = space;
  const measures = cellMeasures(space.mesh);
  const volumes = new Float64Array(size);
  const [low, high, corner, value]: number[][] = [[], [], [], []];
  const lengths = new Float64Array(8);
  cellQuadrature(space, { rule: cornerRule }).forEach(({ cell, nodes, weights, gradients }) => {
    const count = nodes.length;
    let total = 0;
    for (let q = 0; q < count; q++) total += weights[q];
    for (let q = 0; q < count; q++) {
      // The corners alone do not give the volume of a twisted brick.
      const share = (weights[q] / total) * measures[cell];
      volumes[nodeOf[nodes[q]]] += share;
      for (let i = 0; i < count && permeability[cell] > 0; i++) {
        lengths[i] = Math.sqrt(product(gradients, q * count + i, q * count + i, dimension));
        for (let j = 0; j < i && lengths[i] > 0; j++) {
          const first = nodeOf[nodes[i]];
          const second = nodeOf[nodes[j]];
          const overlap = product(gradients, q * count + i, q * count + j, dimension);
          if (first === second || Math.abs(overlap) <= SQUARE * lengths[i] * lengths[j]) continue;
          low.push(Math.min(first, second));
          high.push(Math.max(first, second));
          corner.push(nodeOf[nodes[q]]);
          value.push(-permeability[cell] * share * overlap);
        }
      }
    }
  });
  const pairs = csrFromTriplets({ rows: size, row: low, column: high });
  const links = new Int32Array(2 * pairs.column.length);
  const row = low.map((first, k) => {
    const link = entryIndex(pairs, first, high[k]);
    links[2 * link] = first;
    links[2 * link + 1] = high[k];
    return link;
  });
  const rows = links.length / 2;
  const weights = csrFromTriplets({ rows, columns: size, row, column: corner, value });
  return { volumes, links, weights };
}
