import { meshBox } from "@np/core/generators";
import { writeVtu } from "@np/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadData } from "../../src/data/data-file.js";
import { nearestSampler } from "../../src/data/samples.js";

// prettier-ignore
const [line, plate] = [meshBox({ box: [[0], [4]], cells: [8] }), meshBox({ box: [[0, 0], [2, 1]], cells: [2, 1] })];

function load(keys, contents, mesh = plate) {
  const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
  return loadData({ file: "data.csv", ...keys }, mesh, { read: () => bytes, list: () => [] });
}

test("pairs in any order are joined by straight lines, and the ends continue", () => {
  const at = load({ factor: 2 }, "3,10\n1,2\n2,4\n", line);
  expect([0, 1.5, 2.5, 4].map((x) => at([x]))).toEqual([4, 6, 14, 20]);
});

test("a table that fills a grid reproduces a bilinear function", () => {
  const f = (x, y) => 1 + 2 * x - 3 * y + x * y;
  const rows = [2, 0, 0.5].flatMap((x) => [1, 0].map((y) => `${y},${x},7,${f(x, y)}`));
  const at = load({ field: "B" }, ["Y,X,A,B", ...rows].join("\n"));
  expect(at([1.3, 0.2])).toBeCloseTo(f(1.3, 0.2), 12);
});

test("an array has x along its rows, at the nodes if it has as many, and else at cell centres", () => {
  expect(load({}, "1,2,3\n4,5,6\n")([1, 1])).toBe(5);
  expect(load({}, "1,2,3,4\n5,6,7,8\n")([0.75, 0.25])).toBe(2);
  // prettier-ignore
  expect([0.5, 1.5].map((x) => load({ box: [[0, 0], [1, 1]] }, "3,3\n3,3\n")([x, 0.5]))).toEqual([3, 0]);
});

test("a frame is interpolated in its own cells", () => {
  const values = plate.coordinates.filter((_, k) => k % 2 === 0);
  const frame = writeVtu(plate, { u: { location: "point", components: 1, values } });
  expect(load({ file: "last.vtu" }, frame)([1.25, 0.5])).toBeCloseTo(1.25, 12);
});

test("scattered samples give the value of the nearest", () => {
  const place = fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: -99, max: 99 }));
  const property = fc.property(fc.array(place, { minLength: 1 }), place, (places, x) => {
    const distances = Float64Array.from(places, ([a, b]) => Math.hypot(a - x[0], b - x[1]));
    const columns = [0, 1].map((axis) => Float64Array.from(places, (at) => at[axis]));
    expect(nearestSampler(columns, distances)(x)).toBeCloseTo(Math.min(...distances), 10);
  });
  fc.assert(property, { seed: 5 });
});

test.each([
  [{}, "x,y,A,B\n0,0,1,2\n", /field: is missing; give one of A, B/],
  [{}, "x,u\n0,1\n", /has no column y/],
  [{}, "x,y,u\n1000,500,1\n", /check its units/],
  [{ invert: true }, "1,2\n3,4\n", /invert: is for a PNG/],
])("%j on %j is refused", (keys, text, message) => {
  expect(() => load(keys, text)).toThrow(message);
});

test("an array with too many indices is refused", () => {
  expect(() => load({}, "1,2,3\n4,5,6\n", line)).toThrow(/array of 2 × 3, and the domain is 1D/);
});
