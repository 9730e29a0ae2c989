import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, run, SolveError } from "../../src/index.js";
import { clock } from "./clock.js";

async function watch(simulation, options) {
  const events = [];
  const result = await run(simulation, {
    ...options,
    observers: [(event) => void events.push(event)],
  });
  return { result, events, frames: events.filter(({ frame }) => frame).map(({ time }) => time) };
}

const stall = (retryable) => new SolveError("stalled", { residual: 0.5, retryable });

describe("steps", () => {
  test.each([
    [0.3, 0.1, 3],
    [1, 0.3, 4],
    [1, 5, 1],
    [1.6725e-5, 2.5e-8, 669],
  ])("to %d, no longer than %d, are %i equal ones", async (end, step, steps) => {
    const simulation = clock();
    expect(await run(simulation, { end, step })).toEqual({ status: "completed", time: end, steps });
    expect(new Set(simulation.steps)).toEqual(new Set([end / steps]));
  });

  test("follow a suggestion that changes, and leave no sliver", async () => {
    const simulation = clock({ suggested: (t) => (t < 0.5 ? 0.1 : 0.03) });
    await run(simulation, { end: 1 });
    expect(simulation.time).toBeCloseTo(1, 14);
    expect(simulation.steps.at(-1)).toBeLessThanOrEqual(0.03);
    expect(Math.min(...simulation.steps)).toBeGreaterThan(0.015);
  });

  test("are one per frame without a time scale", async () => {
    const { frames } = await watch(clock({ suggested: () => Infinity }), { end: 2, frames: 4 });
    expect(frames).toEqual([0, 0.5, 1, 1.5, 2]);
  });

  test("are awaited, and so are observers", async () => {
    const order = [];
    const later = (name) => new Promise((done) => setTimeout(() => done(void order.push(name))));
    const simulation = { ...clock(), step: () => later("step") };
    await run(simulation, { end: 2, step: 1, observers: [() => later("seen")] });
    expect(order).toEqual(["seen", "step", "seen", "step", "seen"]);
  });
});

describe("frames", () => {
  test("fall exactly on the multiples of `every`, and on the end", async () => {
    const { frames } = await watch(clock(), { end: 0.45, step: 0.03, every: 0.1 });
    expect(frames).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.45]);
  });

  test("do so in any units, with no step too long", async () => {
    const sizes = fc.tuple(...[12, 30, 30, 20].map((max) => fc.integer({ min: 1, max })));
    await fc.assert(
      fc.asyncProperty(sizes, async ([power, digits, outputs, parts]) => {
        const every = Number(`${digits}e${3 - power}`);
        const simulation = clock();
        const options = { end: outputs * every, every, step: every / parts };
        const { frames, result } = await watch(simulation, options);
        expect(frames.slice(0, -1)).toEqual(
          Array.from({ length: outputs }, (_, k) => Number(`${k * digits}e${3 - power}`)),
        );
        expect(result.steps).toBe(outputs * parts);
        expect(simulation.time / options.end).toBeCloseTo(1, 12);
      }),
      { seed: 2 },
    );
  });

  test.each([1, 7, 20, 1000])(
    "never change the steps when about %i are asked for",
    async (count) => {
      const simulation = clock();
      const { frames, events } = await watch(simulation, { end: 1, step: 1 / 53, frames: count });
      expect(simulation.steps).toEqual(new Array(53).fill(1 / 53));
      expect(frames).toHaveLength(Math.min(count, 53) + 1);
      expect([events[0].progress, events.at(-1).progress]).toEqual([0, 1]);
    },
  );

  test("keep their times in a run that is taken up again", async () => {
    const { frames } = await watch(clock({ time: 0.25 }), { end: 0.5, every: 0.1 });
    expect(frames).toEqual([0.25, 0.3, 0.4, 0.5]);
    expect((await watch(clock({ time: 0.1 + 0.2 }), { end: 0.3 })).result.steps).toBe(0);
  });
});

describe("a step that fails", () => {
  test("is halved until it holds, and grows back", async () => {
    const simulation = clock({
      before(dt, t) {
        if (t > 0.25 && t < 0.4 && dt > 0.03) throw stall(true);
      },
    });
    const { frames, events } = await watch(simulation, { end: 2, every: 1 });
    expect(frames).toEqual([0, 1, 2]);
    expect(events).toHaveLength(simulation.steps.length + 1);
    expect(Math.min(...simulation.steps)).toBeCloseTo(0.025, 2);
    expect(simulation.steps.at(-1)).toBeCloseTo(0.1, 14);
    expect(simulation.time).toBeCloseTo(2, 13);
  });

  test("ends the run if halving does not help", async () => {
    const simulation = clock({
      before(_, t) {
        if (t >= 0.5) throw stall(true);
      },
    });
    await expect(run(simulation, { end: 1, step: 0.25 })).rejects.toThrow(
      "at t = 0.5: stalled, even with the step halved 20 times (residual 0.5)",
    );
  });

  test.each([stall(false), new TypeError("a fault")])("is not retried after %s", async (error) => {
    let attempts = 0;
    const simulation = { ...clock(), step: () => (attempts++, Promise.reject(error)) };
    await expect(run(simulation, { end: 1 })).rejects.toBe(error);
    expect(attempts).toBe(1);
  });

  test.each([0, NaN, -1, 1e-20])("includes a suggested step of %d", async (step) => {
    await expect(run(clock({ time: 1, suggested: () => step }), { end: 2 })).rejects.toThrow(
      SolveError,
    );
  });
});

describe("a run ends early", () => {
  test("when `until` holds", async () => {
    const options = { end: 10, step: 0.25, frames: 1, until: ({ time }) => time > 0.6 };
    const { result, frames } = await watch(clock(), options);
    expect(result).toEqual({
      status: "stopped",
      reason: "the condition to stop holds",
      time: 0.75,
      steps: 3,
    });
    expect(frames).toEqual([0, 0.75]);
  });

  test("when a timer fires the signal, though no step waits for anything", async () => {
    const simulation = { ...clock(), step: () => undefined };
    let last;
    const observers = [(event) => void (last = event)];
    const result = await run(simulation, { end: 1e12, signal: AbortSignal.timeout(1), observers });
    expect(result.status).toBe("interrupted");
    expect(last).toMatchObject({ time: result.time });
  });

  test("and without a step if the signal has fired already", async () => {
    const { result, frames } = await watch(clock(), { end: 1, signal: AbortSignal.abort() });
    expect(result).toEqual({ status: "interrupted", time: 0, steps: 0 });
    expect(frames).toEqual([0]);
  });
});

test.each([
  ["end", {}],
  ["end", { end: 0.5 }],
  ["step", { end: 2, step: 0 }],
  ["step", { end: 2, step: 0.3 }],
  ["every", { end: 2, every: -1 }],
  ["frames", { end: 2, frames: 0 }],
  ["stepp", { end: 2, stepp: 1 }],
])("a bad %s in %j is refused before any step", async (key, options) => {
  const simulation = {
    ...clock({ time: 1 }),
    checkStep(dt) {
      if (dt > 0.2) throw new InputError("is unstable", ["step"]);
    },
  };
  await expect(run(simulation, options)).rejects.toMatchObject({ name: "InputError", path: [key] });
  expect(simulation.steps).toEqual([]);
});
