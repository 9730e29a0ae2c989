import { describe, expect, test } from "vitest";
import { stateBasedBarInTime, stateBasedLoad } from "../../src/index.js";
import { advance, displacement, fieldError, gap } from "../bar/measures.js";

const on = (cells: number) => ({ box: [[0], [1]] as const, cells: [cells] });
const model = { domain: on(100), horizon: 0.125, alpha: 0.5, beta: 2, scale: 300 };
const plucked = {
  ...model,
  density: 1.5,
  initial: { displacement: ([x]) => Math.sin(Math.PI * x) ** 4, velocity: ([x]) => x * (1 - x) },
};

describe.each(["trapezoid", "three-level"] as const)("%s", (stepping) => {
  test.each([
    [0.01, { solver: "direct" }],
    [5, { solver: "direct" }],
    [5, { preconditioner: "sine", tolerance: 1e-12 }],
  ])("conserves its energy under a steady load at the step %f with %o", (dt, method) => {
    const bar = stateBasedBarInTime({ ...plucked, load: 0.3, method: { ...method, stepping } });
    bar.step(dt);
    const { energy } = bar.diagnostics();
    advance(bar, 100 * dt, 100);
    expect(bar.diagnostics().energy / energy).toBeCloseTo(1, 9);
  });

  test("follows a moving collar at second order, on uneven steps too", () => {
    const shape = ([x]) => Math.cos(2 * x);
    const force = stateBasedLoad({ ...model, displacement: shape });
    const errors = (cells: number) => {
      const forces = Array.from({ length: cells }, (_, i) => force([i / cells], 0));
      const bar = stateBasedBarInTime({
        ...model,
        domain: on(cells),
        density: 1.5,
        load: (x, t) => (forces[Math.round(x[0] * cells)] - 1.5 * 9 * shape(x)) * Math.sin(3 * t),
        boundary: [{ region: "layer", value: (x, t) => shape(x) * Math.sin(3 * t) }],
        initial: { velocity: (x) => 3 * shape(x) },
        method: { stepping },
      });
      advance(bar, 0.6, cells / 2);
      const end = advance(bar, 0.4, cells / 2);
      return [
        fieldError(end, (x) => shape([x]) * Math.sin(3)),
        fieldError(end, (x) => 3 * shape([x]) * Math.cos(3), "velocity"),
      ];
    };
    const [coarse, fine] = [errors(128), errors(256)];
    expect(Math.log2(coarse[0] / fine[0])).toBeCloseTo(2, 1);
    expect(Math.log2(coarse[1] / fine[1])).toBeGreaterThan(1.8);
  });

  test("continues from a saved state to the same bits", () => {
    const [first, second] = [0, 1].map(() =>
      stateBasedBarInTime({ ...plucked, method: { stepping } }),
    );
    advance(first, 0.1, 5);
    second.restore(first.save());
    expect(advance(second, 0.1, 7)).toEqual(advance(first, 0.1, 7));
  });
});

test("the suggested step resolves the motion", () => {
  const solve = (refinement: number) => {
    const bar = stateBasedBarInTime(plucked);
    return displacement(advance(bar, 1, refinement * Math.ceil(1 / bar.suggestedStep())));
  };
  expect(gap(solve(1), solve(8))).toBeLessThan(0.01);
});

test("a failed step can be retried, as it changes nothing", () => {
  const bar = stateBasedBarInTime({ ...plucked, method: { maxIterations: 2 } });
  const before = bar.save();
  expect(() => bar.step(1)).toThrow(expect.objectContaining({ retryable: true, time: 0 }));
  expect(bar.save()).toEqual(before);
});

test("bad dynamic input is refused", () => {
  expect(() => stateBasedBarInTime({ ...plucked, density: 0 })).toThrow(/^density: /);
  expect(() => stateBasedBarInTime(plucked).step(0)).toThrow(/^step: /);
  const other = stateBasedBarInTime({ ...plucked, domain: on(50) });
  expect(() => other.restore(stateBasedBarInTime(plucked).save())).toThrow(/does not fit/);
  const failing = stateBasedBarInTime({ ...plucked, load: (_, t) => Math.sqrt(0.5 - t) });
  expect(() => failing.step(1)).toThrow(/^load: is NaN .* t = 1/);
});
