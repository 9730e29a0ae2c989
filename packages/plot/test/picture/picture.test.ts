import { decode } from "fast-png";
import { expect, test } from "vitest";
import { picture } from "../../src/index.js";
import { snapshotOf } from "../snapshots.js";

// The ends of viridis and of ColorBrewer's RdBu.
const [PURPLE, YELLOW, BLUE, RED] = [
  [68, 1, 84],
  [253, 231, 37],
  [5, 48, 97],
  [103, 0, 31],
];
const LINE = [33, 102, 172];

/** The pixels of a colour in the first 400 columns, which leaves out the colour bar. */
function find(snapshot, colour, columns = 400) {
  const { data, width } = decode(picture(snapshot, { field: "u", size: 400 }));
  const [xs, ys] = [[], []];
  for (let k = 0; 3 * k < data.length; k++) {
    if (k % width >= columns || colour.some((level, c) => data[3 * k + c] !== level)) continue;
    xs.push(k % width);
    ys.push(Math.floor(k / width));
  }
  const ends = (values) =>
    [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), values[0]));
  const [[left, right], [top, bottom]] = [ends(xs), ends(ys)];
  return { xs, ys, left, right, top, bottom, width: right - left, height: bottom - top };
}

test("a plate keeps its proportions, with x to the right and y up", () => {
  const plate = snapshotOf([2, 1], 0.025, { u: ([x, y]) => +(x > 1.5 && y > 0.5) });
  const [body, corner] = [find(plate, PURPLE), find(plate, YELLOW)];
  expect(body.width / body.height).toBeCloseTo(2, 1);
  expect([corner.right, corner.top]).toEqual([body.right, body.top]);
  expect(corner.width / body.width).toBeCloseTo(0.25, 1);
  expect(corner.height / body.height).toBeCloseTo(0.5, 1);
  expect(corner.xs.length).toBe((corner.width + 1) * (corner.height + 1));
});

test("the colour bar has the highest value on top", () => {
  const plate = snapshotOf([2, 1], 0.025, { u: ([x, y]) => +(x + y < 0.5) });
  expect(find(plate, YELLOW, Infinity).top).toBeLessThan(find(plate, YELLOW).top);
  expect(find(plate, YELLOW, Infinity).right).toBeGreaterThan(400);
});

test("values of both signs are blue below zero and red above", () => {
  const plate = snapshotOf([2, 1], 0.1, { u: ([x]) => Math.sign(x - 1) });
  expect(find(plate, BLUE).right + 1).toBe(find(plate, RED).left);
});

test("a body is drawn where it has moved to, so that a crack opens", () => {
  const plate = snapshotOf([2, 1], 0.025, {
    u: ([x]) => +(x > 1),
    displacement: ([x]) => [x > 1 ? 0.5 : 0, 0],
  });
  const [left, right] = [find(plate, PURPLE), find(plate, YELLOW)];
  expect((right.left - left.right) / left.width).toBeCloseTo(0.5, 1);
});

test("a block shows its top, and hides what is within and behind", () => {
  const block = (u) => snapshotOf([2, 1, 1], 0.1, { u });
  expect(
    find(
      block(([, , z]) => +(z > 0.9)),
      YELLOW,
    ).xs.length,
  ).toBeGreaterThan(10_000);
  expect(
    find(
      block(([x, y, z]) => +(x < 0.8 && y > 0.2 && z < 0.8)),
      YELLOW,
    ).xs,
  ).toEqual([]);
});

test("a curve keeps a spike of one point among many, in its place", () => {
  const bar = snapshotOf([1], 2e-5, { u: ([x]) => +(Math.abs(x - 0.75001) < 1e-5) });
  const { xs, ys, left, width, top, height } = find(bar, LINE, Infinity);
  expect(height).toBeGreaterThan(180);
  expect((xs[ys.indexOf(top)] - left) / width).toBeCloseTo(0.75, 2);
});

test("a constant and values that are not finite still give a picture", () => {
  for (const corner of [[1], [1, 1], [1, 1, 1]]) {
    for (const u of [
      () => 0,
      () => NaN,
      ([x]) => (x < 0.5 ? -1e308 : 1e308),
      ([x]) => 1e-320 * x,
    ]) {
      expect(
        decode(picture(snapshotOf(corner, 0.5, { u }), { field: "u", size: 100 })).width,
      ).toBeGreaterThan(100);
    }
  }
});

test("a misspelt field is refused", () => {
  expect(() => picture(snapshotOf([1], 0.5, { heat: () => 0 }), { field: "haet" })).toThrow(
    /"heat"/,
  );
});
