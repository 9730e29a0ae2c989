import { Factor, pivotFloor, rowScale, singular } from "./factor.js";
import { requireSquare, type Dense } from "./matrix.js";

/** LU factorisation of a full matrix, with scaled rows and partial pivoting. */
export class DenseLu extends Factor {
  private readonly lu: Float64Array;
  private readonly scale: Float64Array;
  private readonly columnSize: Float64Array;
  private readonly swap: Int32Array;

  constructor(private readonly matrix: Dense) {
    super(requireSquare(matrix));
    this.lu = new Float64Array(this.size ** 2);
    this.scale = new Float64Array(this.size);
    this.columnSize = new Float64Array(this.size);
    this.swap = new Int32Array(this.size);
  }

  private load(): void {
    const { size: n, lu, scale, columnSize } = this;
    const { value } = this.matrix;
    for (let j = 0; j < n; j++) columnSize[j] = 0;
    for (let i = 0; i < n; i++) {
      let largest = 0;
      for (let j = 0; j < n; j++) largest = Math.max(largest, Math.abs(value[i * n + j]));
      scale[i] = rowScale(i, largest);
      for (let j = 0; j < n; j++) {
        lu[i * n + j] = scale[i] * value[i * n + j];
        columnSize[j] = Math.max(columnSize[j], Math.abs(lu[i * n + j]));
      }
    }
  }

  protected decompose(): void {
    this.load();
    const { size: n, lu, columnSize, swap } = this;
    for (let k = 0; k < n; k++) {
      let best = k;
      for (let i = k + 1; i < n; i++) {
        if (Math.abs(lu[i * n + k]) > Math.abs(lu[best * n + k])) best = i;
      }
      const pivot = lu[best * n + k];
      if (!(Math.abs(pivot) > pivotFloor(n) * columnSize[k])) throw singular(k, pivot);
      swap[k] = best;
      for (let j = 0; best !== k && j < n; j++) {
        const held = lu[k * n + j];
        lu[k * n + j] = lu[best * n + j];
        lu[best * n + j] = held;
      }
      for (let i = k + 1; i < n; i++) {
        const multiple = (lu[i * n + k] /= pivot);
        for (let j = k + 1; j < n; j++) lu[i * n + j] -= multiple * lu[k * n + j];
      }
    }
  }

  protected substitute(x: Float64Array, b: Float64Array): void {
    const { size: n, lu, scale, swap } = this;
    for (let i = 0; i < n; i++) x[i] = scale[i] * b[i];
    for (let i = 0; i < n; i++) {
      let sum = x[swap[i]];
      x[swap[i]] = x[i];
      for (let j = 0; j < i; j++) sum -= lu[i * n + j] * x[j];
      x[i] = sum;
    }
    for (let i = n - 1; i >= 0; i--) {
      let sum = x[i];
      for (let j = i + 1; j < n; j++) sum -= lu[i * n + j] * x[j];
      x[i] = sum / lu[i * n + i];
    }
  }
}
