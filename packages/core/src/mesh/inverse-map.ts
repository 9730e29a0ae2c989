import type { CellType, Point } from "./api.js";
import { cellBasis, sampleBasis, type Basis, type BasisSample } from "./basis.js";
import { CellMap } from "./cell-map.js";
import type { Positions } from "./coordinates.js";
import { referenceCells, referenceCentre } from "./reference-cells.js";

/** (a − o) × (b − o) · (c − o), for points named by where they start in `p`, and c in `q`. */
function tripleProduct(
  p: Float64Array,
  o: number,
  a: number,
  b: number,
  q: ArrayLike<number>,
  c: number,
): number {
  const ax = p[a] - p[o];
  const ay = p[a + 1] - p[o + 1];
  const az = p[a + 2] - p[o + 2];
  const bx = p[b] - p[o];
  const by = p[b + 1] - p[o + 1];
  const bz = p[b + 2] - p[o + 2];
  return (
    (ay * bz - az * by) * (q[c] - p[o]) +
    (az * bx - ax * bz) * (q[c + 1] - p[o + 1]) +
    (ax * by - ay * bx) * (q[c + 2] - p[o + 2])
  );
}

/** Inverts the map of the cells of one block by Newton's method. */
export class Inverter {
  readonly xi = new Float64Array(3);
  private readonly map: CellMap;
  private readonly basis: Basis;
  private readonly centre: Point;
  private readonly start: BasisSample;
  private readonly sample: BasisSample;
  private readonly gap = new Float64Array(3);
  private readonly simplex: boolean;

  constructor(
    private readonly mesh: Positions,
    private readonly type: CellType,
  ) {
    this.map = new CellMap(mesh, type);
    this.basis = cellBasis(type);
    this.centre = referenceCentre(type);
    this.start = sampleBasis(this.basis, this.centre);
    this.sample = sampleBasis(this.basis, this.centre);
    this.simplex = referenceCells[type].simplex;
  }

  /** Sets `xi` for x in the k-th cell, and returns by how many cell sizes x misses it. */
  invert(nodes: Int32Array, k: number, x: ArrayLike<number>): number {
    if (this.type === "tet4") return this.invertTetrahedron(nodes, 4 * k, x);
    const { map, basis, xi, gap } = this;
    const { dimension } = basis;
    const { duals } = map;
    const affine = this.simplex && basis.degree === 1;
    map.load(nodes, k * basis.positions.length);
    for (let r = 0; r < dimension; r++) xi[r] = this.centre[r];
    for (let iteration = 0, sample = this.start; iteration < 30; iteration++) {
      map.place(sample.values);
      map.differentiate(sample);
      for (let a = 0; a < this.mesh.dimension; a++) gap[a] = x[a] - map.origin[a] - map.offset[a];
      let moved = 0;
      for (let r = 0; r < dimension; r++) {
        const step = duals[3 * r] * gap[0] + duals[3 * r + 1] * gap[1] + duals[3 * r + 2] * gap[2];
        // Far from a cell its map means nothing, and the iteration must not wander there.
        const next = affine ? xi[r] + step : Math.min(1.5, Math.max(-0.5, xi[r] + step));
        moved += Math.abs(next - xi[r]);
        xi[r] = next;
        for (let a = 0; a < 3; a++) gap[a] -= step * map.tangents[3 * r + a];
      }
      if (affine || moved < 1e-8) return this.miss();
      sample = this.sample;
      basis.evaluate(sample.values, sample.gradients, xi);
    }
    return Infinity;
  }

  /** Cramer's rule, written out: a search tries several tetrahedra for each point. */
  private invertTetrahedron(nodes: Int32Array, first: number, x: ArrayLike<number>): number {
    const p = this.mesh.coordinates;
    const o = 3 * nodes[first];
    const a = 3 * nodes[first + 1];
    const b = 3 * nodes[first + 2];
    const c = 3 * nodes[first + 3];
    const inverse = 1 / tripleProduct(p, o, a, b, p, c);
    this.xi[0] = inverse * tripleProduct(p, o, b, c, x, 0);
    this.xi[1] = inverse * tripleProduct(p, o, c, a, x, 0);
    this.xi[2] = inverse * tripleProduct(p, o, a, b, x, 0);
    return this.miss();
  }

  /** Moves `xi` into the reference cell, and returns the miss. */
  private miss(): number {
    const { xi, gap } = this;
    const { dimension } = this.basis;
    let miss = 0;
    let sum = 0;
    for (let r = 0; r < dimension; r++) {
      miss = Math.max(miss, -xi[r], xi[r] - 1);
      sum += xi[r] = Math.min(1, Math.max(0, xi[r]));
    }
    if (this.simplex && sum > 1) {
      miss = Math.max(miss, sum - 1);
      for (let r = 0; r < dimension; r++) xi[r] /= sum;
    }
    if (miss > 0.499) return Infinity;
    if (dimension === this.mesh.dimension) return miss;
    let size = 0;
    for (let k = 0; k < 3 * dimension; k++) size += this.map.tangents[k] ** 2;
    return miss + Math.sqrt((gap[0] ** 2 + gap[1] ** 2 + gap[2] ** 2) / size);
  }
}
