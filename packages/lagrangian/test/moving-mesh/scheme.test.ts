import { run } from "@np/core";
import { errorNorms, functionSpace } from "@np/core/elements";
import { cellMeasures } from "@np/core/mesh";
import { describe, expect, test } from "vitest";
import { gradientFlow } from "../../src/index.js";
import { after, barenblatt, cap, cube, largestGap, mound } from "../simplex/problems.js";

const movingMesh = (options = {}) => ({ name: "moving-mesh", ...options });

/** Calls `visit` with the corners of each cell, its volume and their number. */
function eachCell(mesh, visit) {
  const size = mesh.dimension + 1;
  cellMeasures(mesh).forEach((volume, cell) =>
    visit(Array.from(mesh.cells[0].nodes.subarray(cell * size, (cell + 1) * size)), volume, size),
  );
}

/** ∫ρ|v|², exactly. */
function dissipation({ mesh, fields }, v) {
  const [d, rho] = [mesh.dimension, fields.density.values];
  let power = 0;
  eachCell(mesh, (corners, volume, size) => {
    const sum = corners.reduce((total, node) => total + rho[node], 0);
    for (const a of corners) {
      for (const b of corners) {
        const weight =
          ((a === b ? 2 : 1) * volume * (sum + rho[a] + rho[b])) / (size * (size + 1) * (size + 2));
        for (let i = 0; i < d; i++) power += weight * v[a * d + i] * v[b * d + i];
      }
    }
  });
  return power;
}

/** ∫ρφ at the nodes off the front. */
function moments({ mesh, fields }) {
  const rho = fields.density.values;
  const found = rho.map(() => 0);
  eachCell(mesh, (corners, volume, size) => {
    const sum = corners.reduce((total, node) => total + rho[node], 0);
    for (const a of corners) found[a] += (volume * (sum + rho[a])) / (size * (size + 1));
  });
  return found.filter((_, node) => !fields.front.values[node]);
}

/** The changes over one step from the start. */
function oneStep(simulation, dt) {
  const [start, { energy }] = [simulation.snapshot(), simulation.diagnostics()];
  simulation.step(dt);
  const end = simulation.snapshot();
  return {
    rate: (simulation.diagnostics().energy - energy) / dt,
    power: dissipation(start, end.fields.velocity.values),
    shift: largestGap(moments(start), moments(end)),
  };
}

describe.each([1, 2, 3])("in %iD", (d) => {
  test.each([false, true])("the explicit rates lose the energy vᵀDv; modified: %s", (modified) => {
    const [short, long] = [1e-6, 2e-6].map((dt) =>
      oneStep(mound(d, movingMesh({ modified }), { exponent: 3 }), dt),
    );
    expect((2 * short.rate - long.rate) / short.power).toBeCloseTo(-1, 6);
    expect(long.shift / short.shift).toBeCloseTo(4, 1);
  });

  test("an implicit step loses at least that, beyond the explicit limit too", () => {
    const initial = { density: barenblatt(3, d, 0).density };
    const simulation = mound(d, movingMesh({ stepping: "implicit" }), { exponent: 3, initial });
    for (const dt of [1e-4, 3e-3, 5e-3]) {
      const { rate, power } = oneStep(simulation, dt);
      expect(rate).toBeLessThan(-power);
    }
    expect(simulation.warnings.join()).not.toMatch(/stability/);
  });

  test("for the exponent 2 the pressure is twice the density", () => {
    const { density, pressure } = mound(d, "moving-mesh").snapshot().fields;
    expect(
      largestGap(
        pressure.values,
        density.values.map((u) => 2 * u),
      ),
    ).toBeLessThan(1e-11);
  });

  test("exactMass keeps the mass", async () => {
    const simulation = await after(
      mound(d, movingMesh({ exactMass: true }), { exponent: 3 }),
      0.01,
      0.001,
    );
    expect(simulation.diagnostics().massDrift).toBeLessThan(1e-13);
  });
});

test("projection beats interpolation, grading beats both, and the best fit all", () => {
  const { density } = barenblatt(5, 1, 0);
  const starts = [
    {},
    { start: "projection" },
    { start: "projection", grading: 2 },
    { start: "best-fit" },
  ];
  const errors = starts.map((options) => {
    const { mesh, fields } = mound(1, movingMesh(options), {
      exponent: 5,
      initial: { density },
    }).snapshot();
    return errorNorms(functionSpace(mesh), fields.density.values, { exact: density, degree: 30 })
      .l2;
  });
  errors.slice(1).forEach((error, k) => expect(error).toBeLessThan(errors[k]));
});

test("cells with all their corners on the front are split", async () => {
  const density = ([x, y]) => Math.max(1 - x * x, 0) * Math.max(1 - y * y, 0);
  const simulation = mound(2, "moving-mesh", { domain: cube(2, 1, 8), initial: { density } });
  expect(cellMeasures(simulation.snapshot().mesh)).toHaveLength(2 * 64 + 2 * 2);
  expect((await after(simulation, 0.01)).diagnostics().massDrift).toBeLessThan(0.005);
});

test("a long implicit step below the exponent 3, a uniform mesh and a drift are warned of", async () => {
  const implicit = await after(mound(1, movingMesh({ stepping: "implicit" })), 0.02, 0.02);
  expect(implicit.warnings.join()).toMatch(/stability limit/);
  expect(mound(1, "moving-mesh", { exponent: 4 }).warnings.join()).toMatch(/uniform mesh/);
  expect(mound(1, movingMesh({ grading: 2 }), { exponent: 4 }).warnings).toEqual([]);
  const coarse = await after(mound(1, "moving-mesh", { domain: cube(1, 1, 4) }), 1, 0.02);
  expect(coarse.warnings.join()).toMatch(/mass drifted/);
});

test("a thin layer that turns negative is reported, and so is the cell that then collapses", async () => {
  const changes = {
    domain: cube(1, 2, 30),
    boundary: "walls",
    initial: { density: (x) => cap(x) + 1e-4 },
  };
  const simulation = mound(1, "moving-mesh", { ...changes, exponent: 2.5 });
  await expect(run(simulation, { end: 5, step: 0.002 })).rejects.toThrow(
    /at t = .* at \(.*try the method/,
  );
  expect(simulation.warnings.join()).toMatch(/min fell to -/);
});

test("what the method cannot start from is refused", () => {
  const block = { density: (x) => (cap(x) > 0 ? 1 : 0) };
  for (const d of [1, 2])
    expect(() => mound(d, "moving-mesh", { initial: block })).toThrow(/fall to 0/);
  expect(() => mound(1, "moving-mesh", { domain: cube(1, 1, 1) })).toThrow(/two or more/);
  expect(() => mound(2, movingMesh({ start: "best-fit" }))).toThrow(/only in one dimension/);
  const holes = { density: ([x]) => Math.abs(x * (x * x - 1)) };
  const empty = { domain: cube(1, 1, 2), initial: holes, boundary: "walls" };
  expect(() => mound(1, "moving-mesh", empty)).toThrow(/no mass around the node/);
  const shared = { domain: cube(1, 2, 8), initial: { density: cap }, method: "moving-mesh" };
  expect(() => gradientFlow({ ...shared, internalEnergy: { name: "entropy" } })).toThrow(
    /no front/,
  );
  expect(() => gradientFlow({ ...shared, internalEnergy: { name: "boson" } })).toThrow(/^mobility/);
});
