import { run } from "@np/core";
import { fittedOrder } from "@np/core/elements";
import { expect, test } from "vitest";
import { nonlocalDiffusion, nonlocalDiffusionInTime } from "../../src/index.js";
import { bent, nodalError, onLayer, relativeGap, unitBox } from "../meshes.js";

test("steps are of second order, with a source and a layer that move", async () => {
  // Planes are exact in space, so only the error in time is left.
  const exact = ([x], t) => (1 + x) * Math.cos(3 * t);
  const errors = [];
  for (const step of [0.04, 0.02, 0.01]) {
    const simulation = nonlocalDiffusionInTime({
      domain: unitBox("line2", 10),
      horizon: 0.3,
      source: ([x], t) => -3 * (1 + x) * Math.sin(3 * t),
      boundary: onLayer(exact),
      initial: { u: exact },
    });
    await run(simulation, { end: 0.4, step });
    errors.push(nodalError(simulation.snapshot(), (x) => exact(x, 0.4)));
  }
  expect(fittedOrder(errors)).toBeCloseTo(2, 1);
});

test.each(["mollified", "optimized"])(
  "under %s a wave decays at the nonlocal rate",
  async (method) => {
    const [horizon, k] = [0.3, 2 * Math.PI];
    const rate = (6 / horizon ** 2) * (1 - Math.sin(k * horizon) / (k * horizon));
    const exact = ([x], t) => Math.exp(-rate * t) * Math.sin(k * x);
    const options = {
      domain: unitBox("line2", 100),
      horizon,
      method,
      boundary: onLayer(exact),
      initial: { u: exact },
    };
    const simulation = nonlocalDiffusionInTime(options);
    await run(simulation, { end: 1 / rate, tolerance: 1e-6 });
    // At the local rate k² the wave would be 0.07 lower.
    expect(nodalError(simulation.snapshot(), (x) => exact(x, 1 / rate))).toBeLessThan(3e-4);
  },
);

test("from zero, chosen steps lead to the steady solution", async () => {
  const options = { domain: unitBox("quad4", 8), horizon: 0.25, source: 1 };
  const simulation = nonlocalDiffusionInTime(options);
  await run(simulation, { end: 3 });
  expect(
    relativeGap(simulation.snapshot().fields.u.values, nonlocalDiffusion(options).fields.u.values),
  ).toBeLessThan(1e-4);
});

const cooling = () =>
  nonlocalDiffusionInTime({
    domain: bent(unitBox("line2", 100)),
    horizon: 0.03,
    initial: { u: ([x]) => +(x < 0.5) },
  });

test("without data the energy falls, however long the step", () => {
  const simulation = cooling();
  for (const step of [1e-4, 1e-2, 1, 100]) simulation.step(step);
  const { energy, energyRise } = simulation.diagnostics();
  expect([energyRise, simulation.warnings]).toEqual([0, []]);
  expect(energy).toBeLessThan(1e-6 * cooling().diagnostics().energy);
});

test("a restored simulation continues to the same bits", () => {
  const [first, second] = [cooling(), cooling()];
  for (const step of [0.02, 0.001]) first.step(step);
  second.restore(first.save());
  for (const simulation of [first, second]) simulation.step(0.015);
  expect(second.save()).toEqual(first.save());
});

test("a source that stops being finite fails the step, and changes nothing", () => {
  const simulation = nonlocalDiffusionInTime({
    domain: unitBox("line2", 10),
    horizon: 0.3,
    source: (_, t) => Math.sqrt(1 - t),
  });
  simulation.step(0.5);
  const before = simulation.save();
  expect(() => simulation.step(2)).toThrow(
    expect.objectContaining({ name: "SolveError", message: expect.stringMatching(/source.* NaN/) }),
  );
  expect(simulation.save()).toEqual(before);
});
