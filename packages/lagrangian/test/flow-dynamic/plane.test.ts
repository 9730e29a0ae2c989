import { InputError, run } from "@np/core";
import { fittedOrder } from "@np/core/elements";
import { meshDisc } from "@np/core/generators";
import { describe, expect, test } from "vitest";
import { Forces } from "../../src/flow-dynamic/plane/forces.js";
import { Sheet } from "../../src/flow-dynamic/plane/sheet.js";
import { readFlow } from "../../src/flow/flow.js";
import { barenblatt, gradientFlow } from "../../src/index.js";

const square = (half, cells) => ({
  box: [
    [-half, -half],
    [half, half],
  ],
  cells: [cells, cells],
});
const mound = ([x, y]) => Math.max(0, 1 - x * x - y * y);
const bell = ([x, y]) => Math.exp(-x * x - y * y);
const power = (exponent, coefficient?) => ({ name: "power", exponent, coefficient });

function start(method = {}, change = {}) {
  return gradientFlow({
    internalEnergy: power(2),
    domain: square(2, 16),
    initial: { density: mound },
    threads: 1,
    ...change,
    method: { name: "flow-dynamic", ...method },
  });
}

function advance(simulation, steps, dt) {
  for (let step = 0; step < steps; step++) simulation.step(dt);
  return simulation;
}

const densityOf = (simulation) => simulation.snapshot().fields.density.values;

function l2Error(simulation, exact) {
  const { mesh, fields } = simulation.snapshot();
  const square = (sum, value, node) =>
    sum +
    mesh.volumes[node] *
      (value - exact([...mesh.coordinates.subarray(2 * node, 2 * node + 2)])) ** 2;
  return Math.sqrt(fields.density.values.reduce(square, 0));
}

test("the implicit force is the gradient of the energy, next to the edge too", () => {
  const flow = readFlow("gradient-flow", {
    internalEnergy: power(2.5),
    potential: { name: "double-well" },
    interaction: { name: "logarithm" },
    domain: {
      box: [
        [0, 0],
        [1, 2],
      ],
      cells: [5, 4],
    },
    initial: { density: ([x, y]) => 1 + x * y },
  });
  const sheet = new Sheet(flow);
  const forces = new Forces(flow, sheet, "gradient");
  const inner = (k) => sheet.shares[k % sheet.size] === 1;
  const moved = new Float64Array(2 * sheet.size).map((_, k) =>
    inner(k) ? 0.03 * Math.sin(7 * k) : 0,
  );
  const evaluate = (displacement) => {
    const slope = new Float64Array(displacement.length);
    sheet.deform(displacement);
    const energy = forces.interaction(slope, displacement) + forces.localEnergy(displacement);
    forces.addLocal(slope, displacement);
    return { energy, slope };
  };
  evaluate(moved).slope.forEach((slope, k) => {
    const [below, above] = [-1e-6, 1e-6].map((h) => evaluate(moved.with(k, moved[k] + h)).energy);
    if (inner(k)) expect(slope).toBeCloseTo((above - below) / 2e-6, 5);
  });
});

