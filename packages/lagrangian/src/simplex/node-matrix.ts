import { banded, BandedCholesky, BandedLu } from "@np/core/banded";
import type { Operator } from "@np/core/dense";
import { ConjugateGradient, Jacobi } from "@np/core/iterative";
import { csrFromCells, csrOperator, entryIndex, SparseCholesky, SparseLu } from "@np/core/sparse";
import type { Csr } from "@np/core/sparse";
import type { Geometry } from "./geometry.js";

/** Solves systems with a matrix whose values change. Either step may throw a `SolveError`. */
export interface Solver {
  factor(): unknown;
  readonly solve: Operator;
}

/** Newton's method corrects what an iteration stopped at this residual leaves. */
const INEXACT = 1e-4;

/** A sparse matrix that couples the nodes of each cell, with some unknowns at each node. */
export class NodeMatrix {
  readonly csr: Csr;
  /**
   * By cell and pair of corners, where their block begins in `csr.value`. Entry (i, j) of a block
   * is `i * strides[node] + j` further on, for the node of its rows.
   */
  readonly places: Int32Array;
  readonly strides: Int32Array;

  constructor(
    private readonly geometry: Geometry,
    private readonly components: number,
  ) {
    const { nodes, size, x, dimension } = geometry;
    const count = x.length / dimension;
    const csr = (this.csr = csrFromCells(count, [{ nodesPerCell: size, nodes }], components));
    this.strides = new Int32Array(count).map(
      (_, node) => csr.rowStart[node * components + 1] - csr.rowStart[node * components],
    );
    this.places = new Int32Array(nodes.length * size);
    for (let k = 0, at = 0; k < nodes.length; k++)
      for (let b = k - (k % size), end = b + size; b < end; b++)
        this.places[at++] = entryIndex(csr, nodes[k] * components, nodes[b] * components);
  }

  /** Turns the rows and columns of the marked unknowns into those of the identity. */
  hold(held: Uint8Array): void {
    if (!held.includes(1)) return;
    const { rows, rowStart, column, value } = this.csr;
    for (let i = 0, k = 0; i < rows; i++)
      for (; k < rowStart[i + 1]; k++)
        if (held[i] | held[column[k]]) value[k] = column[k] === i ? 1 : 0;
  }

  /** For a positive definite matrix. In 3D, where a factor would be large, it iterates. */
  symmetricSolver(): Solver {
    const { csr } = this;
    if (this.geometry.dimension === 1) return this.bandSolver(BandedCholesky);
    if (this.geometry.dimension === 2) return new SparseCholesky(csr);
    const jacobi = new Jacobi(csr);
    const system = { size: csr.rows, operator: csrOperator(csr), preconditioner: jacobi.solve };
    const iteration = new ConjugateGradient({ ...system, tolerance: INEXACT });
    return { factor: () => jacobi.factor(), solve: (out, b) => iteration.solve(out.fill(0), b) };
  }

  /** For any regular matrix. */
  generalSolver(): Solver {
    return this.geometry.dimension === 1 ? this.bandSolver(BandedLu) : new SparseLu(this.csr);
  }

  /** The nodes of a line are numbered along it, so its matrix is a band. */
  private bandSolver(Factor: typeof BandedCholesky | typeof BandedLu): Solver {
    const { rows, rowStart, column, value } = this.csr;
    const lower = 2 * this.components - 1;
    const band = banded({ size: rows, lower });
    const factor = new Factor(band);
    return {
      factor() {
        for (let i = 0, k = 0; i < rows; i++)
          for (; k < rowStart[i + 1]; k++) band.value[(2 * i + 1) * lower + column[k]] = value[k];
        factor.factor();
      },
      solve: factor.solve,
    };
  }
}
