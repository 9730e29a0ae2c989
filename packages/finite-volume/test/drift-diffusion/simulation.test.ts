import { run } from "@np/core";
import { fokkerPlanck, kellerSegel } from "@np/finite-volume";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { after, atPoints, decades, domains, gap, speckles, unitBox } from "../densities.js";

const { cos, exp, log2, PI, sin } = Math;
const bump = (x) => exp(-20 * x.reduce((sum, along) => sum + (along - 0.5) ** 2, 0));
const methods = [{}, { timeOrder: 3 }, { timeOrder: 2 }, { name: "cell-centred" }];

describe("guarantees", () => {
  test.each(methods)("%j holds them for random data and steps over eight decades", (method) => {
    const inputs = [domains, speckles, speckles, decades(-6, 2), fc.boolean()] as const;
    const property = fc.property(...inputs, (domain, noise, hills, dt, attracts) => {
      const simulation = (attracts ? kellerSegel : fokkerPlanck)({
        domain,
        initial: { density: (x) => (x[0] > 0.6 ? 0 : 80 * noise(x) ** 4) },
        potential: (x) => 8 * hills(x),
        method,
      });
      after(simulation, 4, dt);
      const { massDrift, energyRise, minLowest, min, mass, attractantMass } =
        simulation.diagnostics();
      expect(massDrift).toBeLessThan(1e-13);
      expect(energyRise).toBeLessThan(1e-10);
      expect(Math.min(minLowest, min)).toBeGreaterThanOrEqual(0);
      if (attracts) expect(attractantMass / mass).toBeCloseTo(1, 12);
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  test("order 4 holds them whenever its sharp test passes", () => {
    const flat = domains.filter(({ cells }) => cells.length === 1 || cells[0] === 8);
    const property = fc.property(flat, speckles, decades(0, 6), (domain, noise, factor) => {
      const simulation = fokkerPlanck({
        domain: { ...domain, cells: domain.cells.map(() => 12) },
        initial: { density: (x) => (x[0] === 0.5 ? 1 : noise(x) ** 60) },
        potential: (x) => 0.05 * noise(x),
        method: { order: 4 },
      });
      const { shortestStep, shortestSimpleStep } = simulation.monotonicity();
      expect(shortestStep).toBeLessThanOrEqual(shortestSimpleStep);
      after(simulation, 3, 1.001 * factor * shortestStep);
      expect(simulation.diagnostics()).toMatchObject({ monotoneShare: 1 });
      expect(simulation.diagnostics().min).toBeGreaterThan(0);
      expect(simulation.warnings).toEqual([]);
    });
    fc.assert(property, { seed: 3, numRuns: 30 });
  });

  test.each([2, 4])("order %i keeps exp(−V/D) as it is", (order) => {
    const property = fc.property(domains, speckles, decades(-4, 3), (domain, hills, dt) => {
      const simulation = fokkerPlanck({
        domain,
        diffusivity: 0.5,
        potential: hills,
        initial: { density: (x) => 3 * exp(-2 * hills(x)) },
        method: { order },
      });
      expect(gap(after(simulation, 0, dt), after(simulation, 2, dt))).toBeLessThan(1e-12);
    });
    fc.assert(property, { seed: 4, numRuns: 30 });
  });

  test.each([2, 4])("order %i keeps symmetric data symmetric", (order) => {
    const initial = { density: (x) => 100 * bump(x) };
    const u = after(
      kellerSegel({ domain: unitBox([20, 20]), initial, method: { order } }),
      5,
      0.01,
    );
    expect(
      gap(
        u.map((_, p) => u[21 * (p % 21) + Math.floor(p / 21)]),
        u,
      ),
    ).toBeLessThan(1e-9);
    expect(gap(u.toReversed(), u)).toBeLessThan(1e-9);
  });

  test("forward Euler is positive up to its limit, h²/4 in 2D, and refuses more", async () => {
    const simulation = fokkerPlanck({
      domain: unitBox([10, 10]),
      initial: { density: ([x, y]) => (x === 0.5 && y === 0.5 ? 1 : 0) },
      method: "explicit",
    });
    expect(simulation.stableStep).toBeCloseTo(0.0025, 15);
    await expect(run(simulation, { end: 1, step: 0.0026 })).rejects.toThrow(
      /explicit limit 0.0025/,
    );
    await run(simulation, { end: 0.05, step: 0.0025 });
    expect(simulation.warnings).toEqual([]);
  });
});

describe("accuracy", () => {
  // The Ornstein–Uhlenbeck process in V = k r²/2, from a Gaussian of variance s0 at x0.
  const gaussian = (D, k, s0, x0) => (x, t) => {
    const s = D / k + (s0 - D / k) * exp(-2 * k * t);
    const r2 = x.reduce((sum, along) => sum + (along - x0 * exp(-k * t)) ** 2, 0);
    return exp(-r2 / (2 * s)) / (2 * PI * s) ** (x.length / 2);
  };

  test.each([
    [{ order: 2 }, 2],
    [{ order: 4 }, 4],
    [{ name: "cell-centred" }, 2],
  ])("%j has order %i in space", (method, order) => {
    const exact = gaussian(0.5, 1, 0.3, 0.5);
    const [coarse, fine] = [60, 120].map((cells) => {
      const simulation = fokkerPlanck({
        domain: { box: [[-5], [5]], cells: [cells] },
        diffusivity: 0.5,
        potential: ([x]) => (x * x) / 2,
        initial: { density: exact },
        method: { ...method, timeOrder: 2 },
      });
      return gap(
        after(simulation, 400, 1e-3),
        atPoints(simulation, (x) => exact(x, 0.4)),
      );
    });
    expect(log2(coarse / fine)).toBeCloseTo(order, 0);
  });

  test.each([1, 2])("chemotaxis has order %i in time", (order) => {
    const options = { domain: unitBox([12, 12]), initial: { density: (x) => 5 + 40 * bump(x) } };
    const [a, b, c] = [16, 32, 64].map((steps) =>
      after(kellerSegel({ ...options, method: { timeOrder: order } }), steps, 0.01 / steps),
    );
    expect(Math.abs(log2(gap(a, b) / gap(b, c)) - order)).toBeLessThan(0.15);
  });

  test.each([
    [[16, 12, 8], ["y"], { decay: 2 }],
    [[32], true, { decay: 0, removeMean: true }],
  ])("a small wave on %j grows as linear theory says", async (cells, periodic, extra) => {
    const [diffusivity, sensitivity, production, attractantDiffusivity] = [0.3, 7, 3, 0.8];
    const k2 = 4 * PI * PI;
    const pull = (sensitivity * production * 2) / (extra.decay + attractantDiffusivity * k2);
    const simulation = kellerSegel({
      domain: unitBox(cells, periodic),
      ...{ diffusivity, sensitivity, production, attractantDiffusivity, ...extra },
      initial: { density: ([x]) => 2 + 1e-5 * cos(2 * PI * x) },
      method: { order: 4, timeOrder: 2 },
    });
    const growth = (after(simulation, 20, 1e-3)[0] - 2) / 1e-5;
    expect(growth / exp(0.02 * k2 * (pull - diffusivity))).toBeCloseTo(1, 2);
  });

  test("a moving potential and a source carry a manufactured solution", async () => {
    // A Gaussian follows the well at x = t with a lag of 1, and the source makes it grow as exp(t).
    const exact = ([x], t) => exp(t - (x - t + 1) ** 2 / 2);
    const simulation = fokkerPlanck({
      domain: { box: [[-7], [7]], cells: [200] },
      potential: ([x], t) => (x - t) ** 2 / 2,
      source: exact,
      initial: { density: exact },
      method: { order: 4, timeOrder: 2 },
    });
    await run(simulation, { end: 1, tolerance: 1e-7 });
    expect(
      gap(
        after(simulation, 0, 0),
        atPoints(simulation, (x) => exact(x, 1)),
      ),
    ).toBeLessThan(1e-4);
  });

  test("a density far up a steep potential slides down as a product of 1D ones", () => {
    const slide = (cells) => {
      const options = { diffusivity: 0.01, potential: ([x]) => 3 * x, domain: unitBox(cells) };
      const initial = { density: ([x]) => exp(-200 * (x - 0.8) ** 2) };
      return after(fokkerPlanck({ ...options, initial }), 5, 0.02).subarray(0, 401);
    };
    expect(gap(slide([400, 4]), slide([400]))).toBeLessThan(1e-9);
  });

  test("other units give the same run", async () => {
    const [base, scaled] = await Promise.all(
      [
        [1, 1, 1],
        [1e-6, 3600, 1e12],
      ].map(async ([L, T, N]) => {
        const simulation = kellerSegel({
          domain: {
            box: [
              [0, 0],
              [L, L],
            ],
            cells: [16, 16],
          },
          diffusivity: (L * L) / T,
          potential: ([x]) => (x * L) / T,
          sensitivity: (L * L) / T,
          attractantDiffusivity: (L * L) / T,
          decay: 1 / T,
          production: 1 / (N * T),
          initial: { density: (x) => 30 * N * bump(x.map((along) => along / L)) },
        });
        const { steps } = await run(simulation, { end: 0.05 * T, tolerance: 1e-3 });
        return { steps, density: after(simulation, 0, 0).map((value) => value / N) };
      }),
    );
    expect(scaled.steps).toBe(base.steps);
    expect(gap(scaled.density, base.density)).toBeLessThan(1e-8);
  });
});

describe("runs", () => {
  test.each([fokkerPlanck, kellerSegel])("a restored run continues to the same bits", (model) => {
    const options = {
      domain: unitBox([10, 8]),
      potential: ([x]) => sin(5 * x),
      initial: { density: bump },
    };
    const [first, second] = [model(options), model(options)];
    after(first, 20, 1e-3);
    after(second, 30, 2e-3);
    second.restore(first.save());
    expect(after(second, 10, 1e-3)).toEqual(after(first, 10, 1e-3));
    expect(second.diagnostics()).toEqual(first.diagnostics());
  });

  test("it stops at the steady state", async () => {
    const simulation = fokkerPlanck({
      domain: unitBox([20]),
      potential: ([x]) => x,
      initial: { density: 1 },
    });
    expect(await run(simulation, { end: 1000, steady: 1e-6 })).toMatchObject({ status: "stopped" });
    const { min, max } = simulation.diagnostics();
    expect(max / min).toBeCloseTo(Math.E, 7);
  });

  // In the plane without decay, the second moment gives blow-up by this time for a mass m > 8π.
  test.each([
    [60, "stopped"],
    [20, "completed"],
  ])("a mass of %i is %s", async (mass, status) => {
    const variance = 0.01;
    const latest = (2 * variance) / (mass / (2 * PI) - 4);
    const simulation = kellerSegel({
      domain: {
        box: [
          [-1, -1],
          [1, 1],
        ],
        cells: [64, 64],
      },
      initial: {
        density: ([x, y]) => (mass * exp(-(x * x + y * y) / (2 * variance))) / (2 * PI * variance),
      },
      stopAtBlowUp: true,
    });
    expect(await run(simulation, { end: 0.01, tolerance: 1e-3 })).toMatchObject({ status });
    if (latest > 0) expect(simulation.time).toBeLessThan(latest);
    expect(simulation.warnings.join().includes("critical")).toBe(latest > 0);
  });
});

test("at third order the error falls with the cube of the chosen steps", async () => {
  const options = { domain: unitBox([8, 8]), initial: { density: (x) => 5 + 40 * bump(x) } };
  const runs = [];
  for (const tolerance of [1e-6, 1e-8, 1e-11]) {
    const simulation = kellerSegel({ ...options, method: { timeOrder: 3 } });
    const { steps } = await run(simulation, { end: 0.05, tolerance });
    runs.push({ steps, density: after(simulation, 0, 0) });
  }
  const [coarse, fine] = runs.map(({ density }) => gap(density, runs[2].density));
  expect(log2(coarse / fine) / log2(runs[1].steps / runs[0].steps)).toBeGreaterThan(2.8);
});

test("the past states are restored, and threads do not change a bit", () => {
  const options = { domain: unitBox([200, 180], ["y"]), initial: { density: bump } };
  const [one, two] = [1, 2].map((threads) =>
    kellerSegel({ ...options, method: { order: 4, timeOrder: 3 }, threads }),
  );
  after(one, 3, 1e-4);
  two.restore(one.save());
  expect(gap(after(two, 2, 1e-4), after(one, 2, 1e-4))).toBe(0);
});
