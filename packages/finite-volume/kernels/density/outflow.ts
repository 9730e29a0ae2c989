// Sums over the links of each node of an nx × ny × nz grid. A set of links joins every node to the
// one `reach` further along an axis, and has a weight for each node: the axes in turn at reach 1, then
// at reach 2. All axes wrap round: across a wall the weight is zero.
import { DOUBLE, firstOf, storeClipped } from "@np/build/kernels/arrays";
import { add, mul, splat, sub } from "@np/build/kernels/lanes";

/** Bytes from place k of an axis to the node `reach` above it, modulo 2³². */
// @inline
function above(k: usize, reach: usize, length: usize, stride: usize): usize {
  return stride * (k + reach < length ? reach : reach - length);
}

// @inline
function below(k: usize, reach: usize, length: usize, stride: usize): usize {
  return stride * (k >= reach ? 0 - reach : length - reach);
}

/** Σ w (xᵢ − xⱼ) over the two links of a pair of nodes in one set, or Σ w without `flows`. */
// @inline
function links(flows: bool, w: usize, x: usize, own: v128, up: usize, down: usize): v128 {
  if (!flows) return add(v128.load(w), v128.load(w + down));
  const upward = mul(v128.load(w), sub(own, v128.load(x + up)));
  return add(upward, mul(v128.load(w + down), sub(own, v128.load(x + down))));
}

/** All sets are taken in one pass, since on a large grid the time is that of reading the arrays. */
// @inline
function sumRows(
  flows: bool,
  task: usize,
  tasks: usize,
  nx: usize,
  ny: usize,
  nz: usize,
  axes: usize,
  reach: usize,
  out: usize,
  weights: usize,
  x: usize,
  scale: v128,
  factors: usize,
  keep: v128,
  base: usize,
): void {
  const line = DOUBLE * nx;
  const layer = line * ny;
  const set = layer * nz;
  const far = axes * set;
  const last = firstOf(task + 1, tasks, ny * nz);
  for (let row = firstOf(task, tasks, ny * nz); row < last; row++) {
    const z = row / ny;
    const y = row - z * ny;
    const north = above(y, 1, ny, line);
    const south = below(y, 1, ny, line);
    const farNorth = above(y, 2, ny, line);
    const farSouth = below(y, 2, ny, line);
    const up = above(z, 1, nz, layer);
    const down = below(z, 1, nz, layer);
    const farUp = above(z, 2, nz, layer);
    const farDown = below(z, 2, nz, layer);
    // The nodes within reach of an end go one by one, and those between them in one run.
    for (let k: usize = 0; k < nx;) {
      const next = k >= reach && k + reach < nx ? nx - reach : k + 1;
      const east = above(k, 1, nx, DOUBLE);
      const west = below(k, 1, nx, DOUBLE);
      const farEast = above(k, 2, nx, DOUBLE);
      const farWest = below(k, 2, nx, DOUBLE);
      const end = row * line + DOUBLE * next;
      const first = row * line + DOUBLE * k;
      k = next;
      for (let at = first; at < end; at += 16) {
        const w = weights + at;
        const here = x + at;
        const own = flows ? v128.load(here) : scale;
        let sum = links(flows, w, here, own, east, west);
        if (axes > 1) sum = add(sum, links(flows, w + set, here, own, north, south));
        if (axes > 2) sum = add(sum, links(flows, w + 2 * set, here, own, up, down));
        if (reach > 1) {
          sum = add(sum, links(flows, w + far, here, own, farEast, farWest));
          if (axes > 1) sum = add(sum, links(flows, w + far + set, here, own, farNorth, farSouth));
          if (axes > 2) sum = add(sum, links(flows, w + far + 2 * set, here, own, farUp, farDown));
        }
        if (flows)
          sum = add(mul(mul(sum, v128.load(factors + at)), scale), mul(keep, v128.load(base + at)));
        storeClipped(out + at, sum, end - at);
      }
    }
  }
}

/** outᵢ = keep · baseᵢ + scale · factorsᵢ · Σⱼ wᵢⱼ (xᵢ − xⱼ), on this task's rows. */
export function outflow(
  task: usize,
  tasks: usize,
  nx: usize,
  ny: usize,
  nz: usize,
  axes: usize,
  reach: usize,
  out: usize,
  weights: usize,
  x: usize,
  scale: f64,
  factors: usize,
  keep: f64,
  base: usize,
): void {
  // prettier-ignore
  sumRows(true, task, tasks, nx, ny, nz, axes, reach, out, weights, x, splat(scale), factors, splat(keep), base);
}

/** outᵢ = Σⱼ wᵢⱼ, on this task's rows. */
export function sumWeights(
  task: usize,
  tasks: usize,
  nx: usize,
  ny: usize,
  nz: usize,
  axes: usize,
  reach: usize,
  out: usize,
  weights: usize,
): void {
  sumRows(false, task, tasks, nx, ny, nz, axes, reach, out, weights, 0, splat(0), 0, splat(0), 0);
}
