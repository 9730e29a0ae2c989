import { meshBall, meshDisc, meshPolygon } from "@np/core/generators";
import { boundaryGroup, cellMeasures, measure, PointLocator, readPoint } from "@np/core/mesh";
import fc from "fast-check";
import { expect, test } from "vitest";
import { keepCells } from "../../src/domain/cells.js";
import { collar } from "../../src/domain/collar.js";
import { unitBox } from "../meshes.js";

/** A thick layer and the domain together make up whole boxes of the grid. Returns what is left over. */
function wrap(mesh, spacing, meshMeasure = measure(mesh)) {
  const layer = collar(mesh, {
    facets: boundaryGroup(mesh).facets,
    thickness: 1,
    spacing,
    maxNorm: false,
  });
  const sizes = cellMeasures(layer);
  const box = Math.max(...sizes);
  const boxes = (measure(layer) + meshMeasure) / box;
  expect(Math.min(...sizes)).toBeGreaterThan(0);
  return { layer, miss: box * Math.abs(boxes - Math.round(boxes)) };
}

/** Turns a mesh about the z axis and then the x axis. */
function turned(mesh, angle) {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const coordinates = mesh.coordinates.slice();
  for (let at = 0; at < coordinates.length; at += mesh.dimension) {
    for (let a = at; a + 1 < at + mesh.dimension; a++) {
      const [u, v] = [coordinates[a], coordinates[a + 1]];
      coordinates.set([c * u - s * v, s * u + c * v], a);
    }
  }
  return { ...mesh, coordinates, groups: [] };
}

test("any set of cells, at any angle, is wrapped without gap or overlap", () => {
  const elements = fc.constantFrom(
    ["line2", 8],
    ["tri3", 4],
    ["quad4", 5],
    ["tet4", 2],
    ["hex8", 3],
  );
  const choices = fc.array(fc.boolean(), { minLength: 48, maxLength: 48 });
  const angles = fc.constantFrom(0, Math.PI / 4, 0.3, 1.1, 1e-7);
  fc.assert(
    fc.property(elements, choices, angles, ([element, cells], kept, angle) => {
      const box = unitBox(element, cells);
      const mesh = turned(
        { ...box, cells: keepCells(box, (cell) => cell === 0 || kept[cell]) },
        angle,
      );
      expect(wrap(mesh, mesh.dimension === 3 ? 0.7 : 0.3).miss).toBeLessThan(1e-7);
    }),
    { seed: 8, numRuns: 25 },
  );
});

test("a ball of tetrahedra is wrapped exactly", () => {
  const ball = meshBall({ centre: [1e3, 0, 0], radius: 0.5, spacing: 0.4 });
  expect(wrap(ball, 0.5).miss).toBeLessThan(1e-7);
});

test("the layer follows curved edges, and has their order", () => {
  const disc = meshDisc({ centre: [0, 0], radius: 1, spacing: 0.3, element: "tri6" });
  const { layer, miss } = wrap(disc, 0.5, Math.PI);
  expect(layer.cells.map(({ type }) => type).sort()).toEqual(["quad8", "tri6"]);
  const chords = Math.PI - measure(disc);
  expect(miss).toBeLessThan(chords / 10);
});

test("every point within the thickness is in the domain or in the layer, never in both", () => {
  const vertices = [
    [0, 0],
    [2, 0],
    [2, 0.9],
    [1.1, 0.8],
    [1.9, 1.1],
    [1.5, 2],
    [0, 1.7],
  ];
  const mesh = meshPolygon({
    vertices,
    holes: [{ centre: [0.5, 0.6], radius: 0.3 }],
    spacing: 0.15,
  });
  const { facets, points } = boundaryGroup(mesh);
  const layer = collar(mesh, { facets, thickness: 0.25, spacing: 0.1, maxNorm: false });
  const locators = [mesh, layer].map((of) => new PointLocator(of));
  const counts = new Set();
  for (const point of points) {
    for (let k = 1; k <= 20; k++) {
      const [x, y] = readPoint([], mesh, point);
      const at = [x + (k / 80) * Math.cos(k + point), y + (k / 80) * Math.sin(k + point)];
      counts.add(locators.filter((locator) => locator.locate(at) >= 0).length);
    }
  }
  expect([...counts]).toEqual([1]);
});
