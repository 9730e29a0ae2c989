import type { Snapshot } from "@np/core";
import type { Raster } from "./api.js";
import { placed, RIGHT, sides, TOWARDS, UP, type Camera } from "./camera.js";

/** Brightness of the faces normal to x, y and z. */
const FACE_LIGHT = [184, 219, 255];

/** Casts the ray of a pixel at a cube about the origin; on a hit, gives its nearness and face. */
function hitCube(
  hit: { depth: number; face: number },
  right: number,
  up: number,
  half: number,
): boolean {
  let far = -Infinity;
  hit.depth = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const middle = -(right * RIGHT[axis] + up * UP[axis]) / TOWARDS[axis];
    const span = half / Math.abs(TOWARDS[axis]);
    far = Math.max(far, middle - span);
    if (middle + span < hit.depth) {
      hit.depth = middle + span;
      hit.face = axis;
    }
  }
  return far <= hit.depth;
}

/** Draws each point of a cloud as a small square or cube. A pixel shows a point's number. */
export function drawPoints(snapshot: Snapshot, camera: Camera): Raster {
  const { width, height, scale } = camera;
  const { mesh } = snapshot;
  const solid = mesh.dimension === 3;
  const projected = camera.project(placed(snapshot));
  const sideOf = sides(mesh);
  // Oversized, so that strain and an irregular cloud open no gaps; the nearest point wins a pixel.
  const oversize = "lattice" in mesh ? (solid ? 1.04 : 1.3) : solid ? 1.3 : 1.9;
  const shown = new Int32Array(width * height).fill(-1);
  const light = solid ? new Uint8Array(width * height) : undefined;
  const best = new Float32Array(width * height).fill(-Infinity);
  const hit = { depth: 0, face: 0 };
  for (let point = 0; point < projected.x.length; point++) {
    const [x, y] = [projected.x[point], projected.y[point]];
    const half = Math.max(0.6, (oversize * sideOf(point) * scale) / 2);
    const reach = solid ? 1.6 * half : half;
    const [lastRow, lastColumn] = [Math.min(height - 1, y + reach), Math.min(width - 1, x + reach)];
    for (let row = Math.max(0, Math.ceil(y - reach)); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.ceil(x - reach)); column <= lastColumn; column++) {
        if (solid && !hitCube(hit, column - x, y - row, half)) continue;
        const rank = solid
          ? projected.nearness[point] + hit.depth
          : -((column - x) ** 2 + (row - y) ** 2);
        const pixel = row * width + column;
        if (rank <= best[pixel]) continue;
        best[pixel] = rank;
        shown[pixel] = point;
        if (light) light[pixel] = FACE_LIGHT[hit.face];
      }
    }
  }
  return { shown, light };
}
