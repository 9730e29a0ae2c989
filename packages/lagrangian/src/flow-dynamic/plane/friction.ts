import { csrFromTriplets, entryIndex, multiply, SparseCholesky, type Csr } from "@np/core/sparse";
import type { Sheet } from "./sheet.js";

/** L = −∇·(w∇) on the inner nodes, for values that vanish on the edge. */
function laplacian({ columns, size, shares, spacing, initial }: Sheet, weighted: boolean): Csr {
  const [row, column, value]: number[][] = [[], [], []];
  const add = (i: number, j: number, entry: number): void => {
    row.push(i);
    column.push(j);
    value.push(entry);
  };
  for (let node = 0; node < size; node++) {
    add(node, node, 0);
    if (shares[node] < 1) continue;
    for (const step of [-1, 1, -columns, columns]) {
      const weight = weighted ? (initial[node] + initial[node + step]) / 2 : 1;
      const entry = weight / spacing[Math.abs(step) === 1 ? 0 : 1] ** 2;
      add(node, node, entry);
      if (shares[node + step] === 1) add(node, node + step, -entry);
    }
  }
  return csrFromTriplets({ rows: size, row, column, value });
}

/**
 * The matrix ρ₀ + ηL, with η = εΔt, which both components of a step share. It is factored again
 * only when η changes.
 */
export class Friction {
  private readonly laplacian: Csr;
  private readonly matrix: Csr;
  private readonly factors: SparseCholesky;
  private readonly diagonal: Int32Array;
  private viscosity = NaN;

  constructor(
    private readonly sheet: Sheet,
    weighted: boolean,
  ) {
    this.laplacian = laplacian(sheet, weighted);
    this.matrix = { ...this.laplacian, value: this.laplacian.value.slice() };
    this.factors = new SparseCholesky(this.matrix);
    this.diagonal = new Int32Array(sheet.size).map((_, node) =>
      entryIndex(this.matrix, node, node),
    );
  }

  /** Sets η. */
  prepare(viscosity: number): void {
    if (viscosity === this.viscosity) return;
    const { value } = this.matrix;
    const { initial, shares } = this.sheet;
    this.viscosity = NaN;
    for (let k = 0; k < value.length; k++) value[k] = viscosity * this.laplacian.value[k];
    this.diagonal.forEach((k, node) => (value[k] += shares[node] === 1 ? initial[node] : 1));
    this.factors.factor();
    this.viscosity = viscosity;
  }

  /** out = (ρ₀ + ηL)⁻¹ load, and 0 on the edge. The two may be one array. */
  solve(out: Float64Array, load: Float64Array): void {
    const { size, shares } = this.sheet;
    for (const first of [0, size]) {
      const part = out.subarray(first, first + size);
      for (let node = 0; node < size; node++)
        part[node] = shares[node] === 1 ? load[first + node] : 0;
      this.factors.solve(part, part);
    }
  }

  /** out = (ρ₀ + ηL) step. */
  resist(out: Float64Array, step: Float64Array): void {
    this.apply(out, this.matrix, step);
  }

  /** out = L displacement. */
  stretch(out: Float64Array, displacement: Float64Array): void {
    this.apply(out, this.laplacian, displacement);
  }

  private apply(out: Float64Array, matrix: Csr, values: Float64Array): void {
    const { size } = this.sheet;
    for (const first of [0, size])
      multiply(out.subarray(first, first + size), matrix, values.subarray(first, first + size));
  }
}
