import { cellMeasures } from "@np/core/mesh";
import { describe, expect, test } from "vitest";
import { gridFaces } from "../../src/grid/faces.js";
import { tensorGrid } from "../../src/grid/grid.js";
import { integral } from "../../src/grid/mass.js";
import { sample, sampleDensity } from "../../src/grid/sample.js";
import { LaplacianSpectrum } from "../../src/grid/spectrum.js";
import { GridView } from "../../src/grid/view.js";
import { addOutflow } from "./outflow.js";

const box = (dimension) => [[-1, 0, 2].slice(0, dimension), [1, 3, 2.5].slice(0, dimension)];
const rough = ([x, y = 0, z = 0]) => 2 + Math.sin(31 * x + 17 * y * y + 7 * z * x);
const grids = [[7], [6, 5], [4, 5, 6]].flatMap((cells) =>
  [true, false, ["x"], ...(cells.length > 1 ? [["y"]] : [])].flatMap((periodic) =>
    [false, true].map((centred) => ({ cells, periodic, centred })),
  ),
);

describe.each(grids)("cells $cells, periodic $periodic, centred $centred", (each) => {
  const { cells, periodic, centred } = each;
  const grid = tensorGrid({ box: box(cells.length), cells, periodic }, { centred });
  const values = sample(new Float64Array(grid.size), grid, rough, []);

  test("the spectrum is that of the face operator", () => {
    const faces = gridFaces(grid);
    const [outflow, spectral] = [0, 1].map(() => new Float64Array(grid.size));
    addOutflow(outflow, faces, faces.conductances, values);
    const spectrum = new LaplacianSpectrum(grid);
    spectrum.apply(spectral, spectrum.eigenvalues, values);
    spectral.forEach((value, i) => expect(value).toBeCloseTo(outflow[i] / grid.volumes[i], 9));
  });

  test("the snapshot covers the box, and its integral is the sum over the volumes", () => {
    const view = new GridView(grid);
    const [measures, field] = [cellMeasures(view.mesh), view.field(values)];
    const corners = 2 ** cells.length;
    const total = view.mesh.cells[0].nodes.reduce(
      (sum, point, k) => sum + (field.values[point] * measures[Math.floor(k / corners)]) / corners,
      0,
    );
    expect(measures.reduce((a, b) => a + b)).toBeCloseTo([2, 6, 3][cells.length - 1], 12);
    expect(total).toBeCloseTo(integral(grid.volumes, values), 11);
  });
});

test.each([
  [{ cells: [1] }, /domain.cells: gives too few nodes along x; use at least 2/],
  [{ spacing: 0.3 }, /domain.spacing: 0.3 does not divide/],
  [{ cells: [4], periodic: ["y"] }, /domain.periodic\[0\]/],
  [{ cells: [4], periodic: "x" }, /domain.periodic: give true/],
  [{ cells: [1e10] }, /domain.cells: .* memory/],
  [{ cell: [4] }, /did you mean "cells"/],
])("refuses %j", (keys, message) => {
  expect(() => tensorGrid({ box: box(1), ...keys })).toThrow(message);
});

test("a negative density is refused with its place", () => {
  const grid = tensorGrid({ box: box(1), cells: [4] });
  expect(() => sampleDensity(grid, ([x]) => x, ["initial"])).toThrow(/is -1 at \(-1\)/);
});
