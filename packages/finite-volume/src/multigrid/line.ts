import { BandedCholesky, blockTridiagonal, type Banded } from "@np/core/banded";
import type { LinearSolver } from "./api.js";
import { packed, type Level } from "./level.js";

/** The direct solve of one dimension, where the matrix is block tridiagonal. */
export class LineSolver implements LinearSolver {
  private readonly matrix: Banded;
  private readonly cholesky: BandedCholesky;
  private readonly interleaved: Float64Array;
  private readonly components: number;

  constructor(
    private readonly level: Level,
    private readonly nodes: number,
    cyclic: boolean,
  ) {
    this.components = level.diagonal.length / nodes;
    this.matrix = blockTridiagonal({ blocks: nodes, blockSize: this.components, cyclic });
    this.cholesky = new BandedCholesky(this.matrix);
    this.interleaved = new Float64Array(this.matrix.size);
  }

  factor(): void {
    const { nodes, components: n } = this;
    const { diagonal, weights } = this.level;
    const { value, lower } = this.matrix;
    for (let node = 0; node < nodes; node++) {
      const before = (node || nodes) - 1;
      for (let i = 0; i < n; i++) {
        const own = (node * n + i) * (2 * lower + 1) + lower - i;
        for (let j = 0; j < n; j++) {
          const entry = nodes * packed(i, j);
          value[own + j - n] = -weights[entry + before];
          value[own + j + n] = -weights[entry + node];
          value[own + j] = weights[entry + before] + weights[entry + node];
        }
        value[own + i] += diagonal[i * nodes + node];
      }
    }
    this.cholesky.factor();
  }

  solve(out: Float64Array, b: Float64Array): number {
    const { nodes, components: n, interleaved } = this;
    for (let i = 0; i < n; i++)
      for (let k = 0; k < nodes; k++) interleaved[k * n + i] = b[i * nodes + k];
    this.cholesky.solve(interleaved, interleaved);
    for (let i = 0; i < n; i++)
      for (let k = 0; k < nodes; k++) out[i * nodes + k] = interleaved[k * n + i];
    return 1;
  }
}
