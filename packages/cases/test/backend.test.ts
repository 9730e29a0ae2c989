import { describe, expect, test } from "vitest";
import { loadCase, resumeCase, runCase } from "../src/index.js";

const solid = `model: peridynamics
domain: { box: [[0, 0], [2, 1]], spacing: 0.2 }
horizon: 0.45
material: { youngsModulus: 1, density: 1, criticalStretch: 0.02 }
boundary:
  - { region: x < 0.4, displacement: [0, 0] }
  - { region: x > 1.6, displacement: [0.05*t, 0] }
time: { end: 2, step: 0.05 }
probes: { watched: { field: displacement.x, mean: all } }
output: { every: 0.5, checkpointEvery: 1 }
`;
const mixture = `model: reaction-diffusion
species: [A, B]
diffusivities: { A: 0.1, B: 0.2 }
reactions: [{ equation: 2 A <=> B, forward: 2, backward: 1 }]
domain: { box: [[-1], [1]], cells: [12] }
initial: { A: 2 + x, B: 2 }
time: { end: 2, step: 0.02 }
probes: { watched: { field: A, at: [0.5] } }
output: { every: 0.5, checkpointEvery: 1 }
`;
const load = (text, backend, set = []) => loadCase(text, { backend, set, threads: 1 });

async function finish(loaded) {
  const [frames, checkpoints] = [[], []];
  const result = await runCase(loaded, {
    onFrame: ({ time }) => void frames.push(time),
    onCheckpoint: (checkpoint) => void checkpoints.push(structuredClone(checkpoint)),
  });
  return { ...result, frames, checkpoints };
}

function expectSameHistory(found, exact) {
  expect(Object.keys(found)).toEqual(Object.keys(exact));
  for (const name of ["time", "probes.watched", "externalWork", "brokenBonds", "energy"]) {
    const size = Math.max(...(exact[name] ?? []).map(Math.abs));
    expect(found[name]?.length).toBe(exact[name]?.length);
    exact[name]?.forEach((value, k) =>
      expect(Math.abs(found[name][k] - value), name).toBeLessThan(1e-4 * size),
    );
  }
}

describe.each(Object.entries({ solid, mixture }))("a %s", async (_, text) => {
  const runs = {
    cpu: await finish(await load(text, "cpu")),
    gpu: await finish(await load(text, "gpu")),
  };

  test("has the CPU's frames and history, and says what ran it", () => {
    const { cpu, gpu } = runs;
    expect([cpu.summary.backend, gpu.summary.backend]).toEqual(["cpu", "webasm"]);
    expect(gpu.summary.warnings).toContainEqual(expect.stringContaining("on the CPU"));
    expect(gpu.frames).toEqual(cpu.frames);
    expectSameHistory(gpu.history, cpu.history);
  });

  test.each([
    ["gpu", "gpu"],
    ["gpu", "cpu"],
    ["cpu", "gpu"],
  ])("goes on from a checkpoint of the %s on the %s", async (from, to) => {
    const resumed = await resumeCase(await load(text, to), runs[from].checkpoints[0]);
    const { history, frames } = await finish(resumed);
    expect(frames).toEqual([1.5, 2]);
    expectSameHistory(history, runs.cpu.history);
  });
});

test("error control chooses the steps of a mixture, and finds its steady state", async () => {
  const set = ["time={ end: 500, tolerance: 1e-4, steady: 1e-2 }", "output=null"];
  const { summary } = await runCase(await load(mixture, "gpu", set));
  // 2A² = B, and A + 2B = 6.
  expect(summary.status).toBe("stopped");
  expect(summary.probes.watched).toBeCloseTo((Math.sqrt(97) - 1) / 8, 3);
});

test.each([
  [solid, ["method=static"], "method: static has no GPU kernel"],
  [solid, ["method=multi-time-step"], "follows cracks has no GPU kernel"],
  [solid, ["contact=true"], "contact: contact has no GPU kernel"],
  [solid, ["bodies=[x < 1]"], "bodies: contact has no GPU kernel"],
  [solid, ["obstacles=[{ type: plane, point: [0, -1], normal: [0, 1] }]"], "obstacles: an obs"],
  [solid, ["time.step=1"], "above the stable step"],
  [mixture, ["method={ name: strang, timeOrder: 3 }"], "order 3 has no GPU kernel"],
  [mixture, ["method={ name: strang, diffusion: implicit }"], "implicit has no GPU kernel"],
  [mixture, ["diffusivities.A=0.1*concentration"], "diffusivities.A: a diffusivity that varies"],
  [mixture, ["reactions.0.forward=1 + t"], "changes in time has no GPU kernel"],
  [mixture, ["time={ end: 1, tolerance: 1e-8 }"], "time.tolerance: is beyond single precision"],
  [
    "model: keller-segel\ndomain: { box: [[0], [1]], cells: [4] }\ninitial: { density: 1 }",
    ["time.end=1"],
    "model: keller-segel has no GPU kernel",
  ],
])("what has no kernel is refused by name: %#", (text, set, message) =>
  expect(load(text, "gpu", set)).rejects.toThrow(message),
);

test.each([
  [
    "an unstable solid",
    solid,
    [
      "method={ name: verlet, allowUnstable: true }",
      "material.criticalStretch=null",
      "time={ end: 200, step: 1 }",
      "output=null",
    ],
  ],
  ["a mixture that blows up", mixture, ["reactions=[{ equation: 2 A -> 3 A, forward: 2 }]"]],
])("%s fails, and gives no numbers", async (_, text, set) => {
  const { summary } = await runCase(await load(text, "gpu", set));
  expect(summary).toMatchObject({ status: "failed", backend: "webasm" });
  expect([summary.diagnostics, summary.probes]).toEqual([{}, {}]);
});
