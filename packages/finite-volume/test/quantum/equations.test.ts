import { Warnings } from "@np/core/stepping";
import { describe, expect, test } from "vitest";
import { sample } from "../../src/grid/sample.js";
import { QuantumPotential } from "../../src/quantum/energy.js";
import { StepEquations } from "../../src/quantum/equations.js";
import { readQuantum } from "../../src/quantum/problem.js";
import { gap, speckle, unitBox } from "../densities.js";

const STEP = 1e-6;

describe.each([
  ["forward", "implicit"],
  ["backward", "fully-implicit"],
  ["symmetric", "implicit"],
  ["central", "fully-implicit"],
])("the %s energy, %s", (energy, name) => {
  const options = {
    domain: unitBox([4, 5], ["y"]),
    initial: { density: (x) => 0.2 + speckle(1)(x) },
    ...{ bohm: 0.3, temperature: 2, potential: speckle(2), method: { name, energy } },
  };
  const problem = readQuantum(options, new Warnings());
  const { grid, initial: u } = problem;
  const change = sample(new Float64Array(grid.size), grid, speckle(3), []);
  const [ahead, behind] = [STEP, -STEP].map((share) =>
    u.map((value, i) => value + share * change[i]),
  );
  const potential = new QuantumPotential(problem);

  test("H is the derivative of the energy", () => {
    const [high, low] = [ahead, behind, u].map((at) => {
      potential.update(at, 0);
      return potential.energy(at, 0, at.slice()).energy;
    });
    const slope = change.reduce((sum, v, i) => sum + v * grid.volumes[i] * potential.values[i], 0);
    expect((high - low) / (2 * STEP) / slope).toBeCloseTo(1, 7);
  });

  test("the Jacobian's product and entries match differences of the residual", () => {
    const equations = new StepEquations(problem, potential, problem.kernels.array(2));
    equations.begin(u.toReversed(), 0.01, 0);
    const [high, low, product] = [ahead, behind, u].map((at) => {
      const out = new Float64Array(grid.size);
      equations.residual(out, at);
      return out;
    });
    const want = high.map((value, i) => (value - low[i]) / (2 * STEP));
    equations.linearise(u);
    const { roots } = equations;
    const scaled = problem.kernels.array();
    equations.multiply(scaled, problem.kernels.copy(change.map((value, i) => value / roots[i])));
    product.set(scaled.map((value, i) => value * roots[i]));
    expect(gap(product, want)).toBeLessThan(1e-7);
    product.fill(0);
    equations.entries(
      (i, j, value) => (product[i] += (value * change[j]) / u[j] / grid.volumes[i]),
    );
    expect(gap(product, want)).toBeLessThan(1e-7);
  });
});
