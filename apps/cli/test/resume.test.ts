import { readCheckpoint, readMesh } from "@np/io";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { bar, bin, plate, sandbox } from "./npde.js";

const { folder, npde, start, save, read } = sandbox();
const bytes = (name) => readFileSync(join(folder, name));
const summaryOf = (out) => ({ ...JSON.parse(read(`${out}/summary.json`)), seconds: undefined });

save("bar.yaml", bar);
save("plate.yaml", plate);

function expectSameResults(out, whole) {
  const frames = readdirSync(join(folder, whole, "frames")).map((name) => `frames/${name}`);
  expect(readdirSync(join(folder, out, "frames"))).toHaveLength(frames.length);
  for (const name of [...frames, "history.csv", "fields.pvd", "preview.png"])
    expect(bytes(`${out}/${name}`).equals(bytes(`${whole}/${name}`)), name).toBe(true);
  expect(summaryOf(out)).toEqual(summaryOf(whole));
  const [played, unbroken] = [out, whole].map(
    (run) => /<script id="data".*?<\/script>/s.exec(read(`${run}/report.html`))[0],
  );
  expect(played === unbroken, "the report's frames").toBe(true);
}

/** Resumes the plate, and sends a signal some milliseconds after its next checkpoint. */
async function breakRun(out, signal, milliseconds) {
  const checkpoint = () =>
    existsSync(join(folder, out, "checkpoint.npde"))
      ? bytes(`${out}/checkpoint.npde`)
      : Buffer.of();
  const before = checkpoint();
  const child = start("run", "plate.yaml", "--out", out, "--resume", "--threads", "1");
  const closed = once(child, "close");
  while (child.exitCode === null && checkpoint().equals(before)) await setTimeout(5);
  await setTimeout(milliseconds);
  child.kill(signal);
  return closed;
}

test(
  "a run that is killed ten times and interrupted twice ends as an unbroken one",
  { timeout: 180_000 },
  async () => {
    expect(npde("run", "plate.yaml", "--out", "whole").status).toBe(0);
    expect(summaryOf("whole").diagnostics.brokenBonds).toBeGreaterThan(0);
    for (const signal of ["SIGINT", "SIGTERM"])
      expect(await breakRun("broken", signal, 3)).toEqual([130, null]);
    for (let kill = 1; kill <= 10; kill++)
      expect(await breakRun("broken", "SIGKILL", (kill * 7919) % 61)).toEqual([null, "SIGKILL"]);
    expect(npde("run", "plate.yaml", "--out", "broken", "--resume").status).toBe(0);
    expectSameResults("broken", "whole");
  },
);

test("a finished run can be taken to a later end", () => {
  npde("run", "bar.yaml", "--out", "long", "--set", "time.end=0.6");
  npde("run", "bar.yaml", "--out", "short", "--set", "time.end=0.2");
  expect(
    npde("run", "bar.yaml", "--out", "short", "--set", "time.end=0.6", "--resume").stderr,
  ).not.toContain("beginning");
  expectSameResults("short", "long");
});

test("a full disk costs neither the last checkpoint nor a finished frame", async () => {
  const upTo = (end, out) =>
    [
      "run",
      "plate.yaml",
      "--threads=1",
      "--resume",
      `--out=${out}`,
      `--set=time.end=${end}`,
    ].concat(["--set=output.every=0.05", "--set=output.fields=[velocity]"]);
  npde(...upTo(0.3, "roomy"));
  npde(...upTo(0.1, "full"));
  const [checkpoint, frame] = ["checkpoint.npde", "frames/fields_0002.vtu"].map((name) =>
    bytes(`full/${name}`),
  );
  // A limit on the size of files, in blocks of 512 bytes, stops a write half-way as a full disk does.
  for (const [room, file] of [
    [frame.length / 2, "fields_0003.vtu"],
    [(frame.length + checkpoint.length) / 2, "checkpoint.npde"],
  ]) {
    const script = `ulimit -f ${Math.floor(room / 512)}; exec "$@"`;
    const command = ["-c", script, "sh", process.execPath, bin, ...upTo(0.3, "full")];
    const { status, stderr } = spawnSync("sh", command, { cwd: folder, encoding: "utf8" });
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(`cannot write .*${file}.*--resume`),
    ]);
    expect((await readCheckpoint("", bytes("full/checkpoint.npde"))).about.position.time).toBe(0.1);
    const frames = readdirSync(join(folder, "full/frames")).map((name) => `frames/${name}`);
    expect(read("full/fields.pvd").match(/frames\/[^"]*/g)).toEqual(frames);
    for (const name of frames)
      expect(readMesh(name, bytes(`full/${name}`)).fields.velocity.values).toHaveLength(6400);
  }
  expect(npde(...upTo(0.3, "full")).status).toBe(0);
  for (const name of ["frames/fields_0006.vtu", "fields.pvd"])
    expect(bytes(`full/${name}`).equals(bytes(`roomy/${name}`)), name).toBe(true);
  expect(summaryOf("full")).toEqual(summaryOf("roomy"));
});

test("a checkpoint that does not fit is refused with the reason, and nothing is touched", () => {
  npde("run", "bar.yaml", "--out", "kept");
  const [summary, checkpoint] = [read("kept/summary.json"), bytes("kept/checkpoint.npde")];
  const refusal = (...set) => {
    const { status, stderr } = npde(
      "run",
      "bar.yaml",
      "--out",
      "kept",
      "--resume",
      ...set.flatMap((entry) => ["--set", entry]),
    );
    expect([status, read("kept/summary.json")]).toEqual([2, summary]);
    return stderr;
  };
  expect(refusal("material.density=2")).toContain("material.density was 1, and is now 2");
  expect(refusal("time.end=0.1")).toMatch(/time.end: 0.1 has passed/);
  rmSync(join(folder, "kept/frames/fields_0001.vtu"));
  expect(refusal()).toContain("fields_0001.vtu is gone");
  writeFileSync(join(folder, "kept/checkpoint.npde"), checkpoint.subarray(0, -1));
  expect(refusal()).toContain("is damaged: it is cut short");
  expect(npde("run", "bar.yaml", "--out", "kept").status).toBe(0);
});
