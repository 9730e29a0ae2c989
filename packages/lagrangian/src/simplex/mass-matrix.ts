import { SolveError } from "@np/core";
import { ConjugateGradient } from "@np/core/iterative";
import { gaussRule } from "@np/core/quadrature";
import { diagonalOf } from "@np/core/sparse";
import { meanPower, SPHERES, type Geometry } from "./geometry.js";
import { NodeMatrix, type Solver } from "./node-matrix.js";

/** Exact for two hat functions times r². */
const RADIAL_RULE = gaussRule(3);

/**
 * The matrix ∫ w φₐφ_b, acting alike on each component of a nodal vector. Scaled by its diagonal it
 * is well conditioned on any mesh and for any w > 0, so a solve costs O(n).
 */
export class MassMatrix extends NodeMatrix {
  private readonly scales: Float64Array;
  private readonly scaled: Float64Array;
  private readonly load: Float64Array;
  private readonly line?: Solver;
  private readonly iteration?: ConjugateGradient;

  /** @param held Marks the components that a solve leaves at 0. It is read at each {@link factor}. */
  constructor(
    private readonly cells: Geometry,
    private readonly width: number,
    private readonly held: Uint8Array,
  ) {
    super(cells, 1);
    this.scales = new Float64Array(this.csr.rows);
    this.scaled = new Float64Array(this.csr.value.length);
    this.load = new Float64Array(held.length);
    const operator = (out: Float64Array, x: Float64Array): void => {
      this.product(out, this.scaled, x);
      for (let k = 0; k < out.length; k++) if (held[k]) out[k] = 0;
    };
    if (cells.dimension === 1) this.line = this.symmetricSolver();
    else this.iteration = new ConjugateGradient({ size: held.length, operator, tolerance: 1e-12 });
  }

  /** Fills in the matrix for a weight that is constant in each cell, by default 1. */
  assemble(weights?: Float64Array): void {
    const { size, volumes, radial, nodes, x } = this.cells;
    const { places } = this;
    const value = this.csr.value.fill(0);
    for (let cell = 0, at = 0; cell < volumes.length; cell++) {
      const weight = weights ? weights[cell] : 1;
      if (radial) {
        const from = x[nodes[2 * cell]];
        const length = x[nodes[2 * cell + 1]] - from;
        for (let q = 0; q < 3; q++) {
          const s = RADIAL_RULE.points[q];
          const r = from + s * length;
          const measure = SPHERES[radial] * meanPower(r, r, radial) * length;
          for (let k = 0; k < 4; k++) {
            const hats = k === 0 ? (1 - s) * (1 - s) : k === 3 ? s * s : s * (1 - s);
            value[places[4 * cell + k]] += weight * RADIAL_RULE.weights[q] * measure * hats;
          }
        }
        continue;
      }
      const part = (weight * volumes[cell]) / (size * (size + 1));
      for (let a = 0; a < size; a++)
        for (let b = 0; b < size; b++) value[places[at++]] += a === b ? 2 * part : part;
    }
  }

  /** Fills in the matrix for a weight that is linear in each cell, from its values at the nodes. */
  assembleLinear(weights: Float64Array): void {
    const { size, volumes, nodes } = this.cells;
    const { places } = this;
    const value = this.csr.value.fill(0);
    for (let cell = 0, at = 0, first = 0; cell < volumes.length; cell++, first += size) {
      const part = volumes[cell] / (size * (size + 1) * (size + 2));
      let sum = 0;
      for (let a = first; a < first + size; a++) sum += weights[nodes[a]];
      for (let a = first; a < first + size; a++)
        for (let b = first; b < first + size; b++)
          value[places[at++]] +=
            (a === b ? 2 : 1) * part * (sum + weights[nodes[a]] + weights[nodes[b]]);
    }
  }

  /** out = M x. Call it before {@link factor}, which may overwrite the rows that are held. */
  multiply(out: Float64Array, x: Float64Array): void {
    this.product(out, this.csr.value, x);
  }

  /** Prepares for solves with the values that the matrix has now. */
  factor(): void {
    if (this.line) {
      this.hold(this.held);
      this.line.factor();
      return;
    }
    const { scales, scaled } = this;
    const { rows, rowStart, column, value } = this.csr;
    diagonalOf(scales, this.csr);
    for (let i = 0; i < rows; i++) {
      if (!(scales[i] > 0)) throw new SolveError("a mass matrix is not positive definite");
      scales[i] = 1 / Math.sqrt(scales[i]);
    }
    for (let i = 0, k = 0; i < rows; i++)
      for (; k < rowStart[i + 1]; k++) scaled[k] = scales[i] * value[k] * scales[column[k]];
  }

  /** Improves the guess `x` until M x = b in the components that are not held. */
  solve(x: Float64Array, b: Float64Array): void {
    const { held, load, scales, width } = this;
    for (let k = 0; k < load.length; k++) load[k] = held[k] ? 0 : b[k];
    if (this.line) return this.line.solve(x, load);
    for (let i = 0, k = 0; i < scales.length; i++) {
      for (let c = 0; c < width; c++, k++) {
        load[k] *= scales[i];
        x[k] = held[k] ? 0 : x[k] / scales[i];
      }
    }
    this.iteration?.solve(x, load);
    for (let i = 0, k = 0; i < scales.length; i++)
      for (let c = 0; c < width; c++) x[k++] *= scales[i];
  }

  private product(out: Float64Array, value: Float64Array, x: Float64Array): void {
    const { rows, rowStart, column } = this.csr;
    const { width } = this;
    for (let i = 0, k = 0; i < rows; i++) {
      let first = 0;
      let second = 0;
      let third = 0;
      for (const end = rowStart[i + 1]; k < end; k++) {
        const at = column[k] * width;
        first += value[k] * x[at];
        if (width > 1) second += value[k] * x[at + 1];
        if (width > 2) third += value[k] * x[at + 2];
      }
      out[i * width] = first;
      if (width > 1) out[i * width + 1] = second;
      if (width > 2) out[i * width + 2] = third;
    }
  }
}
