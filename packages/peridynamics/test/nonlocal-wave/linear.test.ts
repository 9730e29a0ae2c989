import { run } from "@np/core";
import { describe, expect, test } from "vitest";
import { classicalWave, gaussianPulse, nonlocalWave } from "../../src/index.js";
import { advance, displacement, fieldError, gap } from "../bar/measures.js";

const gaussian = { youngsModulus: 2, length: 0.8 };
const domain = { box: [[-12], [12]] as const, cells: [120] };
const pulse = ([x]) => Math.exp(-((x / 1.2) ** 2));
const bar = { domain, density: 1.5, micromodulus: gaussian, initial: { displacement: pulse } };
const exact = gaussianPulse({ ...gaussian, density: 1.5, width: 1.2 });

const spaces = [
  { space: "midpoint", periodic: false },
  { space: "midpoint", periodic: true },
  { space: "gauss", periodic: false },
  { space: "gauss", periodic: true },
  { space: "spectral", periodic: true },
] as const;
const names = ["verlet", "implicit-midpoint", "trigonometric"] as const;

describe.each(spaces.flatMap((entry) => names.map((name) => ({ ...entry, name }))))(
  "$name on $space, periodic $periodic",
  ({ name, space, periodic }) => {
    const make = (changes = {}) =>
      nonlocalWave({
        ...bar,
        domain: { ...domain, periodic },
        method: { name, space },
        ...changes,
      });

    test("converges to the exact pulse", () => {
      const error = (steps: number) =>
        fieldError(advance(make(), 1.5, steps), (x) => exact([x], 1.5));
      if (name === "trigonometric") expect(error(1)).toBeLessThan(1e-11);
      else expect(Math.log2(error(30) / error(60))).toBeCloseTo(2, 1);
    });

    test("has its order under a load", () => {
      const load = ([x], t) => Math.exp(-x * x) * Math.cos(2 * t);
      const [a, b, c] = [10, 20, 40].map((steps) =>
        displacement(advance(make({ load }), 1, steps)),
      );
      expect(Math.log2(gap(a, b) / gap(b, c))).toBeCloseTo(name === "trigonometric" ? 4 : 2, 1);
    });

    test("keeps its momentum and, under a steady load, its energy", () => {
      const load = Object.assign(([x]) => x * Math.exp(-x * x), { steady: true });
      const wave = make({
        load,
        initial: { displacement: pulse, velocity: ([x]) => pulse([x - 2]) },
      });
      const before = wave.diagnostics();
      advance(wave, 20, 200);
      const { energy, momentum } = wave.diagnostics();
      expect(momentum / before.momentum).toBeCloseTo(1, 11);
      expect(Math.abs(energy / before.energy - 1)).toBeLessThan(name === "verlet" ? 1e-2 : 1e-10);
    });

    test("keeps even data even, and runs backwards to its start", () => {
      const wave = make();
      const u = displacement(advance(wave, 15, 75));
      const mirrored = periodic && space !== "gauss" ? u.slice(1) : u;
      expect(gap(mirrored, mirrored.toReversed())).toBeLessThan(1e-12);
      const state = wave.save();
      wave.restore({ ...state, velocity: (state.velocity as Float64Array).map((v) => -v) });
      expect(fieldError(advance(wave, 15, 75), (x) => pulse([x]))).toBeLessThan(1e-11);
    });

    test("translates freely, and restarts to the same bits", () => {
      const moved = advance(make({ initial: { displacement: 5, velocity: 1 }, load: 3 }), 1, 4);
      expect(fieldError(moved, () => 5 + 1 + 3 / 1.5 / 2)).toBeLessThan(1e-12);
      const [first, second] = [make(), make()];
      advance(first, 1, 5);
      second.restore(first.save());
      expect(advance(second, 1, 7)).toEqual(advance(first, 1, 7));
    });
  },
);

test.each(["midpoint", "gauss"] as const)(
  "the %s forces are the plain sum, in a band or by FFT",
  (space) => {
    for (const horizon of [0.5, 11, undefined]) {
      const micromodulus = (r: number) => 1 / (1 + r * r);
      const initial = { displacement: ([x]) => Math.sin(x * x) };
      const wave = nonlocalWave({
        ...bar,
        micromodulus,
        horizon,
        initial,
        method: { name: "verlet", space },
      });
      const { coordinates: x, volumes } = wave.snapshot().mesh;
      const u = displacement(wave.snapshot());
      const pull = (i: number, j: number) => {
        const r = Math.abs(x[j] - x[i]);
        return r <= (horizon ?? Infinity) + 1e-9
          ? volumes![j] * micromodulus(r) * (u[j] - u[i])
          : 0;
      };
      const want = u.map(
        (ui, i) => ui + (0.125 / 1.5) * u.reduce((sum, _, j) => sum + pull(i, j), 0),
      );
      expect(gap(displacement(advance(wave, 0.5, 1)), want)).toBeLessThan(1e-13);
    }
  },
);

