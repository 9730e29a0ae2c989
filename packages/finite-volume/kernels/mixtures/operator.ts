// The matrix diag(d) + Σ_faces W (x_here − x_there) on an nx × ny × nz grid, with n unknowns at each
// node. A face's W is symmetric; `weights` holds, axis by axis, one array per entry of its triangle.
// Every axis wraps round, and a wall is a face of weight zero.
import { DOUBLE, firstOf, storeClipped } from "@np/build/kernels/arrays";
import { add, mul, splat, sub } from "@np/build/kernels/lanes";
import { packed } from "./packed";
import { BLOCK, invert, read, row, startBlock, write } from "./rows";

// Bytes from a node of the present line to its neighbours along y and z, modulo 2³².
let south: usize = 0;
let north: usize = 0;
let down: usize = 0;
let up: usize = 0;

function locate(line: usize, nx: usize, ny: usize, nz: usize): void {
  const y = line % ny;
  const z = line / ny;
  south = DOUBLE * nx * ((y ? y : ny) - 1 - y);
  north = DOUBLE * nx * (((y + 1) % ny) - y);
  down = DOUBLE * nx * ny * ((z ? z : nz) - 1 - z);
  up = DOUBLE * nx * ny * (((z + 1) % nz) - z);
}

/** The flow out of a pair of nodes through their two faces along one axis. */
// @inline
function along(w: usize, x: usize, here: v128, below: usize, above: usize): v128 {
  return add(
    mul(v128.load(w), sub(here, v128.load(x + above))),
    mul(v128.load(w + below), sub(here, v128.load(x + below))),
  );
}

/** Adds the outflow of one unknown, over `bytes` of a line whose x-neighbours are alike. */
function addRun(
  out: usize,
  x: usize,
  w: usize,
  axisBytes: usize,
  axes: usize,
  bytes: usize,
  west: usize,
  east: usize,
): void {
  const s = south;
  const n = north;
  const d = down;
  const u = up;
  for (let p: usize = 0; p < bytes; p += 16) {
    const here = v128.load(x + p);
    let flow = along(w + p, x + p, here, west, east);
    if (axes > 1) flow = add(flow, along(w + axisBytes + p, x + p, here, s, n));
    if (axes > 2) flow = add(flow, along(w + 2 * axisBytes + p, x + p, here, d, u));
    storeClipped(out + p, add(v128.load(out + p), flow), bytes - p);
  }
}

/** out = A x − b. A `diagonal` or `b` of 0 stands for zeros. */
export function product(
  task: usize,
  tasks: usize,
  nx: usize,
  ny: usize,
  nz: usize,
  axes: usize,
  n: usize,
  diagonal: usize,
  weights: usize,
  out: usize,
  x: usize,
  b: usize,
): void {
  const plane = DOUBLE * nx * ny * nz;
  const axisBytes = packed(n, 0) * plane;
  const bytes = DOUBLE * nx;
  const last = bytes - 8;
  const end = firstOf(task + 1, tasks, ny * nz);
  for (let line = firstOf(task, tasks, ny * nz); line < end; line++) {
    locate(line, nx, ny, nz);
    for (let i: usize = 0; i < n; i++) {
      const at = i * plane + line * bytes;
      const to = out + at;
      for (let p: usize = 0; p < bytes; p += 16) {
        let value = diagonal ? mul(v128.load(diagonal + at + p), v128.load(x + at + p)) : splat(0);
        if (b) value = sub(value, v128.load(b + at + p));
        storeClipped(to + p, value, bytes - p);
      }
      for (let j: usize = 0; j < n; j++) {
        const from = x + j * plane + line * bytes;
        const w = weights + packed(i, j) * plane + line * bytes;
        addRun(to, from, w, axisBytes, axes, 8, last, nx > 1 ? 8 : 0);
        if (nx > 2) addRun(to + 8, from + 8, w + 8, axisBytes, axes, last - 8, -8, 8);
        if (nx > 1) addRun(to + last, from + last, w + last, axisBytes, axes, 8, -8, 0 - last);
      }
    }
  }
}

/** The blocks diag(d) + boost · Σ W that the smoother divides by, as triangles. */
export function blockDiagonal(
  task: usize,
  tasks: usize,
  nx: usize,
  ny: usize,
  nz: usize,
  axes: usize,
  n: usize,
  diagonal: usize,
  weights: usize,
  out: usize,
  boost: f64,
): void {
  const plane = DOUBLE * nx * ny * nz;
  const axisBytes = packed(n, 0) * plane;
  const end = firstOf(task + 1, tasks, ny * nz);
  for (let line = firstOf(task, tasks, ny * nz); line < end; line++) {
    locate(line, nx, ny, nz);
    for (let i: usize = 0; i < n; i++) {
      for (let j: usize = 0; j <= i; j++) {
        const at = packed(i, j) * plane + DOUBLE * nx * line;
        for (let p: usize = 0; p < DOUBLE * nx; p += 8) {
          const w = weights + at + p;
          let total = load<f64>(w) + load<f64>(p ? w - 8 : w + DOUBLE * nx - 8);
          if (axes > 1) total += load<f64>(w + axisBytes) + load<f64>(w + axisBytes + south);
          if (axes > 2) total += load<f64>(w + 2 * axisBytes) + load<f64>(w + 2 * axisBytes + down);
          const own = i == j ? load<f64>(diagonal + i * plane + DOUBLE * nx * line + p) : 0;
          store<f64>(out + at + p, own + boost * total);
        }
      }
    }
  }
}

/** Inverts the block of every node in place. */
export function invertBlocks(
  task: usize,
  tasks: usize,
  size: usize,
  n: usize,
  blocks: usize,
  scratch: usize,
): void {
  const matrix = scratch + task * n * n * BLOCK;
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let at = DOUBLE * firstOf(task, tasks, size); at < end; at += BLOCK) {
    startBlock(end - at);
    for (let k: usize = 0; k < n * n; k++)
      read(row(matrix, k), blocks + DOUBLE * size * packed(k / n, k % n) + at);
    invert(matrix, n);
    for (let i: usize = 0; i < n; i++) {
      for (let j: usize = 0; j <= i; j++)
        write(blocks + DOUBLE * size * packed(i, j) + at, row(matrix, i * n + j));
    }
  }
}

/** x = blocks · r if `fresh`, and otherwise x −= blocks · r. */
export function smooth(
  task: usize,
  tasks: usize,
  size: usize,
  n: usize,
  blocks: usize,
  x: usize,
  r: usize,
  fresh: i32,
): void {
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let at = DOUBLE * firstOf(task, tasks, size); at < end; at += 4 * BLOCK) {
    const bytes = min(BLOCK * 4, end - at);
    for (let i: usize = 0; i < n; i++) {
      const to = x + DOUBLE * size * i + at;
      for (let j: usize = 0; j < n; j++) {
        const factor = blocks + DOUBLE * size * packed(i, j) + at;
        const from = r + DOUBLE * size * j + at;
        for (let p: usize = 0; p < bytes; p += 16) {
          let value = mul(v128.load(factor + p), v128.load(from + p));
          if (!fresh) value = sub(v128.load(to + p), value);
          else if (j) value = add(v128.load(to + p), value);
          storeClipped(to + p, value, bytes - p);
        }
      }
    }
  }
}
