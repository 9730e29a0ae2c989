import { readData, readMesh } from "@np/io";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { bar, sandbox } from "../npde.js";

const { folder, npde, start, save, read } = sandbox();
save("bar.yaml", bar);

/** The frames that a collection lists, each read from its file. */
function frames(out) {
  return [...read(`${out}/fields.pvd`).matchAll(/timestep="(.*?)".*file="(.*?)"/g)].map(
    ([, time, file]) => ({
      listed: +time,
      ...readMesh(file, readFileSync(join(folder, out, file))),
    }),
  );
}

test("a run writes its frames at the requested times, and a second one replaces them", () => {
  const { status, stdout, stderr } = npde("run", "bar.yaml", "--json");
  expect([status, stderr]).toEqual([0, expect.stringContaining("100%, t = 0.35, step 11")]);
  expect(JSON.parse(stdout)).toEqual(JSON.parse(read("results/bar/summary.json")));
  expect(JSON.parse(stdout).probes.bonds).toBeCloseTo(0.7, 12);
  expect(
    frames("results/bar").map(({ listed, time, fields }) => [
      listed,
      time,
      fields.displacement.values[0],
    ]),
  ).toEqual([0, 0.1, 0.2, 0.3, 0.35].map((t) => [t, t, expect.closeTo(2 * t, 12)]));
  const history = readData("history.csv", readFileSync(join(folder, "results/bar/history.csv")));
  expect(history.shape[0]).toBe(12);

  const again = npde("run", "bar.yaml", "--set", "time.end=0.1", "--threads", "1");
  expect(again.stdout).toMatch(
    /completed[^]*Probes:\n +bonds +0\.2\n[^]*bonds +9\n[^]*report\.html/,
  );
  expect(read("results/bar/report.html")).toContain("# --set time.end=0.1");
  expect(readdirSync(join(folder, "results/bar"), { recursive: true }).sort()).toEqual([
    ".npde-files",
    "checkpoint.npde",
    "fields.pvd",
    "frames",
    join("frames", "fields_0000.vtu"),
    join("frames", "fields_0001.vtu"),
    "history.csv",
    "preview.png",
    "report.html",
    "summary.json",
  ]);
});

test("bad input gives status 2 with its place, and writes nothing", () => {
  save("bad.yaml", bar.replace("horizon", "horizn"));
  const { status, stdout, stderr } = npde("run", "bad.yaml", "--json");
  const error = 'bad.yaml:3: horizn: unknown key; did you mean "horizon"?';
  expect([status, stderr]).toEqual([2, `error: ${error}\n`]);
  expect(JSON.parse(stdout)).toEqual({ status: "invalid", error, file: "bad.yaml", line: 3 });
  expect(existsSync(join(folder, "results/bad"))).toBe(false);
});

test("a state that stops being finite gives status 1 and keeps its frames", () => {
  const set = [
    "method.name=verlet",
    "method.allowUnstable=true",
    "bondLaw=linear",
    "initial.velocity=sin(30*x)",
    "time={ end: 1000, step: 1 }",
    "output.every=10",
  ];
  const { status, stderr } = npde(
    "run",
    "bar.yaml",
    "--out",
    "wild",
    ...set.flatMap((entry) => ["--set", entry]),
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/error: at t = .*finite/)]);
  expect(JSON.parse(read("wild/summary.json")).status).toBe("failed");
  expect(frames("wild").length).toBeGreaterThan(1);
  expect(frames("wild").at(-1).fields.displacement.values.every(Number.isFinite)).toBe(true);
  expect(read("wild/report.html")).toContain('role="alert"');
});

test.skipIf(process.platform === "win32")("Ctrl-C gives status 130 and a last frame", async () => {
  const child = start(
    "run",
    "bar.yaml",
    "--out",
    "cut",
    "--set",
    "time.end=1e8",
    "--set",
    "output=null",
  );
  const exit = once(child, "exit");
  try {
    await vi.waitUntil(() => existsSync(join(folder, "cut/fields.pvd")), { timeout: 120_000 });
  } finally {
    child.kill("SIGINT");
  }
  expect(await exit).toEqual([130, null]);
  const { status, time } = JSON.parse(read("cut/summary.json"));
  expect([status, frames("cut").at(-1).time]).toEqual(["interrupted", time]);
});
