import { InputError } from "../errors/errors.js";
import { binary, type Kernels } from "../generated/dense.js";
import { Workspace } from "../wasm/index.js";
import type { Dense } from "./matrix.js";

/** Which factors of a product are read as their transposes. */
export interface Transposition {
  /** @defaultValue false */
  transposeA?: boolean;
  /** @defaultValue false */
  transposeB?: boolean;
}

/** The side of the blocks that pass through the kernel's memory, which therefore never grows. */
const BLOCK = 240;

interface Buffers {
  readonly kernels: Kernels;
  readonly left: Float64Array;
  readonly right: Float64Array;
  readonly sum: Float64Array;
}

let buffers: Buffers | undefined;

function allocate(): Buffers {
  const workspace = new Workspace<Kernels>(binary, 1);
  const block = (): Float64Array => workspace.float64(BLOCK * BLOCK);
  return { kernels: workspace.kernels, left: block(), right: block(), sum: block() };
}

/** Packs a block, from row `top` and column `first` of A or of Aᵀ, in strips of four rows. */
function pack(
  out: Float64Array,
  a: Dense,
  transposed: boolean,
  top: number,
  rows: number,
  first: number,
  depth: number,
): void {
  const { value } = a;
  const rowStep = transposed ? 1 : a.columns;
  const depthStep = transposed ? a.columns : 1;
  for (let i = 0, to = 0; i < rows; i += 4) {
    // A last strip that is not full repeats its last row, whose products are never read.
    const second = Math.min(1, rows - 1 - i) * rowStep;
    const third = Math.min(2, rows - 1 - i) * rowStep;
    const fourth = Math.min(3, rows - 1 - i) * rowStep;
    let from = (top + i) * rowStep + first * depthStep;
    for (const end = to + 4 * depth; to < end; to += 4, from += depthStep) {
      out[to] = value[from];
      out[to + 1] = value[from + second];
      out[to + 2] = value[from + third];
      out[to + 3] = value[from + fourth];
    }
  }
}

function overlap({ value: x }: Dense, { value: y }: Dense): boolean {
  const apart =
    x.byteOffset + x.byteLength <= y.byteOffset || y.byteOffset + y.byteLength <= x.byteOffset;
  return x.buffer === y.buffer && !apart;
}

/** out = A B, in SIMD. `out` must not share memory with either factor. */
export function denseProduct(
  out: Dense,
  a: Dense,
  b: Dense,
  { transposeA = false, transposeB = false }: Transposition = {},
): void {
  const rows = transposeA ? a.columns : a.rows;
  const inner = transposeA ? a.rows : a.columns;
  const innerOfB = transposeB ? b.columns : b.rows;
  const columns = transposeB ? b.rows : b.columns;
  if (inner !== innerOfB || out.rows !== rows || out.columns !== columns) {
    const factors = `${rows} by ${inner} times ${innerOfB} by ${columns}`;
    throw new InputError(`the shapes do not fit: ${factors} into ${out.rows} by ${out.columns}`);
  }
  if (overlap(out, a) || overlap(out, b)) {
    throw new InputError("shares memory with a factor; give it its own", ["out"]);
  }
  const { kernels, left, right, sum } = (buffers ??= allocate());
  const { value } = out;
  for (let top = 0; top < rows; top += BLOCK) {
    const height = Math.min(BLOCK, rows - top);
    for (let side = 0; side < columns; side += BLOCK) {
      const width = Math.min(BLOCK, columns - side);
      const step = (width + 3) & ~3;
      sum.fill(0, 0, step * ((height + 3) & ~3));
      for (let first = 0; first < inner; first += BLOCK) {
        const depth = Math.min(BLOCK, inner - first);
        pack(left, a, transposeA, top, height, first, depth);
        pack(right, b, !transposeB, side, width, first, depth);
        // The kernel stores by columns, so it is given the transposed product.
        kernels.subtractProduct(
          sum.byteOffset,
          8 * step,
          right.byteOffset,
          left.byteOffset,
          width,
          height,
          depth,
        );
      }
      for (let i = 0; i < height; i++) {
        const to = (top + i) * columns + side;
        for (let j = 0; j < width; j++) value[to + j] = 0 - sum[i * step + j];
      }
    }
  }
}
