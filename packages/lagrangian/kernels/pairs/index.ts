// Sums over pairs of points, of a function of the squared distance that a table holds.
//
// A table starts with the lowest and highest squared distance, the value at 0, and the number of
// mantissa bits that choose a piece. From byte 64 on each piece has the 8 coefficients of a
// polynomial on [−½, ½]. Pieces follow the floating-point numbers, so they shrink towards 0.
import { add, highs, laneSum, lows, mul, splat, sub } from "@np/build/kernels/lanes";

const ONE: i64 = 0x3ff0000000000000;
const MANTISSA: i64 = 0x000fffffffffffff;

/** The even and the odd half of a piece's polynomial, given the square of its argument. */
// @inline
function halves(piece: usize, square: v128): v128 {
  let sum = add(mul(v128.load(piece, 48), square), v128.load(piece, 32));
  sum = add(mul(sum, square), v128.load(piece, 16));
  return add(mul(sum, square), v128.load(piece));
}

/** Two entries from `at`, or the last entry twice. */
// @inline
function loadTwo(at: usize, both: bool): v128 {
  return both ? v128.load(at) : v128.load64_splat(at);
}

// @inline
function sumTask(
  task: i32,
  tasks: usize,
  ranges: usize,
  points: usize,
  stride: usize,
  table: usize,
  plane: bool,
  directed: bool,
): void {
  const lowest = v128.load64_splat(table);
  const highest = v128.load64_splat(table, 8);
  const atZero = v128.load64_splat(table, 16);
  const bits = <i32>load<f64>(table, 24);
  const origin = table + 64 - ((<usize>(load<u64>(table) >> (<u64>(52 - bits)))) << 6);
  const zero = splat(0);
  const one = i64x2.splat(ONE);
  const mantissa = i64x2.splat(MANTISSA);
  const middle = splat(1.5);
  // The rows of `points` are weights, then targets, sources and sums for x, then the same for y.
  const nextAxis = stride * 3;
  const entry = tasks + ((<usize>task) << 4);

  for (let i = load<i32>(entry); i < load<i32>(entry, 4); i++) {
    const target = points + stride + ((<usize>i) << 3);
    const x = v128.load64_splat(target);
    const y = plane ? v128.load64_splat(target + nextAxis) : zero;
    let sumX = zero;
    let sumY = zero;
    for (let range = load<i32>(entry, 8); range < load<i32>(entry, 12); range++) {
      const end = load<i32>(ranges + ((<usize>range) << 3), 4);
      for (let k = load<i32>(ranges + ((<usize>range) << 3)); k < end; k += 2) {
        const both = k + 1 < end;
        const weight = points + ((<usize>k) << 3);
        const dx = sub(x, loadTwo(weight + stride * 2, both));
        const dy = plane ? sub(y, loadTwo(weight + stride * 2 + nextAxis, both)) : zero;
        const exact = plane ? add(mul(dx, dx), mul(dy, dy)) : mul(dx, dx);
        const square = f64x2.pmin(highest, f64x2.pmax(lowest, exact));
        const piece = i64x2.shr_u(square, 52 - bits);
        const t = sub(v128.or(v128.and(i64x2.shl(square, bits), mantissa), one), middle);
        const tt = mul(t, t);
        const a = halves(origin + ((<usize>i32x4.extract_lane(piece, 0)) << 6), lows(tt, tt));
        const b = halves(origin + ((<usize>i32x4.extract_lane(piece, 2)) << 6), highs(tt, tt));
        let value = add(lows(a, b), mul(highs(a, b), t));
        if (!directed) value = v128.bitselect(atZero, value, f64x2.eq(exact, zero));
        value = mul(value, both ? v128.load(weight) : v128.load64_zero(weight));
        sumX = add(sumX, directed ? mul(value, dx) : value);
        if (plane && directed) sumY = add(sumY, mul(value, dy));
      }
    }
    store<f64>(target + stride * 2, laneSum(sumX));
    if (plane && directed) store<f64>(target + stride * 2 + nextAxis, laneSum(sumY));
  }
}

/** A task is four integers: its targets from and to, and its ranges of sources from and to. */
export function sumPairs(
  task: i32,
  tasks: usize,
  ranges: usize,
  points: usize,
  stride: usize,
  table: usize,
  dimension: i32,
  directed: i32,
): void {
  // Each call is compiled on its own, with the branches on its two flags taken out.
  if (dimension == 1) {
    if (directed) sumTask(task, tasks, ranges, points, stride, table, false, true);
    else sumTask(task, tasks, ranges, points, stride, table, false, false);
  } else if (directed) sumTask(task, tasks, ranges, points, stride, table, true, true);
  else sumTask(task, tasks, ranges, points, stride, table, true, false);
}
