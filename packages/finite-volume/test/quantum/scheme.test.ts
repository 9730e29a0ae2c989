import { InputError, run, SolveError } from "@np/core";
import { quantumDiffusion } from "@np/finite-volume";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { after, atPoints, decades, domains, gap, speckles, unitBox } from "../densities.js";

const { cos, exp, log2, PI, sin } = Math;
const lopsided = ([x, y = 0]) => exp(cos(2 * PI * x) + 0.5 * sin(4 * PI * x) * cos(2 * PI * y));
const ring = { domain: unitBox([24], true), initial: { density: lopsided } };

describe("guarantees", () => {
  test.each([
    { energy: "symmetric" },
    { energy: "forward" },
    { energy: "backward" },
    { energy: "central" },
    { name: "fully-implicit" },
    { timeOrder: 2 },
  ])("%j holds them for random data and steps over eight decades", (method) => {
    const inputs = [domains, speckles, speckles, decades(-9, -1), fc.constantFrom(0, 30)] as const;
    const property = fc.property(...inputs, (domain, noise, hills, dt, temperature) => {
      const simulation = quantumDiffusion({
        domain,
        initial: { density: (x) => 100 ** noise(x) },
        potential: (x) => temperature * hills(x),
        ...{ temperature, method },
      });
      for (let k = 0; k < 3; k++) {
        const before = simulation.diagnostics().energy;
        simulation.step(dt);
        const { energy, dissipation, min, massDrift } = simulation.diagnostics();
        const lost = method.timeOrder ? 0 : dissipation;
        expect(energy + lost - before).toBeLessThan(1e-10 * (1 + Math.abs(before)));
        expect(min).toBeGreaterThan(0);
        expect(massDrift).toBeLessThan(1e-13);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 30 });
  });

  test.each(["forward", "symmetric", "central"])("%s stays positive beside a vacuum", (energy) => {
    const simulation = quantumDiffusion({
      domain: unitBox([16], true),
      initial: { density: ([x]) => (x < 0.5 ? 1 : 1e-6) },
      method: { energy },
    });
    after(simulation, 20, 1e-6);
    expect(simulation.diagnostics().minLowest).toBeGreaterThan(0);
    expect(simulation.warnings).toEqual([expect.stringMatching(/differ by a factor of 1e6/)]);
  });

  test.each(["implicit", "fully-implicit", "explicit", "linear"])("%s keeps a constant", (name) => {
    const options = { domain: unitBox([4, 5]), initial: { density: 3 }, method: { name } };
    for (const value of after(quantumDiffusion(options), 2, 1e-5)) expect(value).toBeCloseTo(3, 14);
  });

  test("scaling and shifting by whole cells commute with a step", () => {
    const solve = (density) =>
      after(quantumDiffusion({ domain: unitBox([12, 8], true), initial: { density } }), 3, 1e-4);
    const [plain, moved] = [lopsided, ([x, y]) => 1e20 * lopsided([x, y + 0.25])].map(solve);
    const shifted = plain.map((_, p) => 1e20 * plain[(p + 2 * 13) % (8 * 13)]);
    expect(gap(moved, shifted)).toBeLessThan(1e-11);
  });

  test.each([
    ["symmetric", "symmetric"],
    ["central", "central"],
    ["forward", "backward"],
  ])("the mirror image of %s is %s", (energy, mirrored) => {
    const solve = (density, energy) =>
      after(quantumDiffusion({ ...ring, initial: { density }, method: { energy } }), 5, 1e-5);
    const image = solve(([x]) => lopsided([-x]), mirrored).toReversed();
    expect(gap(image, solve(lopsided, energy))).toBeLessThan(1e-12);
  });
});

describe("accuracy", () => {
  test.each([
    [[16], true],
    [[16, 10], false],
    [[8, 6, 4], ["z"]],
  ])("a small wave on %j shrinks by 1/(1 + dt (bλ² + Tλ))", (cells, periodic) => {
    const wave = (x) => x.reduce((product, along) => product * cos(2 * PI * along), 1e-7);
    const [bohm, temperature, dt] = [0.5, 20, 1e-4];
    const initial = { density: (x) => 1 + wave(x) };
    const simulation = quantumDiffusion({
      domain: unitBox(cells, periodic),
      initial,
      bohm,
      temperature,
    });
    const lambda = cells.reduce((sum, n) => sum + (2 * n * sin(PI / n)) ** 2, 0);
    const factor = (1 + dt * lambda * (bohm * lambda + temperature)) ** -3;
    const want = atPoints(simulation, (x) => factor * wave(x));
    expect(
      gap(
        after(simulation, 3, dt).map((u) => u - 1),
        want,
      ),
    ).toBeLessThan(1e-5);
  });

  test("it settles on the thermal ground state of a harmonic well, at second order", async () => {
    // For u = exp(−x²/(2s)), H is constant if V = (b/s² + T/s) x²/2.
    const [bohm, temperature, s] = [0.2, 0.5, 0.8];
    const errors = [];
    for (const cells of [50, 100]) {
      const simulation = quantumDiffusion({
        domain: { box: [[0], [5]], cells: [cells] },
        ...{ bohm, temperature, potential: ([x]) => ((bohm / s + temperature) * x * x) / (2 * s) },
        initial: { density: ([x]) => exp(-x * x) / Math.sqrt(PI) },
      });
      const result = await run(simulation, { end: 1e3, tolerance: 1e-3, steady: 1e-5 });
      expect(result.status).toBe("stopped");
      const exact = ([x]) => exp((-x * x) / (2 * s)) / Math.sqrt(2 * PI * s);
      errors.push(gap(after(simulation, 0, 0), atPoints(simulation, exact)));
    }
    expect(errors[1]).toBeLessThan(1e-3);
    expect(log2(errors[0] / errors[1])).toBeCloseTo(2, 0);
  });

  test.each([
    [{ name: "implicit" }, 1],
    [{ name: "fully-implicit" }, 1],
    [{ timeOrder: 2 }, 2],
  ])("%j has order %i in time", (method, order) => {
    const [a, b, c] = [40, 80, 160].map((steps) =>
      after(quantumDiffusion({ ...ring, method }), steps, 4e-5 / steps),
    );
    expect(Math.abs(log2(gap(a, b) / gap(b, c)) - order)).toBeLessThan(0.15);
  });

  test.each(["explicit", "linear"])("%s follows the implicit scheme on gentle data", (name) => {
    const options = { ...ring, initial: { density: ([x]) => 1 + 0.01 * cos(2 * PI * x) } };
    const [own, implicit] = [name, "implicit"].map((name) =>
      after(quantumDiffusion({ ...options, method: { name } }), 1000, 3e-7).map((u) => u - 1),
    );
    expect(gap(own, implicit)).toBeLessThan(2e-3);
  });

  test.each(["implicit", "linear"])("%s gives the same run in other units", async (name) => {
    const results = [];
    for (const [L, T] of [
      [1, 1],
      [1e-8, 1e-12],
    ]) {
      const simulation = quantumDiffusion({
        domain: { box: [[0], [L]], cells: [12] },
        ...{ bohm: L ** 4 / T, temperature: (L * L) / T, potential: ([x]) => (x * L) / T },
        initial: { density: ([x]) => (1 + 0.02 * cos((PI * x) / L)) / L },
        method: { name },
      });
      await run(simulation, { end: 1e-3 * T });
      results.push(after(simulation, 0, 0).map((u) => u * L));
    }
    expect(gap(results[0], results[1])).toBeLessThan(1e-9);
  });
});

test("a restored run continues to the same bits", () => {
  const options = { domain: unitBox([10, 8]), initial: { density: lopsided } };
  const [first, second] = [quantumDiffusion(options), quantumDiffusion(options)];
  after(first, 3, 1e-5);
  after(second, 2, 1e-3);
  second.restore(first.save());
  expect(after(second, 3, 1e-5)).toEqual(after(first, 3, 1e-5));
  expect(second.diagnostics()).toEqual(first.diagnostics());
});

describe("bad input", () => {
  test.each([
    [{ initial: { density: -1 } }, /initial.density.*negative/],
    [{ initial: { density: ([x]) => x } }, /is 0 at \(0\).*floor/],
    [{ initial: { density: () => NaN } }, /finite/],
    [{ domain: unitBox([2], true) }, /too few nodes/],
    [{ temperature: -1 }, /temperature/],
    [{ bohm: 0 }, /bohm/],
    [{ floor: 0 }, /floor/],
    [{ method: { energy: "centrel" } }, /did you mean "central"/],
    [{ method: { allowUnstable: true } }, /is for the method "explicit"/],
    [{ method: { name: "linear", timeOrder: 2 } }, /method.timeOrder/],
  ])("%j is refused", (changes, message) => {
    expect(() => quantumDiffusion({ ...ring, ...changes })).toThrow(message);
    expect(() => quantumDiffusion({ ...ring, ...changes })).toThrow(InputError);
  });

  test("a floor lifts zeros, and says what it added", () => {
    const simulation = quantumDiffusion({
      ...ring,
      initial: { density: ([x]) => x },
      floor: 0.024,
    });
    expect(simulation.diagnostics().min).toBe(0.024);
    expect(simulation.warnings[0]).toMatch(/raised 1 of the nodes.*mass of (0.001|1e-3)/);
  });

  test.each(["explicit", "linear"])("%s refuses a step above h⁴/(8d²)", (name) => {
    const options = { domain: unitBox([10, 10]), initial: { density: 1 }, method: name };
    const simulation = quantumDiffusion(options);
    expect(simulation.stableStep / (1e-4 / 32)).toBeCloseTo(1, 12);
    expect(() => simulation.step(1e-4 / 31)).toThrow(/unstable above.*allowUnstable/);
  });

  test("a forced explicit run stops before a value that is not positive", async () => {
    const simulation = quantumDiffusion({
      ...ring,
      method: { name: "explicit", allowUnstable: true },
    });
    await expect(run(simulation, { end: 1e-3, step: 1e-6 })).rejects.toThrow(/no longer positive/);
    expect(simulation.diagnostics().min).toBeGreaterThan(0);
  });

  test("a step with no positive solution is an error, and changes nothing", () => {
    // The central energy stays finite at a vacuum, so a tall enough barrier empties a node.
    const potential = ([x]) => (x === 0.5 ? 1e6 : 0);
    const simulation = quantumDiffusion({ ...ring, potential, method: { energy: "central" } });
    const before = after(simulation, 0, 0);
    expect(() => simulation.step(1)).toThrow(SolveError);
    expect(after(simulation, 0, 0)).toEqual(before);
  });
});
