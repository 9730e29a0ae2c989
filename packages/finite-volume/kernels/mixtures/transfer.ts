// Between an nx × ny × nz grid and a coarser one of cx × cy × cz. Along an axis that shrinks, a coarse
// node stands for two fine ones, and the last for three if their count is odd.
import { DOUBLE, firstOf } from "@np/build/kernels/arrays";
import { add, mul, splat } from "@np/build/kernels/lanes";

/** The first fine node of a coarse one; for k = coarse, the end of the last. */
// @inline
function firstChild(k: usize, fine: usize, coarse: usize): usize {
  return k == coarse ? fine : fine == coarse ? k : k * 2;
}

/**
 * Sums `planes` arrays over each coarse node, times `factor`. With an `axis` of 0 to 2 they are faces,
 * of which only those on the upper side of the coarse node count.
 */
export function coarsen(
  task: usize,
  tasks: usize,
  nx: usize,
  ny: usize,
  nz: usize,
  cx: usize,
  cy: usize,
  cz: usize,
  planes: usize,
  out: usize,
  values: usize,
  axis: i32,
  factor: f64,
): void {
  const end = firstOf(task + 1, tasks, planes * cy * cz);
  for (let line = firstOf(task, tasks, planes * cy * cz); line < end; line++) {
    const to = out + DOUBLE * cx * line;
    const plane = line / (cy * cz);
    const yEnd = firstChild((line % cy) + 1, ny, cy);
    const zEnd = firstChild(((line / cy) % cz) + 1, nz, cz);
    for (let k: usize = 0; k < cx; k++) store<f64>(to + DOUBLE * k, 0);
    for (let z = axis == 2 ? zEnd - 1 : firstChild((line / cy) % cz, nz, cz); z < zEnd; z++) {
      for (let y = axis == 1 ? yEnd - 1 : firstChild(line % cy, ny, cy); y < yEnd; y++) {
        const from = values + DOUBLE * nx * (y + ny * (z + nz * plane));
        let k: usize = 0;
        if (cx < nx && axis != 0) {
          for (; k + 2 < cx; k += 2) {
            const a = v128.load(from + 16 * k);
            const b = v128.load(from + 16 * k, 16);
            const pairs = add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
            const scaled = mul(splat(factor), pairs);
            v128.store(to + DOUBLE * k, add(v128.load(to + DOUBLE * k), scaled));
          }
        }
        for (; k < cx; k++) {
          const xEnd = firstChild(k + 1, nx, cx);
          let total: f64 = 0;
          for (let x = axis == 0 ? xEnd - 1 : firstChild(k, nx, cx); x < xEnd; x++)
            total += load<f64>(from + DOUBLE * x);
          store<f64>(to + DOUBLE * k, load<f64>(to + DOUBLE * k) + factor * total);
        }
      }
    }
  }
}

/** Adds to each fine node the value of its coarse one. */
export function prolong(
  task: usize,
  tasks: usize,
  nx: usize,
  ny: usize,
  nz: usize,
  cx: usize,
  cy: usize,
  cz: usize,
  planes: usize,
  out: usize,
  values: usize,
): void {
  const end = firstOf(task + 1, tasks, planes * ny * nz);
  for (let line = firstOf(task, tasks, planes * ny * nz); line < end; line++) {
    const y = parent(line % ny, ny, cy);
    const z = parent((line / ny) % nz, nz, cz);
    const from = values + DOUBLE * cx * (y + cy * (z + cz * (line / (ny * nz))));
    const to = out + DOUBLE * nx * line;
    let x: usize = 0;
    for (; cx < nx && x + 1 < nx; x += 2)
      v128.store(to + DOUBLE * x, add(v128.load(to + DOUBLE * x), v128.load64_splat(from + 4 * x)));
    for (; x < nx; x++)
      store<f64>(
        to + DOUBLE * x,
        load<f64>(to + DOUBLE * x) + load<f64>(from + DOUBLE * parent(x, nx, cx)),
      );
  }
}

// @inline
function parent(k: usize, fine: usize, coarse: usize): usize {
  return fine == coarse ? k : min(k / 2, coarse - 1);
}
