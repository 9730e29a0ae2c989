// The steps of a real transform, as `kernels/fft/real-lines.ts` runs them.
import { complexFft } from "./complex.js";
import { fastLength, primeFactors } from "./lengths.js";
import { LARGEST_RADIX } from "./lines.js";
import type { PlanMemory, Region } from "./memory.js";
import { radices } from "./stockham.js";

const [PICK, COMBINE, PASS, FOLD] = [1, 2, 3, 4];
const STAGE_LENGTH = 6;

/** A linear map from one line to the next. */
export interface Stage {
  /** Length of the line that it writes. */
  readonly rows: number;
  /** What the kernel reads. */
  readonly record: readonly (number | Region)[];
}

/** An entry of the line before, and the real and imaginary parts of its factor. */
export type Term = readonly [index: number, real: number, imaginary: number];

const NOTHING: Term = [0, 0, 0];

/** Entry `index` times size · exp(i angle). */
export function turned(index: number, angle: number, size: number = 1): Term {
  return [index, size * Math.cos(angle), size * Math.sin(angle)];
}

/** Each entry is a real multiple of one before. */
export function pick(
  memory: PlanMemory,
  rows: number,
  source: (row: number) => readonly [index: number, factor: number],
): Stage {
  const table = memory.table(2 * rows, (values) => {
    for (let row = 0; row < rows; row++) values.set(source(row), 2 * row);
  });
  return { rows, record: [PICK, rows, table] };
}

/** Each entry is a sum of up to two terms. */
export function combine(memory: PlanMemory, rows: number, terms: (row: number) => Term[]): Stage {
  const table = memory.table(6 * rows, (values) => {
    for (let row = 0; row < rows; row++) {
      const [first = NOTHING, second = NOTHING] = terms(row);
      values.set(first, 6 * row);
      values.set(second, 6 * row + 3);
    }
  });
  return { rows, record: [COMBINE, rows, table] };
}

/** Adds the entries of the even extension of n + 1 in twos. Their alternating sum is kept in entry `spare`. */
export function fold(n: number, spare: number): Stage {
  return { rows: spare + 1, record: [FOLD, n, spare] };
}

/** Bluestein's identity 2jk = j² + k² − (k − j)² turns any length into a convolution with a chirp. */
function chirped(memory: PlanMemory, length: number): Stage[] {
  const padded = fastLength(2 * length - 1);
  const angle = (k: number): number =>
    (Math.PI * Number(BigInt(k) ** 2n % BigInt(2 * length))) / length;
  const filter = new Float64Array(2 * padded);
  for (let k = 1 - length; k < length; k++)
    filter.set(turned(0, angle(k), 1 / padded).slice(1), 2 * ((padded + k) % padded));
  complexFft(padded).forward(filter, filter);
  const transform = fourier(memory, padded);
  return [
    combine(memory, padded, (j) => (j < length ? [turned(j, -angle(j))] : [])),
    ...transform,
    combine(memory, padded, (k) => [[k, filter[2 * k], filter[2 * k + 1]]]),
    // A forward transform, read backwards, is the inverse one.
    ...transform,
    combine(memory, length, (k) => [turned((padded - k) % padded, -angle(k))]),
  ];
}

/** The forward Fourier transform of any length. */
export function fourier(memory: PlanMemory, length: number): Stage[] {
  if (primeFactors(length).some((prime) => prime > LARGEST_RADIX)) return chirped(memory, length);
  let left = length;
  return radices(length).map((radix) => {
    const [period, legs] = [left, radix - 1];
    left /= radix;
    const turns = (k: number): number => Math.floor(k / legs) * ((k % legs) + 1);
    const twiddles = left > 1 ? memory.roots(left * legs, period, turns) : 0;
    const roots = memory.roots(radix, radix, (k) => k);
    return { rows: length, record: [PASS, radix, left, length / period, twiddles, roots] };
  });
}

/** Lays out a list of stages, which ends in a record of zeros. */
export function stageList(memory: PlanMemory, stages: readonly Stage[]): Region {
  return memory.table(STAGE_LENGTH * (stages.length + 1), (values) =>
    stages.forEach(({ record }, k) => {
      const numbers = record.map((part) => (typeof part === "number" ? part : part.address));
      values.set(numbers, STAGE_LENGTH * k);
    }),
  );
}
