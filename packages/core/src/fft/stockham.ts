import { primeFactors } from "./lengths.js";
import { COMPLEX, type PlanMemory } from "./memory.js";

/**
 * Transforms `count` complex lines that start side by side at address `x`, into lines at `y`, which
 * may be `x`. Strides are the bytes between a line's entries; `sign` is that of the exponent.
 */
export type LineTransform = (
  x: number,
  xStride: number,
  y: number,
  yStride: number,
  count: number,
  sign: number,
) => void;

/** Lines that go through the passes together: four cache lines of each row. */
export const BLOCK = 16;

/** The radices that have a kernel of their own. */
const TUNED: Partial<Record<number, `pass${2 | 3 | 4 | 5 | 8}`>> = {
  2: "pass2",
  3: "pass3",
  4: "pass4",
  5: "pass5",
  8: "pass8",
};

/** Eights where they fit, and two fours rather than an eight and a two. */
export function radices(length: number): number[] {
  const primes = primeFactors(length);
  const twos = primes.filter((prime) => prime === 2).length;
  const rest = twos === 1 ? [2] : [[], [4, 4], [4]][twos % 3];
  const eights = new Array<number>(twos === 1 ? 0 : (twos - 2 * rest.length) / 3).fill(8);
  return [...eights, ...rest, ...primes.slice(twos)];
}

/**
 * Mixed-radix passes that sort as they go, for up to `lines` lines of two or more entries. Only the
 * first pass reads `x` and only the last writes `y`; between them a block stays packed in the cache.
 */
export function stockham(memory: PlanMemory, length: number, lines: number): LineTransform {
  const buffers = [0, 1].map(() => memory.buffer(2 * length * Math.min(lines, BLOCK)));
  let left = length;
  const passes = radices(length).map((radix) => {
    const [period, legs] = [left, radix - 1];
    left /= radix;
    const turns = (k: number): number => Math.floor(k / legs) * ((k % legs) + 1);
    return {
      radix,
      name: TUNED[radix],
      groups: left,
      done: length / period,
      twiddles: memory.roots(left * legs, period, turns),
      roots: memory.roots(radix, radix, (k) => k),
      pairs: memory.buffer(2 * legs),
    };
  });

  const block: LineTransform = (x, xStride, target, targetStride, count, sign) => {
    const { kernels } = memory;
    const packed = count * COMPLEX;
    for (let index = 0; index < passes.length; index++) {
      const pass = passes[index];
      const { radix, done } = pass;
      const last = index === passes.length - 1;
      const y = last ? target : buffers[index % 2].address;
      const yStride = last ? targetStride : packed;
      // The last pass has one group, which is split by row if the rows are not adjacent.
      const byRow = last && yStride !== packed;
      const groups = byRow ? done : pass.groups;
      const run = byRow ? count : done * count;
      const xGroup = byRow ? xStride : done * xStride;
      const yGroup = byRow ? yStride : done * radix * yStride;
      const xLeg = (length / radix) * xStride;
      const yLeg = done * yStride;
      const twiddles = last ? 0 : pass.twiddles.address;
      if (pass.name) {
        kernels[pass.name](x, xGroup, xLeg, y, yGroup, yLeg, groups, run, twiddles, sign);
      } else {
        const roots = pass.roots.address;
        const pairs = pass.pairs.address;
        // prettier-ignore
        kernels.passOdd(x, xGroup, xLeg, y, yGroup, yLeg, groups, run, twiddles, sign, radix, roots, pairs);
      }
      x = y;
      xStride = yStride;
    }
  };

  return (x, xStride, y, yStride, count, sign) => {
    for (let line = 0; line < count; line += BLOCK) {
      const offset = line * COMPLEX;
      block(x + offset, xStride, y + offset, yStride, Math.min(BLOCK, count - line), sign);
    }
  };
}