describe.each([{ force: "pressure" }, { force: "potential" }, { stepping: "implicit" }])(
  "%j",
  (method) => {
    test("converges to a Gaussian that drifts and spreads in a well, at second order", () => {
      const exact = (t) => {
        const variance = 1 - 0.5 * Math.exp(-2 * t);
        return ([x, y]) =>
          Math.exp(-((x - 0.5 * Math.exp(-t)) ** 2 + y * y) / (2 * variance)) / variance;
      };
      const errors = [20, 40].map((cells) => {
        const simulation = start(method, {
          internalEnergy: { name: "entropy" },
          potential: { name: "one-well" },
          domain: square(4.5, cells),
          initial: { density: exact(0) },
        });
        const steps = cells ** 2 / 40;
        return l2Error(advance(simulation, steps, 0.1 / steps), exact(0.1));
      });
      expect(fittedOrder(errors)).toBeGreaterThan(1.7);
    });

    test("chooses steps for the Barenblatt solution, and keeps its mass and symmetry", async () => {
      const exact = barenblatt({ exponent: 2, dimension: 2, height: 0.1 });
      const simulation = start(method, {
        domain: square(2, 24),
        initial: { density: (x) => exact.density(x, 1) },
      });
      await run(simulation, { end: 1, tolerance: 1e-4 });
      const density = densityOf(simulation);
      expect(l2Error(simulation, (x) => exact.density(x, 2))).toBeLessThan(0.05 * (4 / 24)); // first order
      expect(simulation.diagnostics().massDrift).toBeLessThan(1e-13);
      expect(simulation.warnings).toEqual([]);
      density.forEach((value, node) => {
        const [i, j] = [node % 25, Math.floor(node / 25)];
        expect(Math.abs(value - density[j + 25 * (24 - i)])).toBeLessThan(1e-9 * 0.1);
      });
    });

    test("gives the same answer in other units", () => {
      const solve = (length, height, time) => {
        const simulation = start(method, {
          internalEnergy: power(3, length ** 2 / (time * height ** 2)),
          interaction: { name: "logarithm", strength: 0.3 / (height * time) },
          domain: square(2 * length, 12),
          initial: { density: (x) => height * mound(x.map((v) => v / length)) },
        });
        return densityOf(advance(simulation, 5, 0.002 * time)).map((value) => value / height);
      };
      const [plain, tiny] = [solve(1, 1, 1), solve(1e-5, 1e9, 1e-3)];
      plain.forEach((value, node) => expect(tiny[node]).toBeCloseTo(value, 8));
    });

    test("continues from a saved state to the same bits", () => {
      const make = () => start(method, { interaction: { name: "gaussian", width: 0.5 } });
      const [first, second] = [advance(make(), 2, 0.02), make()];
      second.restore(first.save());
      for (const simulation of [first, second])
        for (let step = 0; step < 3; step++) simulation.step(simulation.suggestedStep());
      expect(second.save()).toEqual(first.save());
    });
  },
);

test.each([
  [{ regulariser: "none" }, "energy"],
  [{ regulariser: "increment", epsilon: 0.1 }, "energy"],
  [{ regulariser: "increment", weighted: true }, "energy"],
  [{ regulariser: "elastic", epsilon: 0.1 }, "regularisedEnergy"],
  [{ regulariser: "elastic", epsilon: 0.1, weighted: true }, "regularisedEnergy"],
])("the implicit step with %j lowers the %s at any step", (method, name) => {
  for (const dt of [1e-3, 1]) {
    const simulation = start(
      { stepping: "implicit", ...method },
      {
        domain: square(1, 10),
        initial: { density: (x) => 0.5 + bell(x) },
        potential: ([x]) => 0.2 * x,
      },
    );
    for (let step = 0; step < 6; step++) {
      const before = simulation.diagnostics()[name];
      expect(advance(simulation, 1, dt).diagnostics()[name]).toBeLessThanOrEqual(
        before * (1 + 1e-12),
      );
    }
  }
});

test("the stability bound is safe and close to sharp", () => {
  const rough = ([x, y]) => 1 + 1e-6 * Math.sin(1e3 * x + 77 * y * y);
  const make = (method) => start(method, { domain: square(1, 16), initial: { density: rough } });
  const growth = (simulation, dt) => (advance(simulation, 50, dt).diagnostics().max - 1) / 1e-6;
  // Linearised, the fastest wave decays at the rate P′ (1/hx² + 1/hy²).
  const limit = 2 / (2 * 2 * 64);
  const [within, beyond, raised] = [{ regulariser: "none" }, { regulariser: "none" }, {}].map(make);
  expect(growth(within, 0.99 * limit)).toBeLessThan(2);
  expect(within.warnings.join()).not.toMatch(/explicit limit/);
  expect(growth(beyond, 1.15 * limit)).toBeGreaterThan(10);
  expect(beyond.warnings.join()).toMatch(/beyond the explicit limit 0.0078/);
  expect(growth(raised, 100 * limit)).toBeLessThan(2);
});

