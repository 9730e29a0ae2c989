import { expect, test } from "vitest";
import { meshBox, meshRegion } from "../../src/generators/index.js";
import { BoundaryContact } from "../../src/mesh/index.js";

test.each([1, 2, 3])("two bodies touch when the gap between them closes, in %iD", (d) => {
  const box = [Array(d).fill(-1), Array(d).fill(1)];
  const whole = meshBox({ box, cells: Array(d).fill(6) });
  const mesh = meshRegion({ mesh: whole, contains: (x) => Math.abs(x[0]) > 0.3 });
  const start = mesh.coordinates.slice();
  const contact = new BoundaryContact(mesh);
  // The left body moves by `shift` along x, and a little along the other axes.
  const move = (shift) =>
    start.forEach((v, k) => {
      if (start[k - (k % d)] < 0) mesh.coordinates[k] = v + (k % d ? 0.05 * (k % d) : shift);
    });
  expect(contact.find()).toBeUndefined();
  move(0.59);
  expect(contact.find()).toBeUndefined();
  move(0.61);
  expect(Math.abs(contact.find()[0] - 0.305)).toBeLessThan(0.00501);
});

test("cells other than simplices are refused", () => {
  const box = [Array(2).fill(0), Array(2).fill(1)];
  expect(() => new BoundaryContact(meshBox({ box, cells: [2, 2] }))).toThrow(/simplices/);
});

test.each([1e-6, 1, 1e6])(
  "a fold counts once it is larger than the cells, at the scale %d",
  (unit) => {
    const crossing = (depth) => {
      const box = [
        [0, 0],
        [20 * unit, depth * unit],
      ];
      const mesh = meshBox({ box, cells: [20, 1], element: "tri3" });
      // Points 7 to 13 of the lower side make a loop that hangs 9 below it.
      const loop = [9, -1, 11, -3, 11, -6, 10, -9, 9, -6, 9, -3, 11, -1];
      mesh.coordinates.set(
        loop.map((v) => v * unit),
        2 * 7,
      );
      return new BoundaryContact(mesh).find();
    };
    expect(crossing(10)).toBeUndefined();
    expect(crossing(0.1).map((v) => v / unit)).toEqual([expect.closeTo(10), expect.closeTo(-2)]);
  },
);
