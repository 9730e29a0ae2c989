import fc from "fast-check";
import { expect, test } from "vitest";
import { CellList } from "../../src/points/index.js";

function expectBruteForce(points, radius, places = points) {
  const list = new CellList(
    { dimension: places[0].length, coordinates: Float64Array.from(points.flat()) },
    radius,
  );
  for (const place of places) {
    const within = (point) =>
      point.reduce((sum, x, a) => sum + (x - place[a]) ** 2, 0) <= radius ** 2;
    const count = list.search(place);
    expect([...list.found.slice(0, count).sort()]).toEqual(
      [...points.keys()].filter((k) => within(points[k])),
    );
  }
}

const near = fc.integer({ min: -300, max: 300 }).map((k) => k / 100);
const far = fc
  .tuple(fc.constantFrom(1e6, -1e9, 1e12, -1e15, 1e18, -1e300), near)
  .map(([a, b]) => a + b);

test.each([
  ["compact", near],
  ["far-flung", fc.oneof({ arbitrary: near, weight: 6 }, { arbitrary: far, weight: 1 })],
])("finds what brute force does among %s points, from anywhere", (_, coordinate) => {
  const clouds = fc.integer({ min: 1, max: 3 }).chain((dimension) => {
    const point = fc.array(coordinate, { minLength: dimension, maxLength: dimension });
    return fc.tuple(fc.array(point, { maxLength: 80, size: "max" }), point);
  });
  fc.assert(
    fc.property(clouds, fc.constantFrom(0.01, 0.3, 1, 10), ([points, place], radius) =>
      expectBruteForce(points, radius, [place, ...points]),
    ),
    { seed: 3, numRuns: 150 },
  );
});

test("keeps the points exactly on the radius, also beside one far away", () => {
  const row = Array.from({ length: 200 }, (_, k) => [k * 0.375]);
  for (const stray of [0, -1e9 / 7, -1e13 / 7, -1e17]) expectBruteForce([...row, [stray]], 0.75);
});

test("makes room for any number of neighbours", () => {
  expectBruteForce(
    Array.from({ length: 3000 }, (_, k) => [Math.sin(k), Math.cos(3 * k)]),
    2,
    [[0, 0]],
  );
});

test("refuses a radius that is not positive", () => {
  expect(() => expectBruteForce([[0]], 0)).toThrow(/radius: is 0/);
});
