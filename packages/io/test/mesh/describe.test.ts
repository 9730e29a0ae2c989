import { expect, test } from "vitest";
import { describeMesh } from "../../src/index.js";
import { obj, read, tetrahedron } from "../files.js";

const describe = (mesh) => describeMesh(read("a.obj", obj(mesh)));

test("a closed surface has its area and volume, also far from the origin", () => {
  const points = tetrahedron.points.map((point) => point.map((value) => value + 1e8));
  const found = describe({ ...tetrahedron, points });
  // De Gua: the slanted face's squared area is the sum of the other three's.
  expect(found.measure).toBeCloseTo(1.5 + 2.25 + 3 + Math.hypot(1.5, 2.25, 3), 12);
  expect(found).toMatchObject({ points: 4, cells: { tri3: 4 }, closed: true, enclosedVolume: 1.5 });
});

test("faces that share no nodes still close by their coordinates", () => {
  const points = tetrahedron.cells.flatMap(({ nodes }) => nodes.map((k) => tetrahedron.points[k]));
  const cells = [0, 3, 6, 9].map((k) => ({ nodes: [k, k + 1, k + 2] }));
  expect(describe({ points, cells })).toMatchObject({
    points: 12,
    distinctPoints: 4,
    closed: true,
  });
});

test("a missing or a turned face leaves the surface open", () => {
  const rest = tetrahedron.cells.slice(1);
  for (const cells of [rest, [...rest, { nodes: [0, 1, 2] }]]) {
    const found = describe({ ...tetrahedron, cells });
    expect([found.closed, found.enclosedVolume]).toEqual([false, undefined]);
  }
});

test("a plane mesh has bounds with z = 0", () => {
  const found = describe({ points: tetrahedron.points.slice(0, 3), cells: [{ nodes: [0, 1, 2] }] });
  expect(found).toMatchObject({
    dimension: 2,
    measure: 1.5,
    bounds: [
      [0, 0, 0],
      [1.5, 2, 0],
    ],
  });
});
