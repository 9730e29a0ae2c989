import { meshBox, meshSphere } from "@np/core/generators";
import { cellCentroids, pointCount, readPoint } from "@np/core/mesh";
import { expect, test } from "vitest";
import { Camera } from "../../src/body/camera.js";
import { bodyDrawer } from "../../src/body/draw.js";

/** The place in the camera's plane and the value of every pixel that shows something. */
function pixels(mesh, formula, { location = "point", isosurface = false } = {}) {
  const places = location === "cell" ? { ...mesh, coordinates: cellCentroids(mesh) } : mesh;
  const values = Float64Array.from({ length: pointCount(places) }, (_, k) =>
    formula(readPoint([], places, k)),
  );
  const snapshot = { time: 0, mesh, fields: { u: { location, components: 1, values } } };
  const camera = new Camera(snapshot, 200);
  const drawing = bodyDrawer(snapshot, camera, isosurface)(snapshot.fields.u);
  const {
    width,
    scale,
    window: [left, top],
  } = camera;
  const shown = [...drawing.raster.shown].flatMap((entry, k) =>
    entry < 0
      ? []
      : {
          x: left + ((k % width) + 0.5) / scale,
          y: top - (Math.floor(k / width) + 0.5) / scale,
          value: drawing.values[entry],
        },
  );
  return { shown, area: (list) => list.length / scale ** 2 };
}

// prettier-ignore
const [plate, cube] = [[[0, 0], [2, 1]], [[-1, -1, -1], [1, 1, 1]]];

test.each(["tri3", "tri6", "quad4", "quad8", "quad9"])(
  "%s cells fill the body and keep a linear field",
  (element) => {
    const { shown, area } = pixels(
      meshBox({ box: plate, cells: [3, 2], element }),
      ([x, y]) => x - 2 * y,
    );
    expect(area(shown)).toBeCloseTo(2, 1);
    expect(shown.filter(({ x, y, value }) => Math.abs(value - (x - 2 * y)) > 1e-6)).toEqual([]);
  },
);

test("a cell has its own value all over", () => {
  const { shown } = pixels(meshBox({ box: plate, cells: [2, 1] }), ([x]) => x, {
    location: "cell",
  });
  expect(shown.filter(({ x, value }) => Math.abs(value - Math.floor(x) - 0.5) > 1e-12)).toEqual([]);
});

test.each(["hex8", "hex20", "tet4", "tet10"])(
  "a block of %s shows its three near faces",
  (element) => {
    const { shown } = pixels(meshBox({ box: cube, cells: [2, 2, 2], element }), ([x, y, z]) =>
      Math.max(x, -y, z),
    );
    expect(shown.length).toBeGreaterThan(15_000);
    expect(shown.filter(({ value }) => Math.abs(value - 1) > 1e-6)).toEqual([]);
  },
);

test("a closed surface shows its near side", () => {
  const { shown, area } = pixels(
    meshSphere({ centre: [0, 0, 0], radius: 1, spacing: 0.1 }),
    ([, y]) => y,
  );
  expect(area(shown) / Math.PI).toBeCloseTo(1, 1);
  expect(shown.find(({ x, y }) => Math.hypot(x, y) < 0.02).value).toBeCloseTo(-0.75, 1);
});

test.each([
  ["hex8", "point"],
  ["tet4", "point"],
  ["hex8", "cell"],
])("the isosurface of a cone on %s %ss is a sphere", (element, location) => {
  const mesh = meshBox({ box: cube, cells: [32, 32, 32], element });
  const { shown, area } = pixels(
    mesh,
    (x) => Math.min(1, Math.max(0, 2 - 2.5 * Math.hypot(...x))),
    { location, isosurface: true },
  );
  expect(area(shown.filter(({ value }) => value === 0.5)) / (Math.PI * 0.6 ** 2)).toBeCloseTo(1, 1);
});
