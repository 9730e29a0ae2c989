import { BoxTree, cellBoxes, cellCount, cellShapes } from "@np/core/mesh";
import { referenceCells, turnTetrahedra } from "@np/core/mesh";
import type { CellBlock, CellType, Mesh } from "@np/core/mesh";
import { determinant } from "./polytope.js";

/** Boxes, and a tree that finds them. */
export interface IndexedBoxes {
  readonly boxes: Float64Array;
  readonly tree: BoxTree;
}

/** The cells of a mesh in one list, whatever their blocks. */
export class CellTable {
  readonly count: number;
  readonly types: CellType[] = [];
  /** The nodes of cell c are `nodes[start[c]]` up to `start[c + 1]`. */
  readonly start: Int32Array;
  readonly nodes: Int32Array;
  private cachedBoxes?: Float64Array;
  private cachedNodeBoxes?: IndexedBoxes;

  /** @param firstCut Where the cells of a layer that was cut from a grid begin. */
  constructor(
    readonly mesh: Mesh,
    private readonly firstCut: number = Infinity,
  ) {
    this.count = cellCount(mesh);
    this.start = new Int32Array(this.count + 1);
    this.nodes = new Int32Array(mesh.cells.reduce((sum, { nodes }) => sum + nodes.length, 0));
    let cell = 0;
    for (const { type, nodes } of mesh.cells) {
      const size = cellShapes[type].nodes;
      this.nodes.set(nodes, this.start[cell]);
      for (let at = 0; at < nodes.length; at += size, cell++) {
        this.start[cell + 1] = this.start[cell] + size;
        this.types.push(type);
      }
    }
  }

  /** The lowest and then the highest corner, cell after cell. */
  get boxes(): Float64Array {
    return (this.cachedBoxes ??= cellBoxes(this.mesh));
  }

  nodesOf(cell: number): Int32Array {
    return this.nodes.subarray(this.start[cell], this.start[cell + 1]);
  }

  /** Whether any node of a cell has a mark. */
  touches(cell: number, marks: Uint8Array): boolean {
    for (let k = this.start[cell]; k < this.start[cell + 1]; k++) {
      if (marks[this.nodes[k]]) return true;
    }
    return false;
  }

  /** The longest side of a cell's box: what h means in this package. */
  size(cell: number): number {
    const { boxes, mesh } = this;
    let longest = 0;
    for (let a = 0, at = 2 * mesh.dimension * cell; a < mesh.dimension; a++, at++) {
      longest = Math.max(longest, boxes[at + mesh.dimension] - boxes[at]);
    }
    return longest;
  }

  /**
   * The size that a rule must resolve. Cutting leaves many slivers, whose errors are as small as
   * their measures and of either sign, so they count as well-shaped cells of the same measure.
   */
  resolution(cell: number): number {
    if (cell < this.firstCut) return this.size(cell);
    return this.affineJacobian(cell) ** (1 / this.mesh.dimension) || this.size(cell);
  }

  /** For each node, the box round all its cells. */
  get nodeBoxes(): IndexedBoxes {
    if (this.cachedNodeBoxes) return this.cachedNodeBoxes;
    const { boxes, nodes, start } = this;
    const { dimension, coordinates } = this.mesh;
    const out = new Float64Array(2 * coordinates.length);
    for (let k = 0; k < out.length; k++) {
      out[k] = k % (2 * dimension) < dimension ? Infinity : -Infinity;
    }
    for (let cell = 0; cell < this.count; cell++) {
      for (let k = start[cell]; k < start[cell + 1]; k++) {
        widen(out, 2 * dimension * nodes[k], boxes, 2 * dimension * cell, dimension);
      }
    }
    return (this.cachedNodeBoxes = { boxes: out, tree: new BoxTree(dimension, out) });
  }

  /** Which of a cell's nodes lie at the ends of its reference axes. */
  axisCorners(cell: number): readonly number[] {
    return referenceCells[this.types[cell]].simplex ? SIMPLEX_AXES : CUBE_AXES;
  }

  /** The Jacobian of a cell whose map is affine, and 0 for any other. */
  affineJacobian(cell: number): number {
    const { dimension, coordinates } = this.mesh;
    const { positions } = referenceCells[this.types[cell]];
    const { nodes } = this;
    const first = this.start[cell];
    const origin = dimension * nodes[first];
    const ends = this.axisCorners(cell);
    const slack = 1e-12 * this.size(cell);
    for (let a = 0; a < dimension; a++) {
      const from = coordinates[origin + a];
      for (let r = 0; r < dimension; r++) {
        edges[dimension * r + a] = coordinates[dimension * nodes[first + ends[r]] + a] - from;
      }
      for (let n = 2; n < positions.length; n++) {
        let miss = coordinates[dimension * nodes[first + n] + a] - from;
        for (let r = 0; r < dimension; r++) miss -= positions[n][r] * edges[dimension * r + a];
        if (Math.abs(miss) > slack + 8 * Number.EPSILON * Math.abs(from)) return 0;
      }
    }
    return Math.abs(determinant(edges, dimension));
  }
}

const [SIMPLEX_AXES, CUBE_AXES] = [
  [1, 2, 3],
  [1, 3, 4],
];
const edges = new Float64Array(9);

/** Widens the box that starts at `out[to]` to hold the one at `boxes[from]`. */
export function widen(
  out: Float64Array,
  to: number,
  boxes: Float64Array,
  from: number,
  dimension: number,
): void {
  for (let a = 0, b = dimension; a < dimension; a++, b++) {
    if (boxes[from + a] < out[to + a]) out[to + a] = boxes[from + a];
    if (boxes[from + b] > out[to + b]) out[to + b] = boxes[from + b];
  }
}

/**
 * Numbers each tetrahedron so that its halves are well shaped. A slight shear settles ties by
 * direction, so opposite cells of a grid are halved alike, which keeps planes exact.
 */
export function readyToHalve(mesh: Mesh): Mesh {
  if (mesh.dimension < 3) return mesh;
  const sheared = mesh.coordinates.map(
    (x, k, all) => x + 1e-3 * (1 + (k % 3)) * all[k % 3 < 2 ? k + 1 : k - 2],
  );
  const positions = { dimension: mesh.dimension, coordinates: sheared };
  return { ...mesh, cells: mesh.cells.map((block) => turnTetrahedra(positions, block)) };
}

/** The blocks of the cells for which a test holds. */
export function keepCells(mesh: Mesh, keep: (cell: number) => boolean): CellBlock[] {
  let first = 0;
  return mesh.cells.map(({ type, nodes }) => {
    const size = cellShapes[type].nodes;
    const kept = nodes.filter((_, k) => keep(first + Math.floor(k / size)));
    first += nodes.length / size;
    return { type, nodes: kept };
  });
}
