import fc from "fast-check";
import { expect, test } from "vitest";
import { simpsonGrid, Stiffness } from "../../src/drift-diffusion/stiffness.js";
import { DensityKernels } from "../../src/grid/density-kernels.js";
import { tensorGrid } from "../../src/grid/grid.js";
import { sample } from "../../src/grid/sample.js";
import { LaplacianSpectrum } from "../../src/grid/spectrum.js";
import { domains, gap, speckles, unitBox } from "../densities.js";

const gridOf = (domain, order) =>
  order === 4 ? simpsonGrid(tensorGrid(domain)) : tensorGrid(domain);
const at = (grid, value) => sample(new Float64Array(grid.size), grid, value, []);
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

function product(grid, order, mobility, g) {
  const kernels = new DensityKernels(grid, order / 2);
  const stiffness = new Stiffness(kernels, order);
  const [out, own, density] = [g, mobility, g.map((value, i) => value * mobility[i])].map(
    (values) => kernels.copy(values),
  );
  stiffness.assemble(own);
  stiffness.multiply(out, density, own, 0, 1);
  return grid.volumes.map((volume, i) => volume * out[i]);
}

test("one quadratic element is Dᵀ diag(q M) D", () => {
  const [h, mobility, g] = [0.5, Float64Array.of(2, 7, 3), Float64Array.of(1, -4, 2)];
  const rows = [
    [-3, 4, -1],
    [-1, 0, 1],
    [1, -4, 3],
  ].map((row) => row.map((d) => d / (2 * h)));
  const flux = rows.map((row, k) => (h / 3) * [1, 4, 1][k] * mobility[k] * dot(row, g));
  const want = g.map((_, i) =>
    dot(
      flux,
      rows.map((row) => row[i]),
    ),
  );
  expect(gap(product(gridOf(unitBox([2]), 4), 4, mobility, g), want)).toBeLessThan(1e-14);
});

test.each([2, 4])(
  "order %i: S is symmetric, S 1 = 0, and its spectrum is known for M = 1",
  (order) => {
    const property = fc.property(domains, speckles, speckles, speckles, (domain, m, u, v) => {
      const grid = gridOf(domain, order);
      const [mobility, a, b, one] = [(x) => 0.1 + m(x), u, v, 1].map((value) => at(grid, value));
      const times = (g) => product(grid, order, mobility, g);
      expect(dot(a, times(b))).toBeCloseTo(dot(b, times(a)), 10);
      expect(times(one).every((value) => value === 0)).toBe(true);
      const spectrum = new LaplacianSpectrum(grid, { order });
      const want = product(grid, order, one, a).map((value, i) => value / grid.volumes[i]);
      spectrum.apply(a, spectrum.eigenvalues, a);
      expect(gap(a, want)).toBeLessThan(1e-12);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  },
);
