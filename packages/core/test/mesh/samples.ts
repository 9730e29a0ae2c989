import { meshBox } from "../../src/generators/index.js";
import { cellShapes, referenceCells } from "../../src/mesh/index.js";

export const TYPES = Object.keys(cellShapes).filter((type) => type !== "vertex");

export const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Numbers in [0, 1) from a fixed seed. */
export function random(seed = 1) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

export function unitBox(element, n) {
  const along = (value) => new Array(cellShapes[element].dimension).fill(value);
  return meshBox({ box: [along(0), along(1)], cells: along(n), element });
}

export function position({ dimension, coordinates }, point) {
  return [...coordinates.subarray(point * dimension, (point + 1) * dimension)];
}

export function moved(mesh, map) {
  const count = mesh.coordinates.length / mesh.dimension;
  const points = Array.from({ length: count }, (_, point) => map(position(mesh, point)));
  return { ...mesh, dimension: points[0].length, coordinates: Float64Array.from(points.flat()) };
}

/** The unit box with its inside bent smoothly and its boundary in place. */
export function bentBox(element, n) {
  return moved(unitBox(element, n), (x) => {
    const bump = x.reduce((product, v) => product * 4 * v * (1 - v), 0.06);
    return x.map((v, a) => v + (a === 1 ? -bump : bump));
  });
}

/** The same cells, each numbered from another corner and some inside out. */
export function scrambled(mesh) {
  const next = random(7);
  const cells = mesh.cells.map(({ type, nodes }) => {
    const { positions, mirror, simplex } = referenceCells[type];
    const order = (map) =>
      positions.map((x) => positions.findIndex((y) => y.join() === map(x).join()));
    const turn = order((x) => [...x.slice(1), simplex ? 1 - sum(x) : 1 - x[0]]);
    const turned = nodes.slice();
    for (let at = 0; at < nodes.length; at += positions.length) {
      for (let k = 0; k < 7; k++) {
        const old = turned.slice(at, at + positions.length);
        (next() < 0.5 ? turn : mirror).forEach((from, n) => (turned[at + n] = old[from]));
      }
    }
    return { type, nodes: turned };
  });
  return { ...mesh, cells };
}

export function handMade(dimension, coordinates, cells, groups = []) {
  return {
    dimension,
    coordinates: Float64Array.from(coordinates.flat()),
    cells: cells.map(([type, nodes]) => ({ type, nodes: Int32Array.from(nodes) })),
    groups: groups.map(([name, points, members = []]) => ({
      name,
      points: Int32Array.from(points),
      cells: Int32Array.from(members),
    })),
  };
}

/**
 * The rectangle [0, 2] × [0, 1] as a file may hold it: an unused first node, cells of three
 * dimensions, a clockwise square, a triangle listed twice, and two groups of one name.
 */
export const untidy = handMade(
  2,
  [9, 9, 0, 0, 1, 0, 2, 0, 0, 1, 1, 1, 2, 1],
  [
    ["vertex", [0, 1]],
    ["line2", [3, 6, 2, 5]],
    ["quad4", [1, 4, 5, 2]],
    ["tri3", [2, 3, 6, 2, 6, 5, 3, 6, 2]],
  ],
  [
    ["corner", [0, 1], [0, 1]],
    ["right", [3, 6], [2]],
    ["seam", [2, 5], [3]],
    ["grip", [1, 4]],
    ["grip", [1, 2, 4, 5], [4]],
    ["lower", [2, 3, 6], [7]],
    ["top", [4, 5, 6]],
  ],
);
