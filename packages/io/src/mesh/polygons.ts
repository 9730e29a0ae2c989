import earcut from "earcut";
import type { Draft } from "./draft.js";

/** Twice the signed area of a triangle in the plane. */
function turn(plane: readonly number[], a: number, b: number, c: number): number {
  const [x, y] = [plane[2 * a], plane[2 * a + 1]];
  return (plane[2 * b] - x) * (plane[2 * c + 1] - y) - (plane[2 * b + 1] - y) * (plane[2 * c] - x);
}

/** The corners as seen along the axis nearest to the normal, so that they run anticlockwise. */
function flatten(coordinates: ArrayLike<number>, corners: readonly number[]): number[] {
  const offset = (k: number, axis: number): number =>
    coordinates[3 * corners[k] + (axis % 3)] - coordinates[3 * corners[0] + (axis % 3)];
  let [along, largest] = [0, 0];
  for (let axis = 0; axis < 3; axis++) {
    let area = 0;
    for (let k = 2; k < corners.length; k++) {
      area += offset(k - 1, axis + 1) * offset(k, axis + 2);
      area -= offset(k - 1, axis + 2) * offset(k, axis + 1);
    }
    if (Math.abs(area) > Math.abs(largest)) [along, largest] = [axis, area];
  }
  const plane: number[] = [];
  for (let k = 0; k < corners.length; k++) {
    plane.push(offset(k, along + 1), Math.sign(largest) * offset(k, along + 2));
  }
  return plane;
}

/** Turns the draft's polygons into cells: a convex quadrilateral stays, the rest become triangles. */
export function splitPolygons(draft: Draft): void {
  const { nodes, origins } = draft.polygons;
  let at = 0;
  for (const origin of origins) {
    const corners = nodes.slice(at + 1, (at += 1 + nodes[at]));
    const plane = flatten(draft.coordinates, corners);
    const convexAt = (_: number, k: number): boolean =>
      turn(plane, k, (k + 1) % 4, (k + 2) % 4) >= 0;
    if (corners.length === 4 && corners.every(convexAt)) {
      draft.addPart(origin, "quad4", corners);
      continue;
    }
    const triangles = earcut(plane);
    for (let k = 0; k < triangles.length; k += 3) {
      const [a, b, c] = triangles.slice(k, k + 3);
      draft.addPart(origin, "tri3", corners, turn(plane, a, b, c) < 0 ? [a, c, b] : [a, b, c]);
    }
  }
}
