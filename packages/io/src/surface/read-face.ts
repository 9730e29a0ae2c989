import type { Scalar } from "../bytes/scalars.js";
import type { Scanner } from "../bytes/scanner.js";
import { damaged } from "../file-error.js";

/** Reads a face as OFF and PLY store it: a count, then as many vertices, numbered from 0. */
export function readFace(
  scanner: Scanner,
  count: Scalar,
  index: Scalar,
  vertices: number,
): number[] {
  const size = scanner.checkCount(scanner.value(count, "a face"), "corners");
  if (!size) scanner.fail(`a face has no corners; ${damaged}`);
  const corners: number[] = [];
  while (corners.length < size) {
    const vertex = scanner.value(index, "a corner of a face");
    if (!(vertex >= 0 && vertex < vertices && Number.isInteger(vertex))) {
      scanner.fail(
        `a face uses vertex ${vertex}, but they run from 0 to ${vertices - 1}; ${damaged}`,
      );
    }
    corners.push(vertex);
  }
  return corners;
}