test("implicit steps by CG conserve the energy too", () => {
  const wave = nonlocalWave({
    ...bar,
    domain: { ...domain, cells: [600] },
    method: { name: "implicit-midpoint" },
  });
  const { energy } = wave.diagnostics();
  advance(wave, 200, 100);
  expect(wave.diagnostics().energy / energy).toBeCloseTo(1, 10);
});

test("one trigonometric step may span hundreds of periods", () => {
  const [chebyshev, modes] = (["midpoint", "spectral"] as const).map((space) =>
    displacement(
      advance(
        nonlocalWave({ ...bar, domain: { ...domain, periodic: true }, method: { space } }),
        1000,
        1,
      ),
    ),
  );
  expect(gap(chebyshev, modes)).toBeLessThan(1e-9);
});

test.each(["midpoint", "gauss"] as const)(
  "clamped %s nodes rest at their ends' displacement",
  (space) => {
    for (const name of names) {
      const boundary = [{ region: "layer", value: 2 }] as const;
      const wave = nonlocalWave({
        ...bar,
        boundary,
        initial: { displacement: 2 },
        method: { name, space },
      });
      expect(fieldError(advance(wave, 1, 5), () => 2)).toBeLessThan(1e-13);
      expect(wave.diagnostics().strainEnergy).toBeCloseTo(0, 11);
    }
  },
);

test("a bar clamped at one end has the classical period 4L/c", () => {
  const mode = ([x]) => Math.sin((Math.PI * x) / 2);
  const wave = nonlocalWave({
    domain: { box: [[0], [1]], cells: [500] },
    density: 1,
    micromodulus: { youngsModulus: 4, length: 0.004 },
    boundary: [{ region: "xMin" }],
    initial: { displacement: mode },
  });
  expect(fieldError(advance(wave, 0.5, 1), () => 0)).toBeLessThan(0.01);
  expect(fieldError(advance(wave, 0.5, 1), (x) => -mode([x]))).toBeLessThan(0.01);
});

test("a narrow micromodulus gives d'Alembert's wave, to the square of its length", () => {
  const initial = { displacement: pulse, velocity: ([x]) => pulse([x - 1]) };
  const classical = classicalWave({ youngsModulus: 2, density: 1.5, initial });
  const error = (length: number) => {
    const wave = nonlocalWave({
      ...bar,
      initial,
      micromodulus: { youngsModulus: 2, length },
      method: { space: "spectral" },
    });
    return fieldError(advance(wave, 3, 1), (x) => classical([x], 3));
  };
  expect(Math.log2(error(0.1) / error(0.05))).toBeCloseTo(2, 1);
});

test.each([
  [0.05, 40],
  [5, 3],
  [3, 100],
])("the exact pulse is the spectral one for l = %f at t = %f", (length, time) => {
  const micromodulus = { youngsModulus: 2, length };
  const wave = nonlocalWave({
    ...bar,
    micromodulus,
    domain: { box: [[-300], [300]], cells: [3000] },
    method: { space: "spectral" },
  });
  const pulseAt = gaussianPulse({ ...micromodulus, density: 1.5, width: 1.2 });
  expect(fieldError(advance(wave, time, 1), (x) => pulseAt([x], time))).toBeLessThan(1e-12);
});

test.each(names)("the suggested step of %s is accurate in any unit of length", async (name) => {
  for (const unit of [1e-9, 1e3]) {
    const wave = nonlocalWave({
      domain: { box: [[-12 * unit], [12 * unit]], cells: [120] },
      density: 1.5,
      micromodulus: (r) =>
        (8 * Math.exp(-((r / unit / 0.8) ** 2))) / (0.8 * unit) ** 3 / Math.sqrt(Math.PI),
      initial: { displacement: ([x]) => pulse([x / unit]) },
      method: { name },
    });
    await run(wave, { end: 2 * unit });
    expect(fieldError(wave.snapshot(), (x) => exact([x / unit], 2))).toBeLessThan(
      name === "trigonometric" ? 1e-9 : 3e-3,
    );
    expect(wave.warnings).toEqual([]);
  }
});

test("Verlet is stable up to its limit, and refused beyond it unless that is overridden", () => {
  const make = (allowUnstable = false) =>
    nonlocalWave({ ...bar, method: { name: "verlet", allowUnstable } });
  const { spectral, vonNeumann } = make().verletLimits();
  expect(spectral).toBeCloseTo(0.8 * Math.sqrt(1.5 / 2), 5);
  expect(vonNeumann).toBeLessThan(spectral);
  expect(fieldError(advance(make(), 999 * spectral, 1000), () => 0)).toBeLessThan(2);
  expect(() => make().step(1.001 * spectral)).toThrow(/^step: .*stability limit 0.6928/);
  expect(() => advance(make(true), 2000 * spectral, 1000)).toThrow(/no longer finite/);
});
