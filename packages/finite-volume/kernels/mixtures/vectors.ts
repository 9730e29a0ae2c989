// The vector work of conjugate gradients.
import { DOUBLE, firstOf, loadPadded, storeClipped } from "@np/build/kernels/arrays";
import { add, laneMax, laneSum, mul, splat, sub } from "@np/build/kernels/lanes";

/** A task's x · y and max |y|. */
export function measure(
  task: usize,
  tasks: usize,
  size: usize,
  x: usize,
  y: usize,
  out: usize,
): void {
  let dot = splat(0);
  let most = dot;
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let p = DOUBLE * firstOf(task, tasks, size); p < end; p += 16) {
    const value = loadPadded(y + p, end - p);
    dot = add(dot, mul(loadPadded(x + p, end - p), value));
    most = f64x2.pmax(most, f64x2.abs(value));
  }
  store<f64>(out + 16 * task, laneSum(dot));
  store<f64>(out + 16 * task, laneMax(most), 8);
}

/** direction = z + keep · direction. */
export function turn(
  task: usize,
  tasks: usize,
  size: usize,
  direction: usize,
  z: usize,
  keep: f64,
): void {
  const factor = splat(keep);
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let p = DOUBLE * firstOf(task, tasks, size); p < end; p += 16)
    storeClipped(
      direction + p,
      add(v128.load(z + p), mul(factor, v128.load(direction + p))),
      end - p,
    );
}

/** x += step · direction, and r −= step · image. */
export function advance(
  task: usize,
  tasks: usize,
  size: usize,
  x: usize,
  direction: usize,
  r: usize,
  image: usize,
  step: f64,
): void {
  const factor = splat(step);
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let p = DOUBLE * firstOf(task, tasks, size); p < end; p += 16) {
    storeClipped(x + p, add(v128.load(x + p), mul(factor, v128.load(direction + p))), end - p);
    storeClipped(r + p, sub(v128.load(r + p), mul(factor, v128.load(image + p))), end - p);
  }
}
