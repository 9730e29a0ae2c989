import { expect, test } from "vitest";
import { gridFaces } from "../../src/grid/faces.js";
import { tensorGrid } from "../../src/grid/grid.js";
import { mixtureWorkspace, partsOf } from "../../src/mixture/workspace.js";
import { packed } from "../../src/multigrid/level.js";
import { DiffusionSystem } from "../../src/multigrid/system.js";
import { addOutflow } from "../grid/outflow.js";
import { boxOf, gap, randomNumbers } from "../mixture/helpers.js";

/** Solves for a known x, with the product taken by the plain face loop. Returns the iterations. */
function solveKnown(cells, periodic, n, stiffness, decades = 0): number {
  const grid = tensorGrid(boxOf(cells, periodic));
  const [faces, random, workspace] = [gridFaces(grid), randomNumbers(7), mixtureWorkspace(1)];
  const system = new DiffusionSystem(workspace, grid, n);
  const level = (node) => 10 ** ((-decades * (node % grid.shape[0])) / grid.shape[0]);
  const x = workspace.float64(n * grid.size);
  x.forEach((_, i) => (x[i] = random()));
  const outflow = new Float64Array(x.length);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const weights = faces.conductances.map(
        (c, f) =>
          (stiffness * c * (level(f) + level(faces.upper[f])) * (i === j ? 1 : -0.3)) / (1 + i + j),
      );
      partsOf(system.weights, grid.dimension).forEach((part, axis) =>
        part.set(partsOf(weights, grid.dimension)[axis], packed(i, j) * grid.size),
      );
      addOutflow(partsOf(outflow, n)[i], faces, weights, partsOf(x, n)[j]);
    }
  }
  const out = workspace.float64(x.length);
  system.outflow(out, x);
  expect(gap(out, outflow)).toBeLessThan(1e-13 * Math.max(...outflow));
  system.diagonal.set(x.map((_, i) => grid.volumes[i % grid.size] * level(i)));
  const b = outflow.map((flow, i) => flow + system.diagonal[i] * x[i]);
  system.factor();
  const iterations = system.solve(out, b, () => 1e-10);
  expect(gap(out, x)).toBeLessThan(1e-7);
  return iterations;
}

test.each([
  [[3], true, 2],
  [[50], false, 3],
  [[13, 6], ["y"], 1],
  [[3, 40], true, 3],
  [[7, 5, 6], ["x", "z"], 2],
])("solves on %j cells, periodic %j, with %i unknowns a node", (cells, periodic, n) => {
  for (const stiffness of [1e-4, 1, 1e3])
    expect(solveKnown(cells, periodic, n, stiffness)).toBeLessThan(40);
});

test("the iterations do not grow with the grid", () => {
  const [coarse, fine] = [32, 200].map((side) => solveKnown([side, side], false, 1, 1));
  expect(fine).toBeLessThan(1.35 * coarse);
});

test("rows fifteen decades below the rest are solved as accurately", () => {
  expect(solveKnown([48, 48], false, 2, 0.01, 15)).toBeLessThan(100);
});
