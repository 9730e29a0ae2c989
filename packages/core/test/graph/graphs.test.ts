import { expect, test } from "vitest";
import { meshInterval, meshPolygon } from "../../src/generators/index.js";
import { cellGraph, vertexGraph } from "../../src/graph/index.js";
import { boundaryGroup, meshFacets } from "../../src/mesh/index.js";
import { bentBox, moved, position, scrambled, sum, unitBox } from "../mesh/samples.js";

/** Σⱼ cᵢⱼ (uᵢ − uⱼ) / Vᵢ. */
function minusLaplacian(graph, f) {
  const out = new Float64Array(graph.volumes.length);
  graph.conductances.forEach((conductance, k) => {
    const [i, j] = graph.links.subarray(2 * k);
    const flux = conductance * (f(position(graph, i)) - f(position(graph, j)));
    out[i] += flux / graph.volumes[i];
    out[j] -= flux / graph.volumes[j];
  });
  return out;
}

const builders = { vertexGraph, cellGraph };
const grids = Object.keys(builders).flatMap((name) =>
  ["line2", "quad4", "hex8"].map((type) => [name, type]),
);

test.each(grids)(
  "%s of a periodic %s grid has the symbol of the standard stencil",
  (name, type) => {
    const mesh = scrambled(moved(unitBox(type, 5), (x) => x.map((v, a) => v * (a + 1))));
    const periodic = [0, 1, 2].slice(0, mesh.dimension);
    const graph = builders[name](mesh, { periodic });
    expect(graph.conductances).toHaveLength(mesh.dimension * 5 ** mesh.dimension);
    const mode = (x) => Math.sin(2 * Math.PI * sum(x.map((v, a) => v / (a + 1))) + 1);
    const symbol = sum(periodic.map((a) => ((10 / (a + 1)) * Math.sin(Math.PI / 5)) ** 2));
    minusLaplacian(graph, mode).forEach((value, node) =>
      expect(value).toBeCloseTo(symbol * mode(position(graph, node)), 10),
    );
  },
);

test("on a Delaunay mesh conductances are positive and a linear field is in balance", () => {
  const vertices = [0, 1, 2, 3, 4].map((k) => [Math.cos(1.2 * k), Math.sin(1.2 * k)]);
  const mesh = meshPolygon({ vertices, spacing: 0.15 });
  const { cells } = meshFacets(mesh);
  const rims = [boundaryGroup(mesh).points, cells.filter((_, k) => cells[k + 1] < 0)];
  [vertexGraph(mesh), cellGraph(mesh)].forEach((graph, k) => {
    expect(Math.min(...graph.conductances)).toBeGreaterThan(0);
    expect(sum(graph.volumes)).toBeCloseTo((4 * Math.sin(1.2) - Math.sin(4.8)) / 2, 12);
    minusLaplacian(graph, ([x, y]) => x - 2 * y).forEach((value, node) => {
      if (!rims[k].includes(node)) expect(value).toBeCloseTo(0, 8);
    });
  });
});

test("a graded interval conducts by the distance between centres", () => {
  const graph = cellGraph(meshInterval({ box: [[0], [9]], cells: 3, grading: 2, towards: "xMin" }));
  expect([...graph.conductances]).toEqual([1 / 2, 1 / 4].map((c) => expect.closeTo(c, 14)));
});

test("cells without a consistent two-point flux are refused", () => {
  expect(() => cellGraph(bentBox("quad4", 3))).toThrow(/skewed/);
  expect(() => cellGraph(unitBox("tri3", 3))).toThrow(/180°/);
  expect(() => cellGraph(unitBox("tet4", 1))).toThrow(/tet4 cells have no/);
  expect(() => vertexGraph(unitBox("tri6", 1))).toThrow(/first-order/);
});

test("the sides of a cell close, and a link crosses two that face each other", () => {
  const vertices = [
    [0, 0],
    [2, 0],
    [1, 1.5],
  ];
  const { sides, linkSides, volumes } = cellGraph(meshPolygon({ vertices, spacing: 0.4 }));
  const { start, middles, normals, areas } = sides;
  volumes.forEach((volume, cell) => {
    let divergence = 0;
    for (let side = start[cell]; side < start[cell + 1]; side++)
      divergence += areas[side] * normals[2 * side] * middles[2 * side];
    expect(divergence).toBeCloseTo(volume, 12);
  });
  linkSides.forEach((side, end) =>
    expect(normals[2 * side]).toBeCloseTo(-normals[2 * linkSides[end ^ 1]], 12),
  );
});
