// Real transforms along one axis of an array. Two lines travel as the real and imaginary parts of
// one, which every real linear map keeps apart. A block of such pairs is gathered into a packed
// buffer, goes through a list of stages there, and is scattered back. `src/fft/stages.ts` writes
// the lists.
import { add, addProduct, mul, splat, sub } from "@np/build/kernels/lanes";
import { COMPLEX, direction, swap } from "./complex";
import { pass2, pass3, pass4, pass5, pass8, passOdd } from "./passes";

const STAGE_BYTES: usize = 48;
const END = 0;
const PICK = 1;
const COMBINE = 2;
const PASS = 3;
const FOLD = 4;
/** Room at the start of a task's scratch for the offsets of its lines, and for `passOdd`. */
const OFFSET_BYTES: usize = 256;
const HEADER_BYTES: usize = 2048;

/** A whole number in a table of doubles. */
// @inline
function entry(table: usize, index: usize): usize {
  return usize(load<f64>(table + 8 * index));
}

/** The entries in a row of the two lines whose offsets are stored at `pair`. */
// @inline
function loadPair(row: usize, pair: usize): v128 {
  const first = v128.load64_zero(row + load<u32>(pair));
  return v128.load64_lane(row + load<u32>(pair, 4), first, 1);
}

/** Row m of y is a real multiple of one row of x. The table holds (row, factor). */
export function pick(x: usize, y: usize, packed: usize, rows: usize, table: usize): void {
  for (; rows > 0; rows--, table += 16) {
    const factor = v128.load64_splat(table, 8);
    let from = x + entry(table, 0) * packed;
    for (const end = y + packed; y < end; y += COMPLEX, from += COMPLEX)
      v128.store(y, mul(factor, v128.load(from)));
  }
}

/** Row m of y is a complex combination of two rows of x. The table holds (row, re, im) twice. */
export function combine(x: usize, y: usize, packed: usize, rows: usize, table: usize): void {
  const way = direction(1);
  for (; rows > 0; rows--, table += 48) {
    const real1 = v128.load64_splat(table, 8);
    const real2 = v128.load64_splat(table, 32);
    const turned1 = v128.xor(v128.load64_splat(table, 16), way);
    const turned2 = v128.xor(v128.load64_splat(table, 40), way);
    const first = x + entry(table, 0) * packed;
    const second = x + entry(table, 3) * packed;
    for (let at: usize = 0; at < packed; at += COMPLEX, y += COMPLEX) {
      const a = v128.load(first + at);
      const b = v128.load(second + at);
      const direct = addProduct(mul(real1, a), real2, b);
      v128.store(y, addProduct(addProduct(direct, turned1, swap(a)), turned2, swap(b)));
    }
  }
}

/**
 * Row j of y is the sum of entries 2j and 2j + 1 of the even extension of rows 0 … n of x. Their
 * alternating sum goes to the `spare` row of both buffers, which the passes leave alone.
 */
export function fold(x: usize, y: usize, packed: usize, n: usize, spare: usize): void {
  const sums = y + spare * packed;
  for (let at: usize = 0; at < packed; at += COMPLEX) v128.store(sums + at, splat(0));
  for (let j: usize = 0; j < 2 * n; j += 2) {
    const even = x + min(j, 2 * n - j) * packed;
    const odd = x + min(j + 1, 2 * n - j - 1) * packed;
    for (let at: usize = 0; at < packed; at += COMPLEX, y += COMPLEX) {
      const a = v128.load(even + at);
      const b = v128.load(odd + at);
      v128.store(y, add(a, b));
      v128.store(sums + at, add(v128.load(sums + at), sub(a, b)));
    }
  }
  for (let at: usize = 0; at < packed; at += COMPLEX)
    v128.store(x + spare * packed + at, v128.load(sums + at));
}

/** One pass of a forward Fourier transform on packed rows. */
function pass(x: usize, y: usize, packed: usize, stage: usize, spare: usize): void {
  const radix = entry(stage, 1);
  const groups = i32(entry(stage, 2));
  const leg = entry(stage, 3) * packed;
  const twiddles = entry(stage, 4);
  const run = leg / COMPLEX;
  const xLeg = usize(groups) * leg;
  const yGroup = radix * leg;
  if (radix == 8) pass8(x, leg, xLeg, y, yGroup, leg, groups, run, twiddles, -1);
  else if (radix == 4) pass4(x, leg, xLeg, y, yGroup, leg, groups, run, twiddles, -1);
  else if (radix == 5) pass5(x, leg, xLeg, y, yGroup, leg, groups, run, twiddles, -1);
  else if (radix == 3) pass3(x, leg, xLeg, y, yGroup, leg, groups, run, twiddles, -1);
  else if (radix == 2) pass2(x, leg, xLeg, y, yGroup, leg, groups, run, twiddles, -1);
  else
    passOdd(x, leg, xLeg, y, yGroup, leg, groups, run, twiddles, -1, radix, entry(stage, 5), spare);
}

