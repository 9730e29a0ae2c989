import { run } from "@np/core";
import { fittedOrder } from "@np/core/elements";
import { cellCentroids, cellMeasures } from "@np/core/mesh";
import { describe, expect, test } from "vitest";
import { gradientFlow } from "../../src/index.js";
import { after, barenblatt, cap, cube, largestGap, mound } from "../simplex/problems.js";

const variational = (options = {}) => ({ name: "variational", ...options });

/** Σ_a (Mv)_a and vᵀMv, for the consistent matrix with a weight in each cell. */
function frictionOf(mesh, weights, v) {
  const d = mesh.dimension;
  const resultant = Array(d).fill(0);
  let power = 0;
  weights.forEach((weight, cell) => {
    for (let i = 0; i < d; i++) {
      const corners = mesh.cells[0].nodes.subarray(cell * (d + 1), (cell + 1) * (d + 1));
      const speeds = Array.from(corners, (node) => v[node * d + i]);
      const sum = speeds.reduce((a, b) => a + b);
      resultant[i] += (weight * sum) / (d + 1);
      power += (weight * (sum ** 2 + Math.hypot(...speeds) ** 2)) / ((d + 1) * (d + 2));
    }
  });
  return { resultant, power };
}

describe.each([1, 2, 3])("in %iD", (d) => {
  test.each([
    ["implicit", "uniform", [1e-3, 0.1, 2], d === 1 ? 1 : 0.5],
    ["implicit", "density", [1e-3, 0.1, 2], d === 1 ? 1 : 0.5],
    ["discrete-gradient", "uniform", [1e-4, 3e-4], 1],
  ])("%s steps with %s friction keep mass and dissipate", (stepping, friction, steps, share) => {
    const simulation = mound(d, variational({ stepping, friction }), { exponent: 3 });
    const name = friction === "uniform" ? "schemeEnergy" : "energy";
    for (const dt of steps) {
      const [{ mesh, fields }, before] = [simulation.snapshot(), simulation.diagnostics()];
      simulation.step(dt);
      const weights = cellMeasures(mesh).map((volume, cell) =>
        friction === "uniform" ? volume : volume * fields.density.values[cell],
      );
      const { resultant, power } = frictionOf(
        mesh,
        weights,
        simulation.snapshot().fields.velocity.values,
      );
      const now = simulation.diagnostics();
      const surplus = (now[name] - before[name] + share * dt * power) / before[name];
      expect(stepping === "implicit" ? surplus : Math.abs(surplus)).toBeLessThan(1e-10);
      if (stepping === "implicit") expect(dt * Math.hypot(...resultant)).toBeLessThan(1e-9);
      expect(now.massDrift).toBeLessThan(1e-13);
      expect(now.min).toBeGreaterThan(0);
    }
  });
});

test("BDF2 lowers the energy at any sequence of steps", () => {
  const simulation = mound(2, variational(), {
    boundary: "walls",
    initial: { density: ([x]) => 2 + x },
  });
  for (const dt of [0.01, 0.02, 0.3, 0.6, 1, 1, 1, 5, 5]) simulation.step(dt);
  expect(simulation.diagnostics().schemeEnergyRise).toBeLessThan(1e-12);
});

test.each([
  ["implicit", 1],
  ["bdf2", 2],
])("%s is of order %i in time", async (stepping, order) => {
  const places = async (steps) =>
    (await after(mound(1, variational({ stepping })), 0.1, 0.1 / steps)).snapshot().mesh
      .coordinates;
  const [a, b, c] = await Promise.all([40, 80, 160].map(places));
  expect(Math.log2(largestGap(a, b) / largestGap(b, c))).toBeCloseTo(order, 0.5);
});

test.each([
  ["axisymmetric", 2],
  ["spherical", 3],
])("the %s front is of second order", async (geometry, d) => {
  const error = async (cells) => {
    const initial = { density: barenblatt(3, d, 0).density };
    const changes = { exponent: 3, domain: { box: [[0], [1]], cells: [cells] }, initial };
    const simulation = await after(
      mound(1, undefined, { ...changes, geometry }),
      0.1,
      0.02 / cells,
    );
    return Math.abs(simulation.diagnostics().rightFront - barenblatt(3, d, 0.1).radius);
  };
  expect(fittedOrder(await Promise.all([10, 20, 40].map(error)))).toBeGreaterThan(1.8);
});

test.each([1, 2])("a front lands on the walls of a box and fills it, in %iD", async (d) => {
  const simulation = mound(d, variational(), { boundary: "walls", domain: cube(d, 1.2, 12) });
  const { support, schemeEnergyRise } = (await after(simulation, 2)).diagnostics();
  expect(support / 2.4 ** d).toBeGreaterThan(0.99);
  expect(support / 2.4 ** d).toBeLessThan(1 + 1e-12);
  expect(schemeEnergyRise).toBeLessThan(1e-10);
});

