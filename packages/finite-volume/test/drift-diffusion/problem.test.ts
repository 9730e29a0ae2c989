import { InputError } from "@np/core";
import { fokkerPlanck, kellerSegel } from "@np/finite-volume";
import { expect, test } from "vitest";
import { after, unitBox } from "../densities.js";

const base = { domain: unitBox([10, 10]), initial: { density: 1 } };
const spike = { density: (x) => (x.every((along) => along === 0.5) ? 1 : 0) };
const fourth = { method: { order: 4 } };

test.each([
  [{ ...fourth, domain: unitBox([10, 11]) }, /domain.cells.*11 cells along y.*12/],
  [{ domain: unitBox([1]) }, /too few nodes/],
  [{ domain: unitBox([4000, 4000, 4000]) }, /memory/],
  [{ initial: { density: ([x]) => x - 0.5 } }, /initial.density.*negative/],
  [{ potential: ([x]) => 1 / x }, /potential.*finite/],
  [{ potential: ([x]) => 2000 * x }, /ranges over 2000.*overflow/],
  [{ diffusivity: 0 }, /diffusivity/],
  [{ decay: 0 }, /decay.*removeMean/],
  [{ decay: -1, removeMean: true }, /decay/],
  [{ method: { order: 3 } }, /method.order.*2 or 4/],
  [{ method: { name: "explicit", order: 4 } }, /gauss-lobatto/],
  [{ method: { name: "explicit", timeOrder: 2 } }, /method.timeOrder/],
  [{ domain: unitBox([10]), stopAtBlowUp: true }, /nothing blows up/],
  [{ sensitivty: 2 }, /did you mean "sensitivity"/],
])("%j is refused", (changes, message) => {
  expect(() => kellerSegel({ ...base, ...changes })).toThrow(message);
  expect(() => kellerSegel({ ...base, ...changes })).toThrow(InputError);
});

test("a step must be positive", () => {
  expect(() => fokkerPlanck(base).step(0)).toThrow(/positive/);
});

const blob = (x0, y0, mass) => ({
  domain: unitBox([40, 40]),
  initial: {
    density: ([x, y]) => (mass * 100 * Math.exp(-100 * ((x - x0) ** 2 + (y - y0) ** 2))) / Math.PI,
  },
});

test.each([
  [{ potential: ([x]) => 20 * x }, /changes by 2 between nodes/],
  [blob(0.5, 0.5, 26), /critical 25.13 \(8π/],
  [blob(0.2, 0.5, 14), /critical 12.57 near a wall/],
  [blob(0.2, 0.8, 7), /critical 6.283 near a corner/],
  [{ ...fourth, decay: 160 }, /attractant.*may go negative/],
  [{ ...fourth, domain: unitBox([4, 4, 4]) }, /no proof of positivity in 3D/],
])("warning %#", (changes, message) => {
  expect(kellerSegel({ ...base, ...changes }).warnings).toEqual([expect.stringMatching(message)]);
});

test.each([
  [[10], 0.01 / 5],
  [[10, 10], 0.02 / 3],
])("on %j with constant M, both tests ask for steps above %f", (cells, shortest) => {
  const report = kellerSegel({
    ...base,
    ...fourth,
    domain: unitBox(cells),
    decay: 0.99 / shortest,
  }).monotonicity();
  expect(report.shortestStep).toBeCloseTo(shortest, 12);
  expect(report.shortestSimpleStep).toBeCloseTo(shortest, 12);
  expect(report.attractant).toBe(true);
});

test("order 4 says to raise a short step, and reports the negative density that it gives", () => {
  const simulation = fokkerPlanck({ ...fourth, domain: unitBox([20]), initial: spike });
  after(simulation, 1, 0.1 / 400);
  expect(simulation.warnings[0]).toMatch(/raise the step above 5e-4/);
  expect(simulation.warnings[1]).toMatch(/min fell to -0.00.*use order 2/);
});

test("order 4 says to refine when no step would do", () => {
  const simulation = fokkerPlanck({ ...base, ...fourth, potential: ([x]) => 9 * x });
  simulation.step(1);
  expect(simulation.warnings[0]).toMatch(/no step passes.*more cells/);
});

test("a sink that takes too much is reported and not clipped", () => {
  const simulation = fokkerPlanck({ ...base, source: -2 });
  expect(after(simulation, 1, 1)[0]).toBeCloseTo(-1, 12);
  expect(simulation.warnings).toEqual([expect.stringMatching(/source takes away/)]);
});

test("a run that goes on past a collapse says so", () => {
  const simulation = kellerSegel(blob(0.5, 0.5, 80));
  after(simulation, 10, 1e-3);
  expect(simulation.stopped).toBeUndefined();
  expect(simulation.warnings.join()).toMatch(/collapsed.*stopAtBlowUp/);
});