/** Runs stages back and forth between two buffers, and returns the one that holds the result. */
function runStages(stage: usize, x: usize, y: usize, packed: usize, spare: usize): usize {
  for (; entry(stage, 0) != END; stage += STAGE_BYTES) {
    const kind = entry(stage, 0);
    if (kind == PICK) pick(x, y, packed, entry(stage, 1), entry(stage, 2));
    else if (kind == COMBINE) combine(x, y, packed, entry(stage, 1), entry(stage, 2));
    else if (kind == PASS) pass(x, y, packed, stage, spare);
    else if (kind == FOLD) fold(x, y, packed, entry(stage, 1), entry(stage, 2));
    const result = y;
    y = x;
    x = result;
  }
  return x;
}

/**
 * Copies `rows` runs of `bytes`, a multiple of 64, times a factor or, if it `weighs`, times what they
 * replace. So lean a loop keeps many cache misses in flight.
 */
// @inline
function copyRuns(
  weighs: bool,
  to: usize,
  toStep: usize,
  from: usize,
  fromStep: usize,
  rows: usize,
  bytes: usize,
  factor: v128,
): void {
  for (; rows > 0; rows--, to += toStep, from += fromStep) {
    for (let x = from, y = to; y < to + bytes; x += 64, y += 64) {
      v128.store(y, mul(v128.load(x), weighs ? v128.load(y) : factor));
      v128.store(y, mul(v128.load(x, 16), weighs ? v128.load(y, 16) : factor), 16);
      v128.store(y, mul(v128.load(x, 32), weighs ? v128.load(y, 32) : factor), 32);
      v128.store(y, mul(v128.load(x, 48), weighs ? v128.load(y, 48) : factor), 48);
    }
  }
}

/**
 * Takes this task's share of the `lines` of `data`, whose `length` entries are `stride` apart,
 * through the `stages`, and multiplies by `scale`. With `factors`, an array like `data`, the result
 * is first multiplied by them and taken through `laterStages`.
 */
export function transformLines(
  task: u32,
  tasks: u32,
  data: usize,
  length: u32,
  stride: u32,
  lines: u32,
  blockLines: u32,
  scratch: usize,
  bufferBytes: usize,
  stages: usize,
  factors: usize,
  laterStages: usize,
  scale: f64,
): void {
  const offsets = scratch + usize(task) * (HEADER_BYTES + 2 * bufferBytes);
  const spare = offsets + OFFSET_BYTES;
  const one = offsets + HEADER_BYTES;
  const other = one + bufferBytes;
  const blocks = u64((lines + blockLines - 1) / blockLines);
  const last = u32((blocks * (task + 1)) / tasks) * blockLines;
  const rowBytes: usize = 8 * stride;
  const span = usize(length) * rowBytes;
  const both = splat(scale);
  for (let first = u32((blocks * task) / tasks) * blockLines; first < last; first += blockLines) {
    // An odd line out is paired with itself.
    const count = (min(blockLines, lines - first) + 1) & ~1;
    for (let k: u32 = 0; k < count; k++) {
      const line = min(first + k, lines - 1);
      store<u32>(offsets + 4 * k, (line / stride) * u32(span) + 8 * (line % stride));
    }
    const pairsEnd = offsets + 4 * count;
    const packed: usize = 8 * count;
    const corner = load<u32>(offsets);
    const adjacent = packed % 64 == 0 && load<u32>(pairsEnd - 4) == corner + 8 * (count - 1);
    if (adjacent) copyRuns(false, one, packed, data + corner, rowBytes, length, packed, splat(1));
    for (let row = data, at = one; !adjacent && row < data + span; row += rowBytes) {
      for (let pair = offsets; pair < pairsEnd; pair += 8, at += COMPLEX)
        v128.store(at, loadPair(row, pair));
    }
    let result = runStages(stages, one, other, packed, spare);
    if (factors) {
      if (adjacent)
        copyRuns(true, result, packed, factors + corner, rowBytes, length, packed, both);
      for (let row = factors, at = result; !adjacent && row < factors + span; row += rowBytes) {
        for (let pair = offsets; pair < pairsEnd; pair += 8, at += COMPLEX)
          v128.store(at, mul(v128.load(at), loadPair(row, pair)));
      }
      result = runStages(laterStages, result, one + other - result, packed, spare);
    }
    if (adjacent) copyRuns(false, data + corner, rowBytes, result, packed, length, packed, both);
    for (let row = data; !adjacent && row < data + span; row += rowBytes) {
      for (let pair = offsets; pair < pairsEnd; pair += 8, result += COMPLEX) {
        const values = mul(both, v128.load(result));
        v128.store64_lane(row + load<u32>(pair, 4), values, 1);
        v128.store64_lane(row + load<u32>(pair), values, 0);
      }
    }
  }
}
