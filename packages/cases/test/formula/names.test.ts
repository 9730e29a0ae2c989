import { isSteady, valueAt } from "@np/core/options";
import { lattice, selectPoints } from "@np/core/points";
import { expect, test } from "vitest";
import { Names } from "../../src/formula/names.js";

// Points 0 to 3 lie at y = 0.5, and 4 to 7 at y = 1.5.
const mesh = {
  ...lattice({
    box: [
      [0, 0],
      [4, 2],
    ],
    spacing: 1,
  }),
  groups: ["pin", "Left Grip"].map((name) => ({
    name,
    points: Int32Array.of(0, 5),
    cells: new Int32Array(),
  })),
};
const names = new Names(
  {
    parameters: { b: "2*a", a: 1, δ: 3 },
    regions: { left: "x < b", corner: "left and yMax", bolt: "Left Grip", pin: "pin" },
  },
  mesh,
);

test("parameters use each other in any order", () => {
  expect(names.constant("b + δ")).toBe(5);
});

test.each([
  ["left", [0, 1, 4, 5]],
  ["corner", [4, 5]],
  ["not left and y < 1", [2, 3]],
  ["pin or xMax", [0, 3, 5, 7]],
  ["bolt", [0, 5]],
  ["1 < x < 3 and yMin", [1, 2]],
  ["all", [0, 1, 2, 3, 4, 5, 6, 7]],
])("the region %s", (text, points) => {
  expect([...selectPoints(mesh, names.region(text), [])]).toEqual(points);
});

test("a formula knows whether it depends on time, and counts a region as 0 or 1", () => {
  expect(["a", "x", "x*t"].map((text) => isSteady(names.varying(text)))).toEqual([
    true,
    true,
    false,
  ]);
  expect([1, 3].map((x) => valueAt(names.varying("t*left + y"), [x, 0.5], 10))).toEqual([
    10.5, 0.5,
  ]);
  expect(names.functionOf("r - s", ["s", "r"])(1, 5)).toBe(4);
});

test.each([
  [() => names.constant("x"), /may use pi, b, a/],
  [() => names.varying("z"), /"z" has no meaning/],
  [() => names.varying("xMax"), /only where a region is asked for/],
  [() => names.region("t < 1"), /"t" has no meaning/],
  [() => names.region("lft"), /did you mean "left"/],
  [() => names.region("x - 1"), /not a condition/],
  [() => names.region("a"), /not a condition/],
  [() => new Names({ parameters: { a: "b", b: "a" } }), /a needs b needs a/],
  [() => new Names({ parameters: { a: "b", b: "1/0" } }), /^parameters\.b: /],
  [() => new Names({ parameters: { pi: 3 } }), /taken/],
  [() => new Names({ parameters: { "a-b": 3 } }), /letters, digits/],
  [() => new Names({ regions: { a: "b and x > 0", b: "a" } }), /break the circle/],
])("refusal %#", (work, message) => {
  expect(work).toThrow(message);
});

test.each([1, 1e-3, 7, 1e5])("a node on a threshold is on it in units of %d", (m) => {
  const box = [[-0.3 * m], [0.7 * m]];
  const coordinates = new Float64Array(11).map((_, k) => box[0][0] + k * (0.1 * m));
  const line = { dimension: 1, coordinates, cells: [], groups: [] };
  const within = (text) => [
    ...selectPoints(line, new Names({ parameters: { m } }, line).region(text), []),
  ];
  expect(within("0 <= x <= 0.3*m")).toEqual([3, 4, 5, 6]);
  expect(within("0 < x < 0.3*m")).toEqual([4, 5]);
});

test("regions that nest as deep as the limits allow fit on the stack", () => {
  const deep = (k) => "not ".repeat(198) + (k ? `r${k - 1}` : "x < 1");
  const regions = Object.fromEntries(Array.from({ length: 20 }, (_, k) => [`r${k}`, deep(k)]));
  expect([...selectPoints(mesh, new Names({ regions }, mesh).region("r19"), [])]).toEqual([0, 4]);
});

test("definitions that would never finish are refused", () => {
  const chain = (length, text) =>
    Object.fromEntries(Array.from({ length }, (_, k) => [`r${k}`, text(k)]));
  expect(() => new Names({ parameters: chain(9000, (k) => `r${k + 1}`) })).toThrow(
    /wait on each other/,
  );
  const regions = chain(50, (k) => (k ? `r${k - 1} or r${k - 1} or x < 0` : "x < 1"));
  expect(() => new Names({ regions }, mesh)).toThrow(/simplify/);
});
