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

test("a fold between near facets that faced the same way may be let pass", () => {
  const mesh = meshBox({
    box: [
      [0, 0],
      [8, 1],
    ],
    cells: [8, 1],
    element: "tri3",
  });
  const [strict, lenient] = [0, 3].map((wrinkle) => new BoundaryContact(mesh, wrinkle));
  // Two points of the lower side move down and past each other.
  mesh.coordinates.set([4.2, -1, 3.8, -1], 2 * 3);
  expect(strict.find()[0]).toBeCloseTo(3.9, 0);
  expect(lenient.find()).toBeUndefined();
});