test("Keller-Segel above the critical mass warns, and ends with the time, the place and advice", async () => {
  const simulation = start(
    {},
    {
      internalEnergy: { name: "entropy" },
      interaction: { name: "logarithm", strength: 1 / (2 * Math.PI) },
      domain: square(4, 24),
      initial: { density: (x) => 30 * bell(x) },
    },
  );
  expect(simulation.warnings).toEqual([expect.stringMatching(/above the critical 25.13/)]);
  const failure = /at t = 0.\d+: the density blows up at \(.*keller-segel/;
  await expect(run(simulation, { end: 1, tolerance: 1e-3 })).rejects.toThrow(failure);
  expect(simulation.diagnostics().minDeterminant).toBeGreaterThan(0);
});

test("a step that would fold the grid changes nothing", () => {
  const simulation = start({ regulariser: "elastic", epsilon: 1e-6 });
  const before = densityOf(simulation);
  expect(() => simulation.step(0.01)).toThrow(/inside out at \(/);
  expect(densityOf(simulation)).toEqual(before);
});

test("free space gives the support room, and walls warn of it", () => {
  const [free, walled] = ["free", "walls"].map((boundary) =>
    start({}, { boundary, domain: square(1, 12) }),
  );
  expect(advance(free, 10, 0.005).warnings).toEqual([]);
  expect(free.diagnostics().mass).toBeCloseTo(walled.diagnostics().mass, 12);
  expect(walled.warnings).toEqual([expect.stringMatching(/next to the edge/)]);
});

test("warns of a long elastic run, and of a grid that nothing smooths", () => {
  const elastic = advance(start({ regulariser: "elastic", epsilon: 1 }), 40, 0.005);
  expect(elastic.warnings.join()).toMatch(/elastic holds the flow back/);
  const bare = {
    internalEnergy: undefined,
    interaction: { name: "distance" },
    initial: { density: bell },
  };
  expect(start({ regulariser: "none" }, bare).warnings.join()).toMatch(
    /nothing keeps the grid smooth/,
  );
});

test.each([
  [{ regulariser: "none" }, {}, /^method.regulariser: .*empty nodes/],
  [{ epsilon: 0 }, {}, /^method.epsilon: .*empty nodes/],
  [{ epsilon: -1 }, {}, /^method.epsilon: /],
  [{ weighted: true }, {}, /^method.weighted: /],
  [{ timing: "both" }, {}, /^method.timing: is for 1D/],
  [{ stepping: "crank-nicolson" }, {}, /^method.stepping: /],
  [{ stepping: "implicit", force: "potential" }, {}, /^method.force: has no effect/],
  [{ force: "potential" }, { internalEnergy: { name: "entropy" } }, /^method.force: .*infinite/],
  [{}, { mobility: (density) => density ** 2 }, /^mobility: /],
  [{}, { domain: meshDisc({ centre: [0, 0], radius: 2, spacing: 0.5 }) }, /^domain: .*variational/],
  [{}, { domain: square(2, 2) }, /^domain.cells: /],
])("refuses %j, case %#", (method, change, message) => {
  expect(() => start(method, change)).toThrow(InputError);
  expect(() => start(method, change)).toThrow(message);
});

test("warns of cells that overlap while the determinant stays positive", () => {
  const simulation = start(
    { stepping: "implicit" },
    { internalEnergy: undefined, potential: () => 0 },
  );
  const state = simulation.save();
  // Central differences are blind to a shift of every other column.
  const displacement = state.displacement.map((_, k) => {
    const [i, j] = [k % 17, Math.floor(k / 17)];
    return k < 289 && i % 2 && i < 14 && j % 16 ? 0.3 : 0;
  });
  simulation.restore({ ...state, displacement });
  expect(advance(simulation, 1, 1).warnings.join()).toMatch(/cells overlap at/);
});
