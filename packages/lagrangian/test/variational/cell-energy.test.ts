import { meshBox } from "@np/core/generators";
import { multiply } from "@np/core/sparse";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readFlow } from "../../src/flow/flow.js";
import { Geometry } from "../../src/simplex/geometry.js";
import { NodeMatrix } from "../../src/simplex/node-matrix.js";
import { CellEnergy } from "../../src/variational/cell-energy.js";
import { DiscreteGradient } from "../../src/variational/discrete-gradient.js";
import { chooseLaw } from "../../src/variational/law.js";
import { largestGap } from "../simplex/problems.js";

const SHAPES = [
  [1, 0],
  [1, 1],
  [1, 2],
  [2, 0],
  [3, 0],
];
const LAWS = [
  [1.5, "uniform"],
  [2, "uniform"],
  [4, "uniform"],
  [2.5, "density"],
];
const dot = (a, b) => a.reduce((sum, v, k) => sum + v * b[k], 0);

test.each(SHAPES.flatMap((shape) => LAWS.map((law) => [...shape, ...law])))(
  "derivatives agree with differences: %iD, r^%i, exponent %f, %s friction",
  (d, radial, exponent, friction) => {
    const domain = { box: [Array(d).fill(1), Array(d).fill(3)], cells: Array(d).fill(2) };
    const flow = readFlow("gradient-flow", {
      domain,
      initial: { density: 1 },
      internalEnergy: { name: "power", exponent },
      potential: friction === "density" ? { name: "double-well" } : undefined,
    });
    const mesh = meshBox({ ...domain, element: ["line2", "tri3", "tet4"][d - 1] });
    const geometry = new Geometry(mesh, radial);
    const masses = geometry.volumes.map((volume, cell) => volume * (1 + 0.5 * Math.sin(cell)));
    const energy = new CellEnergy(
      geometry,
      masses,
      chooseLaw(flow, friction),
      flow.energy.potential,
    );
    const matrix = new NodeMatrix(geometry, d);
    const n = mesh.coordinates.length;
    const shifts = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: n, maxLength: n });
    const property = fc.property(shifts, shifts, (first, second) => {
      const x = mesh.coordinates.map((v, k) => v + first[k] / 1000);
      const way = Float64Array.from(second, (v) => v / 1000);
      const at = (s) => {
        const gradient = new Float64Array(n);
        geometry.measure(x.map((v, k) => v + s * way[k]));
        energy.addGradient(gradient);
        return { value: energy.value(), gradient };
      };
      const [far, ahead, behind, here] = [1, 1e-4, -1e-4, 0].map(at);
      const tolerance = 1e-8 * energy.scale();
      const slope = (ahead.value - behind.value) / 2e-4;
      expect(Math.abs(dot(here.gradient, way) - slope)).toBeLessThan(tolerance);
      const [product, discrete] = [new Float64Array(n), new Float64Array(n)];
      energy.hessian(matrix, true);
      multiply(product, matrix.csr, way);
      const bend = ahead.gradient.map((v, k) => (v - behind.gradient[k]) / 2e-4);
      expect(largestGap(product, bend)).toBeLessThan(tolerance);
      new DiscreteGradient(energy, 2).add(discrete, x, way);
      expect(Math.abs(dot(discrete, way) - far.value + here.value)).toBeLessThan(1e-4 * tolerance);
    });
    fc.assert(property, { seed: 3, numRuns: 4 });
  },
);
