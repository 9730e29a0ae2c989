import { once } from "node:events";
import { expect, test } from "vitest";
import { bar, sandbox } from "./npde.js";

const { npde, start, save, read } = sandbox();
save("bar.yaml", bar);

test("check counts points, bonds and the steps between frames", () => {
  expect(JSON.parse(npde("check", "bar.yaml", "--json").stdout)).toMatchObject({
    status: "valid",
    points: 10,
    bonds: 9,
    step: 0.04,
    steps: 11,
    stableStep: expect.any(Number),
    bytes: expect.any(Number),
  });
});

test("init lists the examples and writes one, but never over a file", () => {
  expect(npde("init").stdout).toMatch(/loaded-bar +A static/);
  expect(npde("init", "loaded-bar").status).toBe(0);
  expect(read("loaded-bar.yaml")).toContain("model: state-based-bar");
  save("loaded-bar.yaml", "mine");
  expect([npde("init", "loaded-bar").status, read("loaded-bar.yaml")]).toEqual([2, "mine"]);
});

test("a run ends well though nobody reads what it prints", async () => {
  const child = start("run", "bar.yaml");
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("schema prints JSON", () => {
  expect(JSON.parse(npde("schema").stdout).title).toBe("npde case");
});

test.each([
  [["rnu"], /Did you mean run/],
  [["run", "bar.yaml", "--threads", "0"], /at least 1/],
  [["check", "bar"], /did you mean "bar.yaml"/],
  [["run", "bar.yaml", "--out", "bar.yaml"], /choose another place with --out/],
  [["converge", "bar.yaml", "--step-ratio", "1"], /--step-ratio: must exceed 1/],
])("%j is bad input", (args, message) => {
  expect(npde(...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
