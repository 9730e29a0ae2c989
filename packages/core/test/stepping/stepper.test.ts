import { expect, test } from "vitest";
import { run, SolveError } from "../../src/index.js";
import { Stepper } from "../../src/stepping/index.js";

/** The θ-method for two tanks that level out: their difference decays as exp(−rate·t). */
function tanks({ theta = 1, rate = 1, leak = 0, longest = Infinity } = {}) {
  const level = Float64Array.of(3, 1);
  const why = () => "it leaks";
  return new Stepper({
    order: theta === 0.5 ? 2 : 1,
    guarantees: [
      { of: "mass", is: "constant", why },
      { of: "energy", is: "falling", why },
      { of: "min", is: "positive", why },
    ],
    advance(dt) {
      const flow = (((level[0] - level[1]) / 2) * rate * dt) / (1 + theta * rate * dt);
      level[0] -= flow + leak * dt;
      if (dt > longest) throw new SolveError("too long", { retryable: true });
      level[1] += flow;
    },
    state: () => ({ level }),
    load: (state) => level.set(state.level),
    watched: () => [level],
    timeScale: () => 1 / rate,
    diagnostics: () => ({
      mass: level[0] + level[1],
      energy: level[0] ** 2 + level[1] ** 2,
      min: Math.min(...level),
    }),
    snapshot: () => ({ mesh: undefined, fields: {} }),
  });
}

const errorAtOne = (simulation) => Math.abs(simulation.diagnostics().min - (2 - Math.exp(-1)));

test.each([
  [1, 1],
  [0.5, 2],
])("with θ = %d the error falls as the tolerance to the power p/(p + 1)", async (theta, order) => {
  const errors = [];
  for (const tolerance of [1e-6, 1e-9]) {
    const simulation = tanks({ theta });
    await run(simulation, { end: 1, tolerance });
    errors.push(errorAtOne(simulation));
  }
  expect(Math.log10(errors[0] / errors[1]) / 3).toBeCloseTo(order / (order + 1), 1);
  expect(errors[0]).toBeLessThan(2 * 1e-6 ** (order / (order + 1)));
});

test("the steps do not depend on the unit of time, and grow once nothing happens", async () => {
  const [slow, fast] = await Promise.all(
    [1, 2 ** 20].map((rate) => run(tanks({ rate }), { end: 1e9 / rate })),
  );
  expect(fast.steps).toBe(slow.steps);
  expect(slow.steps).toBeLessThan(500);
});

test("a step that fails half-way, or is too coarse, changes nothing", () => {
  const simulation = tanks({ longest: 2 });
  simulation.step(0.01);
  const before = simulation.save();
  expect(() => simulation.step(3)).toThrow("at t = 0.01: too long");
  expect(() => simulation.step(1, 1e-6)).toThrow(/above the tolerance/);
  expect(simulation.save()).toEqual(before);
});

test("a restored simulation chooses the same steps and reaches the same bits", async () => {
  const [first, second] = [tanks({ theta: 0.5 }), tanks({ theta: 0.5 })];
  await run(first, { end: 0.3 });
  second.restore(first.save());
  for (const simulation of [first, second]) await run(simulation, { end: 2 });
  expect(second.save()).toEqual(first.save());
});

test("a run stops when it is steady, and not at its short first steps", async () => {
  const result = await run(tanks(), { end: 100, steady: 1e-6, step: 0.01 });
  expect(result).toMatchObject({ status: "stopped", reason: "the state is steady" });
  // The rate exp(−t)/2, times the span of 100, falls to 1e-6.
  expect(result.time).toBeCloseTo(Math.log(5e7) * 1.005, 1);
});

test("kept guarantees are silent, and each broken one warns once with its reason", async () => {
  const kept = tanks();
  await run(kept, { end: 1, step: 0.1 });
  expect(kept.warnings).toEqual([]);
  expect(kept.diagnostics()).toMatchObject({ energyRise: 0, minLowest: 1 });

  const broken = tanks({ leak: 4 });
  await run(broken, { end: 2, step: 0.1 });
  expect(broken.warnings).toEqual([
    "mass drifted by 0.1 of its size at t = 0.1: it leaks",
    expect.stringMatching(/^min fell to -/),
    expect.stringMatching(/^energy rose by/),
  ]);
  expect(broken.diagnostics().massDrift).toBeCloseTo(2, 12);
});

test("a tolerance beside a fixed step is refused", async () => {
  await expect(run(tanks(), { end: 1, step: 0.1, tolerance: 1e-3 })).rejects.toThrow(/no effect/);
});

test("error control can start from a state of zeros", async () => {
  // u' = 1 − u by backward Euler.
  const u = new Float64Array(1);
  const filling = new Stepper({
    order: 1,
    guarantees: [],
    advance: (dt) => void (u[0] = (u[0] + dt) / (1 + dt)),
    state: () => ({ u }),
    load: (state) => u.set(state.u),
    watched: () => [u],
    timeScale: () => 1,
    diagnostics: () => ({}),
    snapshot: () => ({ mesh: undefined, fields: {} }),
  });
  await run(filling, { end: 1, tolerance: 1e-6 });
  expect(u[0]).toBeCloseTo(1 - Math.exp(-1), 2);
});
