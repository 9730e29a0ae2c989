import { requireCount } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import type { Point } from "../mesh/api.js";
import { numberedBlocks } from "../mesh/cells.js";
import { csrFromCells, entryIndex, type Csr } from "../sparse/index.js";
import type { CellValues } from "./cell-values.js";
import type { Quadrature } from "./quadrature.js";
import type { Space } from "./space.js";

/**
 * Adds one cell's share to a square matrix, row after row, and to a vector. Both come zeroed, and
 * component c of the cell's n-th node has the index `n * components + c`.
 */
export type CellKernel = (matrix: Float64Array, vector: Float64Array, cell: CellValues) => void;

/** A coefficient: a number, or a function of position. */
export type Coefficient = number | ((x: Point) => number);

/**
 * A matrix and a vector on a space, to be assembled again and again. The pattern and the place of
 * every entry are found once. Component c of a node is the unknown `node * components + c`.
 */
export class Assembly {
  readonly matrix: Csr;
  readonly vector: Float64Array;
  /** For each pair of nodes of each cell, how far into the first's rows the second's columns begin. */
  private readonly offsets: Int32Array;
  private readonly firstOffset: Int32Array;
  private readonly locals = new Map<number, [Float64Array, Float64Array]>();

  constructor(
    private readonly space: Space,
    private readonly components: number = 1,
  ) {
    requireCount(components, ["components"]);
    const matrix = (this.matrix = csrFromCells(space.size, space.blocks, components));
    this.vector = new Float64Array(matrix.rows);
    const pairs = space.blocks.reduce((sum, b) => sum + b.nodes.length * b.nodesPerCell, 0);
    this.offsets = new Int32Array(pairs);
    this.firstOffset = new Int32Array(space.mesh.sourceCells.length);
    let filled = 0;
    numberedBlocks(space.mesh).forEach(({ first, end }, b) => {
      const { nodes, nodesPerCell } = space.blocks[b];
      const size = nodesPerCell * components;
      this.locals.set(nodesPerCell, [new Float64Array(size * size), new Float64Array(size)]);
      for (let cell = first, at = 0; cell < end; cell++, at += nodesPerCell) {
        this.firstOffset[cell] = filled;
        for (let i = at; i < at + nodesPerCell; i++) {
          const row = nodes[i] * components;
          for (let j = at; j < at + nodesPerCell; j++) {
            const place = entryIndex(matrix, row, nodes[j] * components);
            this.offsets[filled++] = place - matrix.rowStart[row];
          }
        }
      }
    });
  }

  /** Sets the matrix and the vector to zero. */
  clear(): this {
    this.matrix.value.fill(0);
    this.vector.fill(0);
    return this;
  }

  /** Adds what the kernel gives on each cell or facet of a quadrature. */
  add(quadrature: Quadrature, kernel: CellKernel): this {
    if (quadrature.space !== this.space) {
      throw new InputError("belongs to another space; make both from one", ["quadrature"]);
    }
    const { components, offsets, vector } = this;
    const { rowStart, value } = this.matrix;
    quadrature.forEach((cell) => {
      const { nodes } = cell;
      const [block, load] = this.locals.get(nodes.length) as [Float64Array, Float64Array];
      kernel(block.fill(0), load.fill(0), cell);
      for (let n = 0, k = 0; n < nodes.length; n++) {
        const first = this.firstOffset[cell.cell] + n * nodes.length;
        for (let c = 0; c < components; c++) {
          const row = nodes[n] * components + c;
          vector[row] += load[n * components + c];
          for (let pair = first; pair < first + nodes.length; pair++) {
            const place = rowStart[row] + offsets[pair];
            for (let d = 0; d < components; d++) value[place + d] += block[k++];
          }
        }
      }
    });
    return this;
  }
}

function weightAt(coefficient: Coefficient, { weights, positions }: CellValues, q: number): number {
  return weights[q] * (typeof coefficient === "number" ? coefficient : coefficient(positions[q]));
}

function requireScalar(vector: Float64Array, { nodes }: CellValues): number {
  if (vector.length === nodes.length) return nodes.length;
  throw new InputError("this kernel is for one component; write one of your own for several");
}

/** The kernel of the weighted products of the basis functions, or of their gradients. */
function gramKernel(coefficient: Coefficient, table: "values" | "gradients"): CellKernel {
  return (matrix, vector, cell) => {
    const size = requireScalar(vector, cell);
    const of = cell[table];
    const width = table === "values" ? 1 : cell.dimension;
    for (let q = 0; q < cell.weights.length; q++) {
      const weight = weightAt(coefficient, cell, q);
      const first = q * size * width;
      for (let i = 0; i < size; i++) {
        const at = first + i * width;
        const x = weight * of[at];
        const y = width > 1 ? weight * of[at + 1] : 0;
        const z = width > 2 ? weight * of[at + 2] : 0;
        for (let j = i, k = at; j < size; j++, k += width) {
          let sum = x * of[k];
          if (width > 1) sum += y * of[k + 1];
          if (width > 2) sum += z * of[k + 2];
          matrix[i * size + j] += sum;
          if (j > i) matrix[j * size + i] += sum;
        }
      }
    }
  };
}

/** Adds ∫ k ∇φᵢ·∇φⱼ to the matrix. */
export function kernelStiffness(coefficient: Coefficient = 1): CellKernel {
  return gramKernel(coefficient, "gradients");
}

/** Adds ∫ k φᵢ φⱼ to the matrix. */
export function kernelMass(coefficient: Coefficient = 1): CellKernel {
  return gramKernel(coefficient, "values");
}

/** Adds ∫ f φᵢ to the vector. */
export function kernelLoad(source: Coefficient): CellKernel {
  return (_, vector, cell) => {
    const size = requireScalar(vector, cell);
    for (let q = 0; q < cell.weights.length; q++) {
      const weight = weightAt(source, cell, q);
      for (let n = 0; n < size; n++) vector[n] += weight * cell.values[q * size + n];
    }
  };
}
