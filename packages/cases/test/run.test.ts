import { expect, test } from "vitest";
import { loadCase, runCase } from "../src/index.js";
import { runPlate } from "./plate.js";

test("a drifting plate has exact frames, probes and errors", async () => {
  const frames = [];
  const { summary, history } = await runPlate(
    [
      "boundary=free",
      "initial.velocity=[3, 4]",
      "time.end=0.35",
      "output={ every: 0.1, fields: [velocity] }",
      "probes.moved={ field: displacement, at: [1, 0.5] }",
      "exact.displacement=[3*t, 4*t]",
    ],
    { onFrame: ({ time, fields }) => void frames.push([time, ...Object.keys(fields)]) },
  );
  expect(frames).toEqual([0, 0.1, 0.2, 0.3, 0.35].map((time) => [time, "velocity"]));
  expect(summary).toMatchObject({ status: "completed", time: 0.35, points: 200 });
  expect(summary.probes.moved).toBeCloseTo(1.75, 12);
  expect(summary.errors.displacement.max).toBeLessThan(1e-12);
  expect(history["probes.moved"]).toEqual(history.time.map((t) => expect.closeTo(5 * t, 12)));
});

const probe = "probes.p={ field: damage, max: all }";

test("a failed run has its history, and nothing that passes for a result", async () => {
  const { summary, history } = await runPlate([
    probe,
    "time.end=2",
    "boundary.1.velocity.x=sqrt(1 - t)/100",
  ]);
  expect(summary).toMatchObject({ status: "failed", error: expect.stringMatching(/NaN/) });
  expect([summary.probes, summary.diagnostics]).toEqual([{}, {}]);
  expect(history.time.at(-1)).toBe(summary.time);
  expect(summary.time).toBeGreaterThan(0.8);
});

test("a run whose energy overflows has failed", async () => {
  const bar = await loadCase(`
model: state-based-bar
domain: { box: [[0], [1]], cells: [16] }
horizon: 1/8
alpha: 1
beta: 1
density: 1
initial: { displacement: 1e200*sin(pi*x) }
boundary: [{ region: layer, value: 0 }]
time: { end: 0.1 }`);
  const { status, error } = (await runCase(bar)).summary;
  expect([status, error]).toEqual(["failed", expect.stringMatching(/Energy is Infinity/)]);
});

test("an interrupted run ends after its step, without probes", async () => {
  const stop = new AbortController();
  const onProgress = ({ steps }) => void (steps === 2 && stop.abort());
  const { summary } = await runPlate([probe, "time.end=2"], { onProgress, signal: stop.signal });
  expect([summary.status, summary.steps, summary.probes]).toEqual(["interrupted", 2, {}]);
});
