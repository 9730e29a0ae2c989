import { expect, test } from "vitest";
import { meshBox, meshPolygon, meshRegion } from "../../src/generators/index.js";
import { lattice, shapeBox, shapePolygon } from "../../src/points/index.js";

const corners = (unit, ...flat) =>
  flat.flatMap((x, k) => (k % 2 ? [] : [[unit * x, unit * flat[k + 1]]]));

function ball(unit, cells) {
  const box = [-1.2, 1.2].map((end) => cells.map(() => end * unit));
  return meshRegion({ mesh: meshBox({ box, cells }), contains: (x) => Math.hypot(...x) < unit });
}

// All are symmetric, or have points exactly on an edge, so that rounding could decide.
test.each(
  Object.entries({
    square: (m) => meshPolygon({ vertices: corners(m, 0, 0, 1, 0, 1, 1, 0, 1), spacing: 0.1 * m }),
    wedge: (m) => meshPolygon({ vertices: corners(m, 0, 0, 3, 0, 3, 0.7), spacing: 0.3 * m }),
    "plate with a hole": (m) =>
      meshPolygon({
        vertices: corners(m, 0, 0, 4, 0, 4, 2, 0, 2),
        holes: [{ centre: [2 * m, m], radius: 0.3 * m }],
        spacing: 0.4 * m,
      }),
    disc: (m) => ball(m, [15, 15]),
    ball: (m) => ball(m, [6, 6, 6]),
    "lattice in a triangle": (m) =>
      lattice({
        shape: shapePolygon(corners(m, 0, 0, 1, 0, 0, 1)),
        holes: [shapeBox(corners(m, 0.15, 0.15, 0.35, 0.35))],
        spacing: 0.1 * m,
      }),
  }),
)("a %s is the same in any units", (_, make) => {
  const plain = make(1);
  for (const unit of [1.3e-7, 1e-3, 25.4, 3.7e6]) {
    const { cells, coordinates } = make(unit);
    expect(cells).toEqual(plain.cells);
    expect(coordinates).toHaveLength(plain.coordinates.length);
    const gaps = coordinates.map((x, k) => Math.abs(x / unit - plain.coordinates[k]));
    expect(Math.max(...gaps)).toBeLessThan(1e-13);
  }
});