test("a law of the user's own is the energy and the mobility ρ²/η", async () => {
  const shared = { domain: cube(1, 1, 24), initial: { density: cap }, boundary: "free" };
  const internalEnergy = (u) => 1.5 * u * u;
  const own = gradientFlow({
    ...shared,
    internalEnergy,
    mobility: (u) => u * u,
    method: "variational",
  });
  const named = mound(1, "variational", { ...shared, exponent: 3 });
  for (const simulation of [own, named]) await after(simulation, 0.1, 0.01);
  expect(own.diagnostics().rightFront).toBeCloseTo(named.diagnostics().rightFront, 9);
});

test("in a well the density settles where H′ + V is constant", async () => {
  const changes = { potential: { name: "one-well" }, domain: cube(1, 1, 80) };
  const { mesh, fields } = (await after(mound(1, "variational", changes), 12)).snapshot();
  const levels = cellCentroids(mesh).map(
    (x, cell) => 2 * fields.density.values[cell] + (x * x) / 2,
  );
  expect(largestGap(levels.slice(10, 70), Array(60).fill(levels[40]))).toBeLessThan(2e-3);
});

test.each(["none", "stride"])(
  "the waiting time is near the exact 0.1 with waiting: %s",
  async (waiting) => {
    const initial = { density: ([x]) => (0.75 * Math.sin(x) ** 2) ** (1 / 3) };
    const changes = { exponent: 4, domain: { box: [[0], [Math.PI]], cells: [120] }, initial };
    const simulation = await after(mound(1, variational({ waiting }), changes), 0.3, 0.001);
    expect(simulation.diagnostics().waitingTime).toBeCloseTo(0.1, 1.6);
  },
);

test("first-order fronts, squeezed cells and steep soft fronts are warned of", async () => {
  expect(mound(1, variational({ friction: "density" })).warnings.join()).toMatch(/first order/);
  expect(mound(2, "variational", { exponent: 1.2 }).warnings.join()).toMatch(/tends to tangle/);
  const changes = {
    domain: cube(1, 2, 40),
    boundary: "walls",
    initial: { density: (x) => cap(x) + 1e-4 },
  };
  const simulation = await after(mound(1, "variational", changes), 0.3, 0.01);
  expect(simulation.warnings.join()).toMatch(/shrunk to under 1%/);
});

test("a front that sweeps up a tail takes no more steps than one that meets none", async () => {
  const spread = async (cut) => {
    const initial = { density: ([x]) => Math.max(Math.exp(-x * x) - cut, 0) };
    const simulation = mound(1, "variational", { domain: cube(1, 5, 100), initial });
    const { steps } = await run(simulation, { end: 20 });
    const { mass, max } = simulation.diagnostics();
    // By now it is near Barenblatt's mound of the same mass.
    expect(max / Math.cbrt((3 * mass * mass) / 64 / 20)).toBeCloseTo(1, 1);
    return steps;
  };
  expect(await spread(1e-8)).toBeLessThan(1.5 * (await spread(1e-2)));
});

test("options that do not fit the problem are refused", () => {
  expect(() => mound(2, variational(), { geometry: "spherical" })).toThrow(/one dimension/);
  expect(() => mound(1, variational(), { geometry: "spherical" })).toThrow(/start it at 0/);
  const ball = { geometry: "spherical", domain: { box: [[0], [1]], cells: [8] } };
  expect(() => mound(1, "trajectory", ball)).toThrow(/^geometry: .*variational/);
  expect(() => mound(2, variational({ waiting: "stride" }))).toThrow(/in one dimension/);
  const shared = { domain: cube(1, 1, 8), initial: { density: cap }, method: "variational" };
  const internalEnergy = (u) => u * u;
  const refusal = (terms) => () => gradientFlow({ ...shared, ...terms });
  expect(refusal({ internalEnergy, interaction: (r) => r })).toThrow(
    /^interaction: .*flow-dynamic/,
  );
  expect(refusal({ internalEnergy, mobility: (u) => -u })).toThrow(/^mobility/);
  expect(refusal({ internalEnergy: (u) => -u * u })).toThrow(/^internalEnergy/);
  expect(refusal({ potential: ([x]) => x })).toThrow(/^internalEnergy/);
  const method = variational({ friction: "uniform" });
  expect(refusal({ internalEnergy: { name: "entropy" }, method })).toThrow(/^method.friction/);
});
