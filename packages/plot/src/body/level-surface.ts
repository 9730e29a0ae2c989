import { cellShapes, referenceCells, type Mesh } from "@np/core/mesh";

/** A brick as six tetrahedra round its diagonal; a digit is a corner. */
const OF_BRICK = "0126 0236 0376 0746 0456 0516".split(" ").map((word) => [...word].map(Number));
const OF_TETRAHEDRON = [[0, 1, 2, 3]];

/** Triangles, as three point numbers each. */
export interface Surface {
  readonly coordinates: Float64Array;
  readonly corners: number[];
}

/** The surface on which values equal a level, by marching tetrahedra. Triangles face the lower side. */
export function levelSurface(mesh: Mesh, values: Float64Array, level: number): Surface {
  const { coordinates: x } = mesh;
  const [coordinates, corners]: number[][] = [[], []];
  const crossings = new Map<number, number>();
  const crossing = (high: number, low: number): number => {
    const key = high * values.length + low;
    const known = crossings.get(key);
    if (known !== undefined) return known;
    const share = (values[high] - level) / (values[high] - values[low]);
    for (let a = 0; a < 3; a++)
      coordinates.push(x[3 * high + a] + share * (x[3 * low + a] - x[3 * high + a]));
    crossings.set(key, crossings.size);
    return crossings.size - 1;
  };
  /** Whether the normal of a ring of crossings points from one node towards another. */
  const faces = (ring: readonly number[], from: number, to: number): boolean => {
    const side = (k: number, a: number): number =>
      coordinates[3 * ring[k] + (a % 3)] - coordinates[3 * ring[0] + (a % 3)];
    let volume = 0;
    for (let a = 0; a < 3; a++) {
      const normal = side(1, a + 1) * side(2, a + 2) - side(1, a + 2) * side(2, a + 1);
      volume += normal * (x[3 * to + a] - x[3 * from + a]);
    }
    return volume >= 0;
  };
  const cut = (nodes: Int32Array, first: number, part: readonly number[]): void => {
    const [highs, lows, ring]: number[][] = [[], [], []];
    for (const k of part) (values[nodes[first + k]] > level ? highs : lows).push(nodes[first + k]);
    for (const high of highs) for (const low of lows) ring.push(crossing(high, low));
    if (!ring.length) return;
    if (ring.length === 4) [ring[2], ring[3]] = [ring[3], ring[2]];
    if (!faces(ring, highs[0], lows[0])) ring.reverse();
    for (let k = 2; k < ring.length; k++) corners.push(ring[0], ring[k - 1], ring[k]);
  };
  for (const { type, nodes } of mesh.cells) {
    const { dimension, nodes: size, corners: count } = cellShapes[type];
    const parts = referenceCells[type].simplex ? OF_TETRAHEDRON : OF_BRICK;
    for (let first = 0; dimension === 3 && first < nodes.length; first += size) {
      let above = 0;
      for (let k = 0; k < count; k++) if (values[nodes[first + k]] > level) above++;
      if (above > 0 && above < count) for (const part of parts) cut(nodes, first, part);
    }
  }
  return { coordinates: Float64Array.from(coordinates), corners };
}
