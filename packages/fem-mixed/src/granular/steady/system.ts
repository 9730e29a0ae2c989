import { cellShapes } from "@np/core/mesh";
import { csrFromCells, entryIndex, type Csr } from "@np/core/sparse";
import type { Body } from "../body.js";

/**
 * A linear system with one or two unknowns at each point, where tied points share theirs. A
 * prescribed unknown keeps its row, as that of the identity, so that one pattern serves all fields.
 */
export class NodalSystem {
  readonly matrix: Csr;
  readonly vector: Float64Array;
  /** The number of each point among those that are not tied to another. */
  readonly index: Int32Array;
  /** For each pair of nodes of each cell, the place of their first entry. */
  private readonly places: Int32Array;
  private cursor = 0;

  constructor(
    { mesh, image }: Body,
    private readonly components: number,
  ) {
    let count = 0;
    const own = image.map((other, point) => (other === point ? count++ : -1));
    const index = (this.index = image.map((other) => own[other]));
    const blocks = mesh.cells.map(({ type, nodes }) => ({
      nodesPerCell: cellShapes[type].nodes,
      nodes: nodes.map((node) => index[node]),
    }));
    const matrix = (this.matrix = csrFromCells(count, blocks, components));
    this.vector = new Float64Array(matrix.rows);
    this.places = new Int32Array(
      blocks.reduce((sum, b) => sum + b.nodes.length * b.nodesPerCell, 0),
    );
    let filled = 0;
    for (const { nodes, nodesPerCell } of blocks) {
      for (let i = 0; i < nodes.length; i++) {
        const first = i - (i % nodesPerCell);
        for (let j = first; j < first + nodesPerCell; j++)
          this.places[filled++] = entryIndex(matrix, nodes[i] * components, nodes[j] * components);
      }
    }
  }

  /** Zeroes the matrix and the vector. Every cell is then to be added, in order. */
  clear(): void {
    this.matrix.value.fill(0);
    this.vector.fill(0);
    this.cursor = 0;
  }

  /** Adds the next cell's block, whose nodes are `node[first]` onwards, and zeroes the block. */
  add(
    block: Float64Array,
    load: Float64Array,
    node: Int32Array,
    first: number,
    size: number,
  ): void {
    const { components, places, index, vector } = this;
    const { value, rowStart } = this.matrix;
    for (let a = 0, k = 0; a < size; a++, this.cursor += size) {
      const row = index[node[first + a]] * components;
      for (let c = 0; c < components; c++) {
        const shift = rowStart[row + c] - rowStart[row];
        vector[row + c] += load[a * components + c];
        load[a * components + c] = 0;
        for (let b = this.cursor; b < this.cursor + size; b++) {
          for (let d = 0; d < components; d++, k++) {
            value[places[b] + shift + d] += block[k];
            block[k] = 0;
          }
        }
      }
    }
  }

  /** Adds a value at each point to the vector. */
  addLoad(values: Float64Array, component: number, factor: number = 1): void {
    const { index, vector, components } = this;
    for (let point = 0; point < values.length; point++)
      vector[index[point] * components + component] += factor * values[point];
  }

  /** Prescribes a component wherever `values`, one per point, is not NaN, times `factor`. */
  hold(values: Float64Array, component: number, factor: number = 1): void {
    const { index, vector, components, matrix } = this;
    const { rowStart, column, value } = matrix;
    for (let point = 0; point < values.length; point++) {
      if (Number.isNaN(values[point])) continue;
      const row = index[point] * components + component;
      const held = factor * values[point];
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
        const mirror = entryIndex(matrix, column[k], row);
        vector[column[k]] -= value[mirror] * held;
        value[k] = value[mirror] = +(column[k] === row);
      }
      vector[row] = held;
    }
  }

  /** Copies one component of `vector` to the points. */
  read(out: Float64Array, component: number): void {
    const { index, vector, components } = this;
    for (let point = 0; point < out.length; point++)
      out[point] = vector[index[point] * components + component];
  }
}
