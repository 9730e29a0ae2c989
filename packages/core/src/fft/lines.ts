import { fastLength, primeFactors } from "./lengths.js";
import { COMPLEX, type PlanMemory } from "./memory.js";
import { BLOCK, stockham, type LineTransform } from "./stockham.js";

/** A pass costs its radix per point; beyond this prime a convolution is cheaper. */
export const LARGEST_RADIX = 110;
/** The longest line that stays in the second-level cache together with its buffers and twiddles. */
const CACHED_LENGTH = 2 ** 14;

/**
 * One long line as a matrix: transform the columns, twiddle and transpose, transform the columns
 * again. Memory is crossed twice, and not once per pass.
 */
function fourStep(memory: PlanMemory, length: number): LineTransform {
  let rows = Math.floor(Math.sqrt(length));
  while (length % rows) rows--;
  const columns = length / rows;
  const down = stockham(memory, rows, columns);
  const across = stockham(memory, columns, rows);
  const block = memory.buffer(2 * rows * BLOCK);
  // Padding keeps the rows of a block out of each other's cache sets.
  const pitch = (Math.ceil(rows / BLOCK) | 1) * BLOCK * COMPLEX;
  const transposed = memory.buffer((columns * pitch) / 8);
  // The twiddle of (row, column) is split in two, so that no table is as long as the line.
  const turns = (k: number): number => (k % rows) * Math.floor(k / rows);
  const fine = memory.roots(rows * BLOCK, length, turns);
  const coarse = memory.roots(rows * Math.ceil(columns / BLOCK), length, (k) => BLOCK * turns(k));

  return (x, xStride, y, yStride, _count, sign) => {
    for (let column = 0; column < columns; column += BLOCK) {
      const count = Math.min(BLOCK, columns - column);
      down(x + column * COMPLEX, columns * xStride, block.address, count * COMPLEX, count, sign);
      const to = transposed.address + column * pitch;
      const factors = coarse.address + (column / BLOCK) * rows * COMPLEX;
      // prettier-ignore
      memory.kernels.twiddleAndTranspose(block.address, rows, count, to, pitch, factors, fine.address, sign);
    }
    across(transposed.address, pitch, y, rows * yStride, rows, sign);
  };
}

/** Bluestein's identity 2jk = j² + k² − (k − j)² turns any length into a convolution with a chirp. */
function bluestein(memory: PlanMemory, length: number): LineTransform {
  const padded = fastLength(2 * length - 1);
  const transform = lineTransform(memory, padded, 1);
  const work = memory.buffer(2 * padded);
  const square = (k: number): number => Number(BigInt(k) ** 2n % BigInt(2 * length));
  const chirp = memory.roots(length, 2 * length, square);
  const filter = memory.table(2 * padded, (values) => {
    for (let k = 0; k < length; k++) {
      const mirror = (padded - k) % padded;
      values[2 * k] = values[2 * mirror] = chirp.values[2 * k] / padded;
      values[2 * k + 1] = values[2 * mirror + 1] = -chirp.values[2 * k + 1] / padded;
    }
    transform(values.byteOffset, COMPLEX, values.byteOffset, COMPLEX, 1, -1);
  });

  return (x, xStride, y, yStride, count, sign) => {
    const { multiply } = memory.kernels;
    const at = work.address;
    for (let offset = 0; offset < count * COMPLEX; offset += COMPLEX) {
      multiply(x + offset, xStride, at, COMPLEX, chirp.address, length, sign);
      work.values.fill(0, 2 * length);
      transform(at, COMPLEX, at, COMPLEX, 1, -1);
      multiply(at, COMPLEX, at, COMPLEX, filter.address, padded, sign);
      transform(at, COMPLEX, at, COMPLEX, 1, 1);
      multiply(at, COMPLEX, y + offset, yStride, chirp.address, length, sign);
    }
  };
}

/** The fastest way to transform `lines` interleaved lines of a length. */
export function lineTransform(memory: PlanMemory, length: number, lines: number): LineTransform {
  // A single entry has no passes, and the convolution copies it.
  if (length === 1 || primeFactors(length).some((prime) => prime > LARGEST_RADIX)) {
    return bluestein(memory, length);
  }
  if (lines === 1 && length > CACHED_LENGTH) return fourStep(memory, length);
  return stockham(memory, length, lines);
}

/** Transforms a complex array at an address in place, along every axis from `firstAxis` on. */
export function axesTransform(
  memory: PlanMemory,
  lengths: readonly number[],
  firstAxis: number,
): (at: number, sign: number) => void {
  const product = (part: number[]): number => part.reduce((all, length) => all * length, 1);
  const axes = lengths.flatMap((length, axis) => {
    if (axis < firstAxis || length === 1) return [];
    const lines = product(lengths.slice(0, axis));
    const slabs = product(lengths.slice(axis + 1));
    return { length, lines, slabs, transform: lineTransform(memory, length, lines) };
  });
  return (at, sign) => {
    for (const { length, lines, slabs, transform } of axes) {
      const stride = lines * COMPLEX;
      for (let slab = 0; slab < slabs; slab++) {
        const start = at + slab * length * stride;
        transform(start, stride, start, stride, lines, sign);
      }
    }
  };
}
