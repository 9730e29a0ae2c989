import { run } from "@np/core";
import { stateBasedBar, stateBasedBarInTime } from "@np/peridynamics";
import { expect, test } from "vitest";
import { summarise } from "./summarise.js";

const options = { domain: { box: [[0], [1]], cells: [200] }, horizon: 0.0625, alpha: 1, beta: 2 };
const bar = { model: "state-based-bar", ...options };

test.each([
  ["layer"],
  ["all"],
  ["xMin", "xMax"],
  ["x < 0.5", "right"],
  ["layer and not xMax", "xMax and x > 0"],
])("linear data on %s give a uniform dilatation", async (...regions) => {
  const { errors } = await summarise(bar, {
    influence: "1/r",
    regions: { right: "x > 0.5" },
    boundary: regions.map((region) => ({ region, value: "1 + 2*x" })),
    exact: { displacement: "1 + 2*x", dilatation: 2 },
  });
  expect(errors.displacement.max).toBeLessThan(1e-10);
  expect(errors.dilatation.max).toBeLessThan(1e-9);
});

test("the options of a static solve reach the solver", async () => {
  const changes = {
    load: 2,
    scale: 3,
    method: { name: "collocation", solver: "cg", preconditioner: "sine", tolerance: 1e-3 },
  };
  const { diagnostics, warnings } = stateBasedBar({ ...options, ...changes });
  expect(await summarise(bar, changes)).toMatchObject({ diagnostics, warnings });
});

test("a case with time is dynamic", async () => {
  const changes = {
    density: 2,
    scale: 1000,
    initial: { velocity: 1 },
    method: { name: "collocation", stepping: "three-level" },
  };
  const time = { end: 0.5, step: 0.01 };
  const moving = stateBasedBarInTime({
    ...options,
    ...changes,
    boundary: [{ region: "xMax", value: (_, t) => t }],
  });
  await run(moving, time);
  const summary = await summarise(bar, {
    ...changes,
    time,
    boundary: [{ region: "xMax", value: "t" }],
  });
  expect(summary.diagnostics).toEqual(moving.diagnostics());
});

test("a solve that fails says so", async () => {
  const summary = await summarise(bar, {
    load: 1,
    method: { name: "collocation", maxIterations: 2 },
  });
  expect(summary).toMatchObject({ status: "failed", error: expect.stringMatching(/residual/) });
});

test.each([
  [{ density: 1 }, /density: belongs to a moving bar/],
  [{ load: "sin(t)" }, /load: belongs to a moving bar/],
  [{ method: { name: "collocation", stepping: "trapezoid" } }, /method.stepping: belongs/],
  [{ time: { end: 1 } }, /density: is missing/],
  [{ boundary: [{ region: "layers", value: 0 }] }, /did you mean "layer"/],
  [{ alpha: -1 }, /alpha: .*must exceed/],
])("refuses %o", async (changes, message) => {
  await expect(summarise(bar, changes)).rejects.toThrow(message);
});
