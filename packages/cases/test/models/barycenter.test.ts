import { loadCase, runCase } from "@np/cases";
import { writeNpy } from "@np/io";
import { expect, test } from "vitest";
import { summarise } from "./summarise.js";

const pair = {
  model: "barycenter",
  domain: { box: [[0], [1]], cells: [16] },
  inputs: ["exp(-(x - 0.3)^2/0.005)", "exp(-(x - 0.6)^2/0.0128)"],
  normalize: true,
};
const load = (changes, contents = {}) =>
  loadCase(JSON.stringify({ ...pair, ...changes }), {
    files: { read: (name) => contents[name], list: () => Object.keys(contents) },
  });

test("two Gaussians meet halfway, and the frames lead there", async () => {
  const frames = [];
  const exact = { barycenter: "exp(-(x - 0.45)^2/0.00845)/(0.065*sqrt(2*pi))" };
  const loaded = await load({
    exact,
    frames: 4,
    duration: 2,
    probes: { mass: { field: "barycenter", integral: "all" } },
  });
  const { summary } = await runCase(loaded, { onFrame: (frame) => void frames.push(frame) });
  expect(summary).toMatchObject({ status: "completed", warnings: [] });
  expect(summary.diagnostics.cost).toBeCloseTo(0.022725 / 2, 4);
  expect(summary.errors.barycenter.l2).toBeLessThan(0.03);
  expect(summary.probes.mass).toBeCloseTo(1, 3);
  expect(frames.map(({ time }) => time)).toEqual([0, 0.5, 1, 1.5, 2]);
  expect(Object.keys(frames[0].fields)).toEqual(["barycenter", "paths", "path1", "path2"]);
});

test("targets make it a distance, on a mesh too", async () => {
  const domain = {
    box: [
      [0, 0],
      [2, 1],
    ],
    cells: [1, 1],
    element: "tri3",
  };
  const growth = {
    domain,
    inputs: [1],
    targets: [4],
    normalize: false,
    alpha: 2,
    mobility: "constant",
  };
  expect((await summarise(pair, growth)).diagnostics.distance).toBeCloseTo(3, 3);
});

test("reads voxel arrays, and fits closed surfaces into a box", async () => {
  const corner = "v 0 0 0\nv 9 0 0\nv 0 9 0\nv 0 0 9\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3\n";
  const contents = {
    "corner.obj": new TextEncoder().encode(corner),
    "slab.npy": writeNpy([0, 1], [2, 1, 1]),
  };
  const box = [
    [0, 0, 0],
    [1, 1, 1],
  ];
  const inputs = ["slab.npy", { body: "corner.obj", fit: box }];
  const method = { name: "primal-dual", degree: 3, timeCells: 1 };
  const loaded = await load(
    { domain: { box, cells: [2, 2, 2] }, inputs, normalize: false, alpha: 5, method },
    contents,
  );
  expect(loaded.problem.isosurface).toBe(true);
  expect((await runCase(loaded)).summary.diagnostics.mass).toBeCloseTo((1 / 2 + 1 / 6) / 2, 2);
});

test.each([
  [{ normalize: false }, /inputs: the masses are/],
  [{ inputs: ["1 + t", 1] }, /inputs\[0\]: depends on t/],
  [{ inputs: [1, "1 +* x"] }, /inputs\[1\]/],
  [{ inputs: [1, { body: "a.stl", scael: 2 }] }, /did you mean "scale"/],
  [{ inputs: [1, "missing.stl"] }, /there is no file "missing.stl"/],
  [{ targets: [1, 1], weights: [1, 2] }, /weights: is for a barycenter/],
  [{ mobility: "constant" }, /mobility: is for a distance/],
  [{ domain: { ...pair.domain, grading: 2, periodic: true } }, /domain.periodic/],
])("refuses %j", async (bad, message) => {
  await expect(load(bad)).rejects.toThrow(message);
});

test("a solve that runs out of iterations does not count as completed", async () => {
  const summary = await summarise(pair, { method: { name: "primal-dual", maxIterations: 3 } });
  expect(summary).toMatchObject({ status: "stopped", reason: expect.stringContaining("limit") });
});
