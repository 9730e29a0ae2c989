import { expect, test } from "vitest";
import { meshDisc, meshSphere } from "../../src/generators/index.js";
import * as m from "../../src/mesh/index.js";
import { bentBox, moved, position, random, scrambled, TYPES, unitBox, untidy } from "./samples.js";

const positions = (mesh) => ({
  location: "point",
  components: mesh.dimension,
  values: mesh.coordinates,
});

test.each(TYPES)("%s: interpolating the coordinates gives the position back", (type) => {
  const mesh = scrambled(bentBox(type, 3));
  const locator = new m.PointLocator(mesh);
  const next = random();
  for (let k = 0; k < 300; k++) {
    const inside = Array.from({ length: mesh.dimension }, next);
    const x = k % 3 ? inside : position(mesh, k % m.pointCount(mesh));
    expect(m.fieldAt(locator, positions(mesh), x)).toEqual(x.map((v) => expect.closeTo(v, 11)));
    expect(locator.locate(inside.with(0, 1.001), 0)).toBe(-1);
  }
});

test.each(["line3", "tri6", "quad8", "quad9", "tet10", "hex20", "hex27"])(
  "%s holds a quadratic exactly",
  (type) => {
    const mesh = unitBox(type, 2);
    const f = ([x, y = 0, z = 0]) => x * x - 3 * x * y + z * (y + z);
    const field = {
      location: "point",
      components: 1,
      values: moved(mesh, (x) => [f(x)]).coordinates,
    };
    const at = [0.3, 0.9, 0.55].slice(0, mesh.dimension);
    expect(m.fieldAt(mesh, field, at)[0]).toBeCloseTo(f(at), 13);
  },
);

test("a cell field is read from the material cell", () => {
  const field = {
    location: "cell",
    components: 1,
    values: Float64Array.of(0, 1, 2, 3, 4, 5, 6, 5),
  };
  expect(m.fieldAt(untidy, field, [0, 0])).toEqual([4]);
  expect(m.fieldAt(untidy, field, [2, 0.5])).toEqual([5]);
  expect(() => m.fieldAt(untidy, field, [3, 0])).toThrow("(3, 0) is in no cell");
  expect(() => m.fieldAt(untidy, { ...field, location: "point" }, [0, 0])).toThrow(/7 points/);
});

test.each(["tri3", "quad9"])("%s: points of a true circle or sphere are found", (element) => {
  const disc = meshDisc({ centre: [0, 0], radius: 1, spacing: 0.2, element });
  const sphere = meshSphere({ centre: [0, 0, 0], radius: 1, spacing: 0.2, element });
  for (const [mesh, x] of [
    [disc, [0.6, 0.8]],
    [sphere, [2 / 7, -3 / 7, 6 / 7]],
  ]) {
    const found = m.fieldAt(mesh, positions(mesh), x);
    expect(Math.hypot(...found.map((v, a) => v - x[a]))).toBeLessThan(0.2 ** 2 / 4);
  }
  expect(new m.PointLocator(sphere).locate([0, 0.5, 0])).toBe(-1);
});

test("a box tree finds what a scan finds, however the boxes crowd", () => {
  const next = random(3);
  const boxAt = () => [next() ** 8, next() ** 8].flatMap((x) => [x, x * (1 + next())]);
  const boxes = Array.from({ length: 500 }, (_, k) => (k < 20 ? [0, 1, 0, 1] : boxAt()));
  const tree = new m.BoxTree(2, Float64Array.from(boxes.flatMap(([a, b, c, d]) => [a, c, b, d])));
  for (let k = 0; k < 100; k++) {
    const [x0, x1, y0, y1] = boxAt();
    const found = [];
    found.length = tree.search(found, [x0, y0], [x1, y1]);
    const meets = ([a, b, c, d]) => a <= x1 && b >= x0 && c <= y1 && d >= y0;
    expect(found.sort((a, b) => a - b)).toEqual([...boxes.keys()].filter((n) => meets(boxes[n])));
  }
});
