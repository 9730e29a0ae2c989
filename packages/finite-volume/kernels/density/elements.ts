// Loops over the faces, and over the quadratic elements along one axis. A list of elements holds the
// lower, middle and upper node of each.
import { DOUBLE } from "@np/build/kernels/arrays";

// @inline
function nodeAt(list: usize): usize {
  return DOUBLE * usize(load<u32>(list));
}

/** The face over which `values` change most, among `dimension` sets of `size` faces. */
export function largestJump(size: usize, dimension: usize, upper: usize, values: usize): u32 {
  let largest = 0.0;
  let found: u32 = 0;
  for (let face: u32 = 0; dimension > 0; dimension--) {
    for (let at = values; at < values + DOUBLE * size; at += DOUBLE, upper += 4, face++) {
      const jump = abs(load<f64>(at) - load<f64>(values + nodeAt(upper)));
      if (jump <= largest) continue;
      largest = jump;
      found = face;
    }
  }
  return found;
}

/**
 * The off-diagonal entries of Dᵀ diag(q M) D, negated, for Simpson's weights q and the derivatives D:
 * between neighbours in `near`, and between the ends of an element in `far`.
 */
export function weighElements(
  count: usize,
  elements: usize,
  mobility: usize,
  conductances: usize,
  near: usize,
  far: usize,
): void {
  for (; count > 0; count--, elements += 12) {
    const first = nodeAt(elements);
    const middle = nodeAt(elements + 4);
    const low = load<f64>(mobility + first);
    const high = load<f64>(mobility + nodeAt(elements + 8));
    const third = load<f64>(conductances + first) * (1.0 / 3.0);
    store<f64>(near + first, third * (3 * low + high));
    store<f64>(near + middle, third * (low + 3 * high));
    store<f64>(far + first, third * (load<f64>(mobility + middle) - 0.75 * (low + high)));
  }
}

/**
 * Lorenz's condition: the positive entry between an element's ends must be outweighed by the path
 * through its midpoint, both ways, which caps the diagonal there. Lowers `least` to the room left for
 * 1/(D dt) at any midpoint, and counts those with no more room than `asked`.
 */
export function sharpTest(
  count: usize,
  elements: usize,
  mobility: usize,
  diagonal: usize,
  inverseVolumes: usize,
  spacing: f64,
  asked: f64,
  least: usize,
): u32 {
  const scale = 0.25 / (spacing * spacing);
  let rate = load<f64>(least);
  let failed: u32 = 0;
  for (; count > 0; count--, elements += 12) {
    const middle = nodeAt(elements + 4);
    const inverse = 1 / load<f64>(mobility + middle);
    const low = load<f64>(mobility + nodeAt(elements)) * inverse;
    const high = load<f64>(mobility + nodeAt(elements + 8)) * inverse;
    const entry = 3 * (low + high) - 4;
    if (entry <= 0) continue;
    const up = (3 * low + high) * (low + 4 + 9 * high);
    const down = (3 * high + low) * (high + 4 + 9 * low);
    const own = load<f64>(diagonal + middle) * inverse * load<f64>(inverseVolumes + middle);
    const room = (scale * min(up, down)) / entry - own;
    if (room < rate) rate = room;
    failed += u32(room <= asked);
  }
  store<f64>(least, rate);
  return failed;
}
