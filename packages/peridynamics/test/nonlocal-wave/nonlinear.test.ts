import { run } from "@np/core";
import { describe, expect, test } from "vitest";
import { nonlocalWave } from "../../src/index.js";
import { advance, displacement, gap } from "../bar/measures.js";

const domain = { box: [[-3], [3]] as const, cells: [40] };
const bar = {
  domain,
  density: 2,
  horizon: 0.5,
  initial: { displacement: ([x]) => 0.2 * Math.exp(-x * x), velocity: 0.01 },
};
const cubic = { name: "cubic", coefficient: (r: number) => 100 * (1 - r) } as const;
const solve = (changes: object, steps = 50) =>
  displacement(advance(nonlocalWave({ ...bar, ...changes }), 1, steps));

const forces = [
  {
    force: { name: "bond-stretch", coefficient: 8 },
    f: (xi, y) => (8 * (Math.abs(y) - Math.abs(xi)) * Math.sign(y)) / Math.abs(xi),
  },
  {
    force: { name: "quadratic", coefficient: 300 },
    f: (xi, y) => 300 * (Math.abs(y) - Math.abs(xi)) ** 2 * y,
  },
  { force: cubic, f: (xi, y) => 100 * (1 - Math.abs(xi)) * (y * y - xi * xi) * y },
  {
    force: { name: "isotropic", coefficient: (r, length) => 20 * Math.log(length / r) },
    f: (xi, y) => 20 * Math.log(y / xi) * y,
  },
];

describe.each(forces)("$force.name", ({ force, f }) => {
  test.each(["direct", "trapezoid", "taylor"])("is its formula in the form %s", (form) => {
    const method = { form };
    expect(
      gap(solve({ force, method }), solve({ force: (xi, eta) => f(xi, xi + eta), method })),
    ).toBeLessThan(1e-8);
  });

  test.each([
    { space: "midpoint" },
    { space: "gauss", boundary: [{ region: "xMax", value: 0.002 }] },
    { space: "gauss", domain: { ...domain, periodic: true } },
    { space: "midpoint", boundary: [{ region: "layer" }] },
  ])("both schemes agree and keep the energy to second order with %o", ({ space, ...ends }) => {
    const both = (steps: number) =>
      ["verlet", "implicit-midpoint"].map((name) => {
        const wave = nonlocalWave({ ...bar, ...ends, force, method: { name, space } });
        const before = wave.diagnostics();
        const u = displacement(advance(wave, 0.5, steps));
        const { energy, momentum } = wave.diagnostics();
        if (!ends.boundary) expect(momentum).toBeCloseTo(before.momentum, 12);
        expect(Math.abs(energy - before.energy)).toBeLessThan(
          1e-2 / steps ** 2 + 1e-4 * before.kineticEnergy,
        );
        return u;
      });
    expect(Math.log2(gap(...both(40)) / gap(...both(80)))).toBeCloseTo(2, 1);
  });
});

test("each form's error falls with its power of the amplitude", () => {
  const force = (xi: number, eta: number) => 8 * Math.sign(xi) * Math.expm1((2 * eta) / xi);
  const order = (method: object) => {
    const error = (amplitude: number) => {
      const changes = { force, initial: { displacement: ([x]) => amplitude * Math.exp(-x * x) } };
      return gap(solve({ ...changes, method: { name: "verlet", ...method } }), solve(changes));
    };
    return Math.log2(error(0.02) / error(0.01));
  };
  const methods = [
    { form: "linear" },
    { form: "trapezoid" },
    ...[2, 3, 4].map((degree) => ({ form: "taylor", degree })),
  ];
  expect(gap(methods.map(order), [2, 3, 3, 4, 5])).toBeLessThan(0.1);
});

test.each(["midpoint", "gauss"])(
  "a linearised force with prestress and a displaced end matches the bond loop on %s nodes",
  (space) => {
    const changes = {
      force: (xi, eta) => 0.1 * xi + 30 * eta,
      boundary: [{ region: "xMin", value: 0.01 }],
    };
    const [direct, linear] = ["direct", "linear"].map((form) =>
      nonlocalWave({ ...bar, ...changes, method: { name: "verlet", space, form } }),
    );
    expect(
      gap(displacement(advance(direct, 1, 20)), displacement(advance(linear, 1, 20))),
    ).toBeLessThan(1e-9);
    expect(linear.diagnostics().strainEnergy).toBeCloseTo(direct.diagnostics().strainEnergy, 9);
  },
);

test("a linearised force runs on Fourier modes as its micromodulus does", () => {
  const space = "spectral";
  const linearised = solve(
    { force: { name: "bond-stretch", coefficient: 8 }, method: { space, form: "linear" } },
    1,
  );
  expect(gap(linearised, solve({ micromodulus: (r) => 8 / r, method: { space } }, 1))).toBeLessThan(
    1e-14,
  );
});

test("Newton's method copes with a motion near the round-off of the force", () => {
  const changes = {
    force: (xi, eta) => forces[2].f(xi, xi + eta),
    initial: { displacement: ([x]) => 1e-10 * Math.exp(-x * x) },
  };
  const linear = solve({ ...changes, method: { name: "implicit-midpoint", form: "linear" } });
  expect(gap(solve({ ...changes, method: { name: "implicit-midpoint" } }), linear)).toBeLessThan(
    1e-14,
  );
});

test("the suggested step shortens as a force stiffens", async () => {
  const force = (xi: number, eta: number) => eta + 1e4 * (eta / Math.abs(xi)) ** 3;
  const wave = nonlocalWave({ ...bar, force, initial: { velocity: ([x]) => 3 * Math.tanh(x) } });
  const [first, { energy }] = [wave.suggestedStep(), wave.diagnostics()];
  let shortest = first;
  await run(wave, {
    end: 1,
    observers: [() => void (shortest = Math.min(shortest, wave.suggestedStep()))],
  });
  expect(shortest).toBeLessThan(first / 3);
  expect(wave.diagnostics().energy / energy).toBeCloseTo(1, 1);
});

test("points that cross under bond stretch stop the run at the state before", () => {
  const { force } = forces[0];
  const wave = nonlocalWave({ ...bar, force, initial: { velocity: ([x]) => -20 * x } });
  wave.step(0.04);
  const before = wave.save();
  expect(() => wave.step(0.04)).toThrow(/at t = 0.04: points have crossed/);
  expect(wave.save()).toEqual(before);
  expect(() => nonlocalWave({ ...bar, force, initial: { displacement: ([x]) => -2 * x } })).toThrow(
    /^initial.displacement: points have crossed/,
  );
});
