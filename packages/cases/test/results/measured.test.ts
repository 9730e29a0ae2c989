import { expect, test } from "vitest";
import { runCase } from "../../src/index.js";
import { load } from "../plate.js";

/** A bar whose displacement is 2t. */
const drifting = `model: peridynamics
domain: { box: [[0], [1]], cells: [10] }
horizon: 0.15
material: { youngsModulus: 1, density: 1 }
initial: { velocity: 2 }
time: { end: 1 }
probes:
  drift: { field: displacement, mean: all }
measured:
  drift: { file: gauge.csv }
`;

test.each([
  "0.25,0.8\n0.5,0.6\n",
  "seconds,gauge\n0.25,0.8\n0.5,0.6\n",
  "gauge;Time [s]\n0,8;0,25\n0,6;0,5\n",
])("the table %j misses by 0.3 and 0.4", async (table) => {
  const { summary } = await runCase(await load(drifting, [], { "gauge.csv": table }));
  expect(summary.misfits).toEqual({
    drift: { rms: expect.closeTo(0.5 / Math.SQRT2, 12), max: expect.closeTo(0.4, 12) },
  });
});
