import { DOUBLE, firstOf } from "@np/build/kernels/arrays";
import { add, mul, splat, sub } from "@np/build/kernels/lanes";

/** Lines that are convolved side by side, and the bytes of one entry of them all. */
const LINES: usize = 8;
const ENTRY: usize = 64;

// @inline
function spread(total: v128, weight: v128, below: usize, above: usize, twice: v128): v128 {
  return add(total, mul(weight, sub(add(v128.load(below), v128.load(above)), twice)));
}

/**
 * xⱼ += Σₖ wₖ (xⱼ₋ₖ + xⱼ₊ₖ − 2xⱼ) for k from 1 to `reach`, in place, along every line of `length`
 * entries that lie `stride` apart. `places` lists the entries that stand at −reach … length + reach − 1.
 */
export function convolve(
  task: usize,
  tasks: usize,
  size: usize,
  values: usize,
  length: usize,
  stride: usize,
  weights: usize,
  reach: usize,
  places: usize,
  scratch: usize,
  scratchBytes: usize,
): void {
  const padded = scratch + task * scratchBytes;
  const inside = padded + reach * ENTRY;
  const last = firstOf(task + 1, tasks, size / length);
  for (let first = firstOf(task, tasks, size / length); first < last; first += LINES) {
    const count = min(LINES, last - first);
    for (let k: usize = 0; k < count; k++) {
      let from = lineStart(values, first + k, length, stride);
      for (let to = inside + DOUBLE * k, end = to + length * ENTRY; to < end; to += ENTRY) {
        store<f64>(to, load<f64>(from));
        from += DOUBLE * stride;
      }
    }
    for (let j: usize = 0; j < 2 * reach; j++) {
      const place = j < reach ? j : j + length;
      const from = inside + load<usize>(places + 4 * place) * ENTRY;
      for (let p: usize = 0; p < ENTRY; p += 16)
        v128.store(padded + place * ENTRY + p, v128.load(from + p));
    }
    // Each result goes where the lowest entry that it needed was.
    for (let out = padded, end = padded + length * ENTRY; out < end; out += ENTRY) {
      const centre = out + reach * ENTRY;
      const x0 = add(v128.load(centre), v128.load(centre));
      const x1 = add(v128.load(centre, 16), v128.load(centre, 16));
      const x2 = add(v128.load(centre, 32), v128.load(centre, 32));
      const x3 = add(v128.load(centre, 48), v128.load(centre, 48));
      let s0 = splat(0);
      let s1 = s0;
      let s2 = s0;
      let s3 = s0;
      let weight = weights + DOUBLE * reach;
      for (let below = out, above = centre + reach * ENTRY; below < centre; below += ENTRY) {
        const w = v128.load64_splat(weight);
        s0 = spread(s0, w, below, above, x0);
        s1 = spread(s1, w, below + 16, above + 16, x1);
        s2 = spread(s2, w, below + 32, above + 32, x2);
        s3 = spread(s3, w, below + 48, above + 48, x3);
        above -= ENTRY;
        weight -= 8;
      }
      v128.store(out, add(v128.load(centre), s0));
      v128.store(out, add(v128.load(centre, 16), s1), 16);
      v128.store(out, add(v128.load(centre, 32), s2), 32);
      v128.store(out, add(v128.load(centre, 48), s3), 48);
    }
    for (let k: usize = 0; k < count; k++) {
      let to = lineStart(values, first + k, length, stride);
      for (let from = padded + DOUBLE * k, end = from + length * ENTRY; from < end; from += ENTRY) {
        store<f64>(to, load<f64>(from));
        to += DOUBLE * stride;
      }
    }
  }
}

// @inline
function lineStart(values: usize, line: usize, length: usize, stride: usize): usize {
  return values + DOUBLE * ((line / stride) * stride * length + (line % stride));
}
