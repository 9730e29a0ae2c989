import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { bar, sandbox } from "../npde.js";
import { startCluster } from "./cluster.js";

const { folder, npde, save } = sandbox();
beforeAll(startCluster);

const name = "it's $(touch ran) 100%a.yaml";
save(name, bar);
const sweep = (values, ...more) =>
  npde("sweep", name, "--json", "--vary", `initial.velocity=${values}`, ...more);
const rowsOf = ({ stdout }) => JSON.parse(stdout).map((row) => ({ ...row, seconds: undefined }));
const slurm = (command, ...args) => spawnSync(command, args, { encoding: "utf8" }).stdout.trim();

test("a job array gives the table of a local sweep, and names and values stay data", () => {
  const values = "1,3,`touch ran`;touch ran";
  const onSlurm = sweep(values, "--slurm", "--", "--comment=mine; really");
  expect(onSlurm.stderr).toContain("Submitted 3 cases");
  expect(rowsOf(onSlurm).map(({ status }) => status)).toEqual([
    "completed",
    "completed",
    "invalid",
  ]);
  expect(rowsOf(onSlurm)).toEqual(rowsOf(sweep(values, "--out", "local")));
  expect(slurm("squeue", "--noheader", "--states=all", "--array", "--format=%k")).toBe(
    Array(3).fill("mine; really").join("\n"),
  );
  const written = readdirSync(folder, { recursive: true });
  expect(written.filter((path) => /(^|\/)ran$/.test(path))).toEqual([]);
  expect(written.filter((path) => path.endsWith(".log"))).toHaveLength(3);
});

test("queued cases are not submitted twice, and cancelled ones are submitted again", () => {
  const held = sweep("1,5", "--slurm", "--no-wait", "--", "--hold");
  const [, job] = /Submitted 1 case as job (\d+)/.exec(held.stderr);
  expect([held.status, ...rowsOf(held).map(({ status }) => status)]).toEqual([
    0,
    "completed",
    "waiting",
  ]);
  expect(sweep("1,5", "--slurm", "--no-wait").stderr).not.toContain("Submitted");
  slurm("scancel", job);
  const again = sweep("1,5", "--slurm");
  expect([again.status, rowsOf(again)[1].probes.bonds]).toEqual([0, expect.closeTo(5 * 0.35, 12)]);
});

test("an option that sbatch refuses is bad input", () => {
  expect(sweep("7", "--slurm", "--", "--partition=none")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/sbatch refused.*partition/s),
  });
});
