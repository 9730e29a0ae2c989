import { InputError } from "../errors/errors.js";
import { formatPoint } from "../errors/format.js";
import type { Point } from "../mesh/api.js";
import { cellBasis, sampleBasis, type BasisSample } from "../mesh/basis.js";
import { CellMap } from "../mesh/cell-map.js";
import { cellShapes } from "../mesh/cell-types.js";
import { numberedBlocks, type NumberedBlock } from "../mesh/cells.js";
import type { Rule } from "../quadrature/index.js";
import type { ElementBlock, Space } from "./space.js";

/** The basis of one cell at its quadrature points. The arrays are reused for the next cell. */
export interface CellValues {
  /** The cell's number in the space's mesh. */
  readonly cell: number;
  /** Coordinates per position, gradient and normal. */
  readonly dimension: number;
  /** The cell's nodes in the space, one per basis function. */
  readonly nodes: Int32Array;
  /** For each point, the length, area or volume that it stands for. */
  readonly weights: Float64Array;
  /** The position of each point. */
  readonly positions: readonly Point[];
  /** Function n at point q is `values[q * nodes.length + n]`. */
  readonly values: Float64Array;
  /** Its derivative along axis a is `gradients[(q * nodes.length + n) * dimension + a]`. */
  readonly gradients: Float64Array;
  /** On a facet, the unit normal out of the cell at each point; else empty. */
  readonly normals: readonly Point[];
}

/** Maps one rule onto the cells of one block. */
export class MappedRule implements CellValues {
  cell: number = -1;
  readonly dimension: number;
  readonly nodes: Int32Array;
  readonly weights: Float64Array;
  readonly positions: number[][];
  readonly values: Float64Array;
  readonly gradients: Float64Array;
  readonly normals: number[][];
  private readonly cells: NumberedBlock;
  private readonly elements: ElementBlock;
  private readonly map: CellMap;
  private readonly geometry: BasisSample[];
  private readonly slopes: Float64Array[];
  private readonly affine: boolean;

  constructor(
    space: Space,
    block: number,
    private readonly rule: Rule,
    /** For a rule on a facet: its outward normal on the reference cell, as long as the facet is large. */
    private readonly outward?: Point,
  ) {
    this.cells = numberedBlocks(space.mesh)[block];
    this.elements = space.blocks[block];
    const { type } = this.cells;
    const { basis, nodesPerCell } = this.elements;
    const points = Array.from(rule.weights, (_, q) => rule.points.subarray(q * rule.dimension));
    const samples = points.map((xi) => sampleBasis(basis, xi));
    const vectors = (): number[][] =>
      points.map(() => new Array<number>(space.dimension).fill(0.5));
    const shape = cellBasis(type);
    this.dimension = space.dimension;
    this.nodes = new Int32Array(nodesPerCell);
    this.weights = new Float64Array(points.length);
    this.positions = vectors();
    this.normals = outward ? vectors() : [];
    this.values = new Float64Array(points.length * nodesPerCell);
    samples.forEach(({ values }, q) => this.values.set(values, q * nodesPerCell));
    this.gradients = new Float64Array(this.values.length * space.dimension);
    this.slopes = samples.map(({ gradients }) => gradients);
    this.geometry = points.map((xi) => sampleBasis(shape, xi));
    this.map = new CellMap(space.mesh, type);
    this.affine = cellShapes[type].nodes === cellShapes[type].dimension + 1;
  }

  /** Fills the arrays for a cell, from the mesh's present coordinates. */
  load(cell: number): this {
    const { map, dimension, nodes, weights, geometry } = this;
    const k = cell - this.cells.first;
    this.cell = cell;
    for (let n = 0; n < nodes.length; n++) nodes[n] = this.elements.nodes[k * nodes.length + n];
    map.load(this.cells.nodes, k * geometry[0].values.length);
    for (let q = 0, ratio = 0; q < weights.length; q++) {
      const x = this.positions[q];
      map.place(geometry[q].values);
      for (let a = 0; a < dimension; a++) x[a] = map.origin[a] + map.offset[a];
      if (q === 0 || !this.affine) ratio = map.differentiate(geometry[q]);
      if (!(ratio > 0)) {
        const place = formatPoint(x);
        throw new InputError(`the ${this.cells.type} cell at ${place} is folded over; mesh again`);
      }
      weights[q] = this.rule.weights[q] * ratio * (this.outward ? this.turn(q, this.outward) : 1);
      this.pushForward(q);
    }
    return this;
  }

  /** ∇φ = Σᵣ ∂φ/∂ξᵣ ∇ξᵣ. */
  private pushForward(q: number): void {
    const { dimension, gradients } = this;
    const { duals } = this.map;
    const size = this.nodes.length;
    const slopes = this.slopes[q];
    const own = this.rule.dimension;
    for (let a = 0; a < dimension; a++) {
      const first = duals[a];
      const second = duals[3 + a];
      const third = duals[6 + a];
      for (let k = 0, at = q * size * dimension + a; k < slopes.length; k += own, at += dimension) {
        let sum = slopes[k] * first;
        if (own > 1) sum += slopes[k + 1] * second;
        if (own > 2) sum += slopes[k + 2] * third;
        gradients[at] = sum;
      }
    }
  }

  /** Sets the normal by Nanson's formula, and returns the factor that it puts on the measure. */
  private turn(q: number, outward: Point): number {
    const normal = this.normals[q];
    let squared = 0;
    for (let a = 0; a < this.dimension; a++) {
      normal[a] = 0;
      for (let r = 0; r < outward.length; r++) normal[a] += outward[r] * this.map.duals[3 * r + a];
      squared += normal[a] ** 2;
    }
    const length = Math.sqrt(squared);
    for (let a = 0; a < this.dimension; a++) normal[a] /= length;
    return length;
  }
}
