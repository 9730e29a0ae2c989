import { run } from "@np/core";
import { gaussianPulse, nonlocalWave } from "@np/peridynamics";
import { expect, test } from "vitest";
import { loadCase } from "@np/cases";
import { summarise } from "./summarise.js";

const bar = {
  domain: { box: [[-10], [10]], cells: [100] },
  density: 1,
  micromodulus: { youngsModulus: 1, length: 1 },
};
const time = { end: 1, step: 0.02 };
const pulse = {
  model: "nonlocal-wave",
  ...bar,
  initial: { displacement: "0.1*exp(-x^2)" },
  time,
  probes: { centre: { field: "displacement", at: [0] } },
};

test("a formula for the micromodulus gives the exact pulse", async () => {
  const summary = await summarise(pulse, {
    micromodulus: "4*exp(-r^2)/sqrt(pi)",
    time: { end: 3 },
  });
  const exact = gaussianPulse({ ...bar.micromodulus, density: 1, amplitude: 0.1 });
  expect(summary).toMatchObject({ method: "trigonometric", points: 101, warnings: [] });
  expect(summary.probes.centre).toBeCloseTo(exact([0], 3), 10);
});

const nonlinear = { micromodulus: undefined, horizon: 0.6 };
const cubic = { ...nonlinear, force: { name: "cubic", coefficient: 20 } };

// Each row: keys of the case, and those that the library takes as functions instead.
test.each([
  [{ method: { name: "verlet", space: "gauss", shift: 0.1, allowUnstable: true } }, {}],
  [
    {
      method: { name: "implicit-midpoint", space: "spectral" },
      domain: { ...bar.domain, periodic: true },
    },
    {},
  ],
  [
    { method: { name: "trigonometric", loadRule: "midpoint" }, load: "sin(x - t)" },
    { load: ([x], t) => Math.sin(x - t) },
  ],
  [
    { boundary: [{ region: "xMin", value: 0.1 }], horizon: 1, corrections: { volume: "linear" } },
    {},
  ],
  [{ boundary: "free", initial: { velocity: 2 } }, {}],
  [{ ...cubic, method: { name: "verlet", form: "taylor", degree: 2 } }, {}],
  [{ ...nonlinear, force: "9*eta + eta^2/xi" }, { force: (xi, eta) => 9 * eta + eta ** 2 / xi }],
  [
    { ...nonlinear, force: { name: "isotropic", coefficient: "1 - r/length" } },
    { force: { name: "isotropic", coefficient: (r, length) => 1 - r / length } },
  ],
])("%o reaches the solver", async (changes, functions) => {
  const initial = { displacement: ([x]) => 0.1 * Math.exp(-x * x) };
  const wave = nonlocalWave({ ...bar, initial, ...changes, ...functions });
  await run(wave, time);
  const { diagnostics } = await summarise(pulse, changes);
  expect(diagnostics.kineticEnergy / wave.diagnostics().kineticEnergy).toBeCloseTo(1, 10);
});

test("Verlet reports its stable step", async () => {
  const { problem } = await loadCase(JSON.stringify({ ...pulse, method: "verlet" }));
  expect(problem.stableStep).toBeCloseTo(1, 4);
});

const curves = {
  model: "nonlocal-wave",
  density: 2,
  micromodulus: 3,
  horizon: 1,
  dispersion: { upTo: 20, cells: 50 },
};

test("dispersion curves are fields over the wavenumber", async () => {
  const summary = await summarise(curves, { probes: { high: { field: "frequency", at: [10] } } });
  expect(summary.probes.high).toBeCloseTo(Math.sqrt(3 * (1 - Math.sin(10) / 10)), 10);
  expect(summary.diagnostics.youngsModulus).toBeCloseTo(1, 10);
});

test.each([
  [pulse, { method: "verlet", time: { end: 3, step: 1.5 } }, /time.step: .*stability limit/],
  [
    pulse,
    { method: { name: "verlet", loadRule: "gauss" } },
    /method.loadRule: belongs to trigonometric/,
  ],
  [pulse, { micromodulus: 3 }, /horizon: is missing/],
  [pulse, { load: "y" }, /load: "y" has no meaning/],
  [pulse, { boundary: "walls" }, /boundary: give free/],
  [pulse, { domain: undefined }, /domain: is missing/],
  [pulse, { ...nonlinear, force: { name: "cubik", coefficient: 1 } }, /did you mean "cubic"/],
  [curves, { load: 1 }, /load: has no effect/],
  [curves, { dispersion: { upTo: 1e9 } }, /dispersion.upTo: .*too many/],
])("refusal %#: names the key", async (base, changes, message) => {
  await expect(summarise(base, changes)).rejects.toThrow(message);
});
