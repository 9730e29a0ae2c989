// The vector work of conjugate gradients.
import { add, both, firstOf, get, greater, mul, put, sub, sum, DOUBLE } from "./pairs";

/** A task's x · y and max |y|. */
export function measure(
  task: usize,
  tasks: usize,
  size: usize,
  x: usize,
  y: usize,
  out: usize,
): void {
  let dot = both(0);
  let most = dot;
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let p = DOUBLE * firstOf(task, tasks, size); p < end; p += 16) {
    const value = get(y + p, end - p);
    dot = add(dot, mul(get(x + p, end - p), value));
    most = f64x2.pmax(most, f64x2.abs(value));
  }
  store<f64>(out + 16 * task, sum(dot));
  store<f64>(out + 16 * task, greater(most), 8);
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
  const factor = both(keep);
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let p = DOUBLE * firstOf(task, tasks, size); p < end; p += 16)
    put(direction + p, add(v128.load(z + p), mul(factor, v128.load(direction + p))), end - p);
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
  const factor = both(step);
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let p = DOUBLE * firstOf(task, tasks, size); p < end; p += 16) {
    put(x + p, add(v128.load(x + p), mul(factor, v128.load(direction + p))), end - p);
    put(r + p, sub(v128.load(r + p), mul(factor, v128.load(image + p))), end - p);
  }
}
