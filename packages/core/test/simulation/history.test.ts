import { expect, test } from "vitest";
import { recordHistory, run } from "../../src/index.js";
import { clock } from "./clock.js";

async function record(runOptions, options) {
  const history = {};
  await run(clock(), { ...runOptions, observers: [recordHistory(history, options)] });
  return history;
}

test("a short run has a row per step, with time first", async () => {
  const history = await record({ end: 2, step: 1 }, { extra: ({ time }) => ({ twice: 2 * time }) });
  expect(Object.entries(history)).toEqual([
    ["time", [0, 1, 2]],
    ["square", [0, 1, 4]],
    ["twice", [0, 2, 4]],
  ]);
});

test("a long run is thinned, but keeps every frame", async () => {
  const { time } = await record({ end: 1, step: 1e-3, every: 0.33 }, { rows: 10 });
  expect(time.length).toBeLessThanOrEqual(14);
  expect(time.length).toBeGreaterThan(10);
  expect(time).toEqual(expect.arrayContaining([0, 0.33, 0.66, 0.99, 1]));
});

test("a column that comes and goes stays beside its times", async () => {
  const extra = ({ time }) => (time === 2 ? { tip: 7 } : {});
  expect((await record({ end: 3, step: 1 }, { extra })).tip).toEqual([NaN, NaN, 7, NaN]);
});
