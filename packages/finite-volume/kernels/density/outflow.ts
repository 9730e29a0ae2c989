// Sums over the links of each node, row by row. A set of links joins every node to the one `reach`
// further along an axis, and has a weight for each node. All axes wrap round: across a wall the
// weight is zero. `sets` holds (stride, length of the axis, reach) for each set.
import { DOUBLE, firstOf, storeClipped } from "@np/build/kernels/arrays";
import { add, mul, splat, sub } from "@np/build/kernels/lanes";

/** Adds the links of the nodes from byte `at` to `end`, whose partners are `up` and `down` bytes on. */
// @inline
function addSpan(
  out: usize,
  w: usize,
  x: usize,
  at: usize,
  end: usize,
  up: usize,
  down: usize,
): void {
  for (; at < end; at += 16) {
    let above = v128.load(w + at);
    let below = v128.load(w + at + down);
    if (x) {
      const own = v128.load(x + at);
      above = mul(above, sub(own, v128.load(x + at + up)));
      below = mul(below, sub(own, v128.load(x + at + down)));
    }
    storeClipped(out + at, add(v128.load(out + at), add(above, below)), end - at);
  }
}

/** Writes Σ w (xᵢ − xⱼ) over a row of `out`, or Σ w if x is 0. */
// @inline
function sumRow(
  out: usize,
  w: usize,
  x: usize,
  sets: usize,
  count: usize,
  size: usize,
  row: usize,
): void {
  const width = usize(load<u32>(sets, 4));
  const start = DOUBLE * row * width;
  const end = start + DOUBLE * width;
  for (let at = start; at < end; at += 16) storeClipped(out + at, splat(0), end - at);
  for (; count > 0; count--, sets += 12, w += DOUBLE * size) {
    const stride = usize(load<u32>(sets));
    const length = usize(load<u32>(sets, 4));
    const reach = usize(load<u32>(sets, 8));
    const step = DOUBLE * stride * reach;
    const period = DOUBLE * stride * length;
    if (stride == 1) {
      const inner = max(start + step, end - step);
      addSpan(out, w, x, start, end - inner + start, step, period - step);
      addSpan(out, w, x, end - inner + start, start + step, step - period, period - step);
      addSpan(out, w, x, start + step, inner, step, 0 - step);
      addSpan(out, w, x, inner, end, step - period, 0 - step);
    } else {
      const k = ((row * width) / stride) % length;
      const up = k + reach < length ? step : step - period;
      addSpan(out, w, x, start, end, up, k >= reach ? 0 - step : period - step);
    }
  }
}

/** outᵢ = keep · baseᵢ + scale · factorsᵢ · Σⱼ wᵢⱼ (xᵢ − xⱼ), on this task's rows. */
export function outflow(
  task: usize,
  tasks: usize,
  size: usize,
  sets: usize,
  count: usize,
  out: usize,
  weights: usize,
  x: usize,
  scale: f64,
  factors: usize,
  keep: f64,
  base: usize,
): void {
  const width = usize(load<u32>(sets, 4));
  const last = firstOf(task + 1, tasks, size / width);
  for (let row = firstOf(task, tasks, size / width); row < last; row++) {
    sumRow(out, weights, x, sets, count, size, row);
    const end = DOUBLE * (row + 1) * width;
    for (let at = DOUBLE * row * width; at < end; at += 16) {
      const flow = mul(mul(v128.load(out + at), v128.load(factors + at)), splat(scale));
      storeClipped(out + at, add(flow, mul(splat(keep), v128.load(base + at))), end - at);
    }
  }
}

/** outᵢ = Σⱼ wᵢⱼ, on this task's rows. */
export function sumWeights(
  task: usize,
  tasks: usize,
  size: usize,
  sets: usize,
  count: usize,
  out: usize,
  weights: usize,
): void {
  const rows = size / usize(load<u32>(sets, 4));
  const last = firstOf(task + 1, tasks, rows);
  for (let row = firstOf(task, tasks, rows); row < last; row++)
    sumRow(out, weights, 0, sets, count, size, row);
}
