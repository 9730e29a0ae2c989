import { meshBox } from "@np/core/generators";
import { writeVtu } from "@np/io";
import { expect, test } from "vitest";
import { loadData } from "../../src/data/data-file.js";
import { wholeBox } from "../../src/domain/whole-box.js";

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
  const at = load({ field: "B" }, ["Y (m),X [m],A,B", ...rows].join("\n"));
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

test("an array lies on the nodes of a model's own grid too", () => {
  const grid = wholeBox({ box: [[0], [4]], cells: [4] });
  expect(load({}, "0\n1\n2\n3\n4\n", grid)([1])).toBe(1);
  expect(load({}, "0\n1\n2\n3\n", grid)([1.5])).toBe(1);
});

test("scattered samples give the value of the nearest", () => {
  const at = load({}, "x,y,u\n0,0,1\n2,0.1,2\n1,1,3\n");
  expect([at([0.2, 0.3]), at([1.9, 0.5]), at([1, 0.7])]).toEqual([1, 2, 3]);
});

test.each([
  [{}, "x,y,A,B\n0,0,1,2\n", /field: is missing; .* one of A, B/],
  [{}, "x,y,A,A\n0,0,1,2\n", /two columns of one name/],
  [{}, "x,y,u\n0,0,1\n1,0,nan\n", /row 2 of the values, column 3, is NaN/],
  [{}, "x,u\n0,1\n", /has no column y/],
  [{}, "x,y,u\n1000,500,1\n", /check its units/],
  [{ invert: true }, "1,2\n3,4\n", /invert: is for a PNG/],
])("%j on %j is refused", (keys, text, message) => {
  expect(() => load(keys, text)).toThrow(message);
});

test("an array with too many indices is refused", () => {
  expect(() => load({}, "1,2,3\n4,5,6\n", line)).toThrow(/array of 2 × 3, and the domain is 1D/);
});
