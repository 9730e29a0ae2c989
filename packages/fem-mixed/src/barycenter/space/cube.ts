// Products of one thing for each axis.
import type { Dense } from "@np/core/dense";
import { range } from "@np/core/dense";
import type { CellType } from "@np/core/mesh";

/** The cell that is a product of one, two or three intervals. */
export const CUBES: readonly CellType[] = ["line2", "quad4", "hex8"];

/** The index along each axis of every entry of a cube, the first axis running fastest. */
export function cubeIndices(side: number, dimension: number): number[][] {
  return range(side ** dimension).map((n) =>
    range(dimension).map((a) => Math.floor(n / side ** a) % side),
  );
}

/** The product of one factor for each axis, for every entry of a cube. */
export function cubeProducts(factors: ArrayLike<number>, dimension: number): number[] {
  return cubeIndices(factors.length, dimension).map((index) =>
    index.reduce((product, i) => product * factors[i], 1),
  );
}

/** A tensor product of matrices, with the buffers that it works in. */
export interface TensorMap {
  readonly input: Float64Array;
  /** Maps `input`. The result is overwritten by the next call. */
  apply(): Float64Array;
}

function mapAxis(
  out: Float64Array,
  from: Float64Array,
  { rows, columns, value }: Dense,
  inner: number,
): void {
  const blocks = out.length / (rows * inner);
  out.fill(0);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const factor = value[i * columns + j];
      for (let block = 0; factor !== 0 && block < blocks; block++) {
        const to = (block * rows + i) * inner;
        const at = (block * columns + j) * inner;
        for (let n = 0; n < inner; n++) out[to + n] += factor * from[at + n];
      }
    }
  }
}

/** Applies a matrix along each axis, the first being the fastest in memory. */
export function tensorMap(axes: readonly Dense[]): TensorMap {
  const size = (done: number): number =>
    axes.reduce((product, { rows, columns }, a) => product * (a < done ? rows : columns), 1);
  const buffers = range(axes.length + 1).map((done) => new Float64Array(size(done)));
  return {
    input: buffers[0],
    apply() {
      for (let a = 0, inner = 1; a < axes.length; inner *= axes[a++].rows)
        mapAxis(buffers[a + 1], buffers[a], axes[a], inner);
      return buffers[axes.length];
    },
  };
}
