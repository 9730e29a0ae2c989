import { meshBox, meshInterval, meshPolygon } from "@np/core/generators";
import { fieldAt, measure } from "@np/core/mesh";
import { expect, test } from "vitest";
import { keepCells } from "../../src/domain/cells.js";
import { nonlocalDiffusion, prepareNonlocalDiffusion } from "../../src/index.js";
import { linear, nodalError, onLayer, refusal, relativeGap, square, unitBox } from "../meshes.js";

const outside = (x) => x.some((value) => value < 0 || value > 1);
const wide = (margin) =>
  meshBox({
    box: [
      [-margin, -margin],
      [1 + margin, 1 + margin],
    ],
    spacing: 0.125,
  });
const base = { horizon: 0.2, source: 1, method: { name: "mollified", width: 0.04 } };

test("a grid goes on into its layer, cut alike", () => {
  const { meshWithLayer, free } = prepareNonlocalDiffusion({
    domain: unitBox("tet4", 4),
    horizon: 0.3,
  });
  expect([measure(meshWithLayer), free.length]).toEqual([expect.closeTo(8, 12), 27]);
  expect(meshWithLayer.coordinates.length / 3).toBe(9 ** 3);
});

test("a layer in the mesh gives what a built one does", () => {
  const built = nonlocalDiffusion({ ...base, domain: unitBox("quad4", 8) });
  const named = nonlocalDiffusion({ ...base, domain: wide(0.25), layer: { region: outside } });
  const totals = ({ diagnostics: { mass, energy, min, max } }) => [mass, energy, min, max];
  expect(relativeGap(totals(named), totals(built))).toBeLessThan(1e-10);
  expect(named.warnings).toEqual([]);
});

test("a group of the boundary stands for the part of the layer nearest to it", () => {
  const vertices = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  const domain = meshPolygon({ vertices, holes: [{ centre: [0, 0], radius: 0.3 }], spacing: 0.15 });
  const problem = prepareNonlocalDiffusion({ domain, horizon: 0.25 });
  const byName = problem.solve({ boundary: [...onLayer(2), { region: "hole1", value: 5 }] });
  const byPlace = problem.solve({ boundary: onLayer((x) => (square(x) < 0.5 ? 5 : 2)) });
  expect(byName.values).toEqual(byPlace.values);
  expect(byName.warnings).toEqual([]);
  expect(problem.solve({ boundary: [{ region: "hole1", value: 5 }] }).warnings).toEqual([
    expect.stringMatching(/no value to part of the layer/),
  ]);
});

test("a quadratic is met on a non-convex mesh of quadratic triangles", () => {
  const vertices = [
    [0, 0],
    [1, 0],
    [1, 0.5],
    [0.53, 0.47],
    [0.5, 1],
    [0, 1],
  ];
  const holes = [{ centre: [0.25, 0.25], radius: 0.12 }];
  const domain = meshPolygon({ vertices, holes, spacing: 0.1, element: "tri6" });
  const solution = nonlocalDiffusion({
    domain,
    horizon: 0.2,
    source: -4,
    boundary: onLayer(square),
  });
  expect(nodalError(solution, square)).toBeLessThan(1e-5);
});

test.each(["mollified", "optimized"])(
  "%s meets a plane on a sheared block with a corner cut out",
  (method) => {
    const box = unitBox("hex8", 4);
    const cells = keepCells(box, (cell) => cell % 4 < 2 || cell < 32);
    const coordinates = box.coordinates.map((x, k) =>
      k % 3 ? x : x + 0.3 * box.coordinates[k + 2],
    );
    const domain = { ...box, coordinates, cells, groups: [] };
    const solution = nonlocalDiffusion({
      domain,
      horizon: 0.35,
      method,
      boundary: onLayer(linear),
    });
    // The plane rises by 1.5 across a cell.
    expect(nodalError(solution, linear)).toBeLessThan(0.01);
  },
);

test("a grid with fine wall cells gets a layer that coarsens outwards", () => {
  const even = meshInterval({ box: [[-1], [1]], cells: 30, element: "line2" });
  const domain = { ...even, coordinates: even.coordinates.map((x) => Math.tanh(5 * x)) };
  const problem = prepareNonlocalDiffusion({ domain, horizon: 0.3, boundary: onLayer(linear) });
  const { coordinates } = problem.meshWithLayer;
  expect(coordinates.length).toBeLessThan(80);
  expect(Math.max(...coordinates)).toBeGreaterThan(1.3);
  expect(nodalError(problem.solve(), linear)).toBeLessThan(1e-4);
});

test("a graded interval gets a layer of its end cells", () => {
  const domain = meshInterval({ box: [[0], [1]], cells: 30, grading: 1.5, element: "line3" });
  const { mesh, fields } = nonlocalDiffusion({
    domain,
    horizon: 0.2,
    source: -2,
    boundary: onLayer(square),
  });
  expect(fieldAt(mesh, fields.u, [0.4])[0]).toBeCloseTo(0.16, 5);
});

function moved(mesh, at, by) {
  return { ...mesh, coordinates: mesh.coordinates.map((x, k) => (k === at ? x + by : x)) };
}

test.each([
  [{ layer: { thickness: 0.19 } }, /^layer.thickness: is below the horizon; give at least 0.24/],
  [{ domain: wide(0.125), layer: { region: outside } }, /^layer.region: is 0.125 thick at/],
  [{ domain: wide(0.25), layer: { region: (x) => x[0] < 0 } }, /^layer.region: is 0 thick/],
  [
    { domain: wide(0.5), layer: { region: (x) => square(x) > 0.5 } },
    /^layer.region: the cell at .* straddles/,
  ],
  [{ layer: { region: outside } }, /^layer.region: holds no cell, so no value would be fixed/],
  [{ layer: { region: "all" } }, /^layer.region: holds every cell/],
  [{ layer: { region: "collar" } }, /^layer.region: no region is called/],
  [{ layer: { region: outside, thickness: 1 } }, /^layer: give either/],
  [{ domain: unitBox("quad4", 1) }, /^domain: has no node inside/],
  [{ domain: moved(unitBox("line2", 8), 3, 0.2) }, /^domain: a cell at .* is inverted/],
  [{ domain: moved(unitBox("tri3", 8), 80, 0.2) }, /^domain: a cell at .* is inverted/],
  [{ domain: moved(unitBox("quad4", 8), 80, 0.2) }, /^domain: .* folded over/],
  [{ domain: { box: [[0], [1]] } }, /^domain/],
  [{ domain: { ...unitBox("line2", 3), dimension: 2 } }, /^domain: has 1D cells in 2D space/],
])("refuses bad input %#", (change, message) => {
  const options = { ...base, domain: unitBox("quad4", 8), ...change };
  expect(refusal(() => prepareNonlocalDiffusion(options))).toMatch(message);
});

test("a layer between δ and δ + ε is allowed, with a warning", () => {
  const options = { ...base, domain: unitBox("quad4", 10), layer: { thickness: 0.2 } };
  expect(prepareNonlocalDiffusion(options).warnings).toEqual([
    expect.stringMatching(/0.2 thick .* reaches 0.24/),
  ]);
});
