import { LAUNCHERS, mpiexec } from "@np/build/mpiexec";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { bar, bin, plate, sandbox } from "./npde.js";

const { folder, npde, save, read } = sandbox();
const bytes = (name) => readFileSync(join(folder, name));
const summaryOf = (out) => ({ ...JSON.parse(read(`${out}/summary.json`)), seconds: undefined });
const [MPICH, OPEN_MPI] = LAUNCHERS;

/** Starts `npde run` on some ranks, each of which leaves its process's number in a file. */
function launch(launcher, ranks, ...args) {
  const [command, ...options] = mpiexec(launcher, ranks);
  const noted = ["sh", "-c", 'echo $$ > pid$PMI_RANK$OMPI_COMM_WORLD_RANK; exec "$@"', "sh"];
  const child = spawn(command, [...options, ...noted, process.execPath, bin, "run", ...args], {
    cwd: folder,
  });
  const ended = Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  return Object.assign(
    ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })),
    { child },
  );
}

/** The last frame of a run, through VTK's own readers. */
function lastFrame(out) {
  const file = read(`${out}/fields.pvd`)
    .match(/frames\/[^"]*/g)
    .at(-1);
  const script = fileURLToPath(new URL("read-pieces.py", import.meta.url));
  return JSON.parse(
    execFileSync("/usr/bin/python3", [script, join(folder, out, file)], { maxBuffer: 1e8 }),
  );
}

const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function expectClose(split, whole, name) {
  expect(split.length, name).toBe(whole.length);
  const gap = largest(split.map((value, k) => value - whole[k]));
  expect(gap, name).toBeLessThanOrEqual(1e-12 * largest(whole));
}

save("bar.yaml", bar);
save("plate.yaml", plate);
save(
  "elastic.yaml",
  `model: peridynamics
domain: { box: [[0, 0, 0], [2, 1, 0.6]], spacing: 0.1 }
horizon: 0.3015
material: { type: state-based, youngsModulus: 1, poissonRatio: 0.3, density: 1 }
boundary:
  - { region: x < 0.3, displacement: [0, 0, 0] }
  - { region: xMax, traction: [1e-4, 2e-4*t, 1e-5] }
time: { end: 3 }
exact: { displacement.x: 1e-4*x }
probes: { tip: { field: displacement.y, at: [2, 0.5, 0.3] }, grip: { field: reaction.x, sum: all } }
output: { every: 1.5 }
`,
);
save(
  "kalthoff-winkler.yaml",
  `model: peridynamics
domain: { box: [[0, 0], [0.1, 0.2]], spacing: 1.25e-3 }
plane: strain
horizon: 3.77e-3
material: { youngsModulus: 190e9, density: 8000, fractureEnergy: 22170 }
cracks:
  - { from: [0, 0.075], to: [0.05, 0.075] }
  - { from: [0, 0.125], to: [0.05, 0.125] }
boundary: [{ region: x < 3.75e-3 and abs(y - 0.1) < 0.025, velocity: { x: 16.5 } }]
time: { end: 9e-5 }
output: { every: 9e-5, fields: [damage, displacement] }
`,
);
save(
  "contact.yaml",
  `model: peridynamics
domain: { box: [[0, 0], [38, 12]], spacing: 1, where: x < 12 or (x > 26 and y > 3) }
horizon: 3.015
material: { youngsModulus: 1, density: 1, criticalStretch: 0.02 }
bodies: [x < 19]
initial: { velocity: { x: 0.4*sign(19 - x) } }
time: { end: 40 }
output: { every: 20 }
`,
);

describe.each([
  ["elastic", ({ errors, probes }) => errors["displacement.x"].l2 > 0 && probes.tip > 0],
  // In the experiment the cracks run to the plate's edges, over 75 mm from the notches.
  ["kalthoff-winkler", ({ diagnostics }) => diagnostics.crackExtension > 0.05],
  // Nothing but the collision can break a bond.
  ["contact", ({ diagnostics }) => diagnostics.brokenBonds > 0],
])("the %s case", (name, happened) => {
  let whole, frame;
  beforeAll(() => {
    whole = JSON.parse(npde("run", `${name}.yaml`, "--json", "--threads=1", "--out", name).stdout);
    frame = lastFrame(name);
  });

  test.each([[1, MPICH], [2, MPICH], [3, MPICH], ...(name === "contact" ? [[2, OPEN_MPI]] : [])])(
    "on %i ranks under %s is that of one process",
    async (ranks, launcher) => {
      // All go to one folder, so each must clear the pieces of the last.
      const { status, stdout, stderr } = await launch(
        launcher,
        ranks,
        `${name}.yaml`,
        "--mpi",
        "--json",
        "--out=split",
      );
      expect(status, stderr).toBe(0);
      const split = JSON.parse(stdout);
      expect(happened(split)).toBe(true);
      const { points, steps, warnings } = whole;
      expect(split).toMatchObject({ status: "completed", ranks, points, steps, warnings });
      expect(readdirSync(join(folder, "split/ranks"))).toHaveLength(ranks);
      const pieces = lastFrame("split");
      expect(Object.keys(pieces)).toEqual(Object.keys(frame));
      for (const field of Object.keys(frame)) expectClose(pieces[field], frame[field], field);
      const numbers = ({ diagnostics, probes, errors }) => ({
        ...diagnostics,
        ...probes,
        ...errors["displacement.x"],
      });
      for (const [key, value] of Object.entries(numbers(whole)))
        if (!key.startsWith("momentum")) expectClose([numbers(split)[key]], [value], key);
      expect(bytes("split/preview.png").equals(bytes(`${name}/preview.png`))).toBe(true);
    },
  );
});

/** The checkpoint in a folder; empty if there is none. */
const checkpointIn = (out) =>
  existsSync(join(folder, out, "checkpoint.npde")) ? bytes(`${out}/checkpoint.npde`) : Buffer.of();

/** Waits until a run that has just been launched has written a checkpoint. */
async function nextCheckpoint({ child }, out) {
  const before = checkpointIn(out);
  while (child.exitCode === null && checkpointIn(out).equals(before)) await setTimeout(5);
}

test(
  "a run that is interrupted and killed, on all ranks or one, ends as an unbroken one",
  { timeout: 600_000 },
  async () => {
    const run = (out, ranks = 2) =>
      launch(MPICH, ranks, "plate.yaml", "--mpi", "--resume", "--out", out);
    /** Sends a signal to the launcher or to a rank, a little after the next checkpoint. */
    const breakRun = async (signal, rank, milliseconds = 0) => {
      const running = run("broken");
      await nextCheckpoint(running, "broken");
      await setTimeout(milliseconds);
      if (rank === undefined) running.child.kill(signal);
      else if (running.child.exitCode === null) process.kill(Number(read(`pid${rank}`)), signal);
      return running;
    };

    expect((await run("whole")).status).toBe(0);
    for (const [signal, rank] of [["SIGINT"], ["SIGTERM"], ["SIGTERM", 1]]) {
      const { status } = await breakRun(signal, rank);
      expect(summaryOf("broken").status, signal).toBe("interrupted");
      // A launcher that was signalled has a status of its own.
      if (rank) expect(status).toBe(130);
    }
    for (const kill of [0, 1, 2])
      expect((await breakRun("SIGKILL", kill % 2, 17 * kill)).status).not.toBe(0);

    const more = await run("broken", 3);
    expect([more.status, more.stderr]).toEqual([2, expect.stringContaining("split over 2 ranks")]);
    expect((await run("broken")).status).toBe(0);
    const names = (out) => readdirSync(join(folder, out), { recursive: true }).sort();
    expect(names("broken")).toEqual(names("whole"));
    for (const name of names("whole").filter((name) => /\.(p?vtu|pvd|csv|png)$/.test(name)))
      expect(bytes(`broken/${name}`).equals(bytes(`whole/${name}`)), name).toBe(true);
    expect(summaryOf("broken")).toEqual(summaryOf("whole"));
    const played = (out) => /<script id="data".*?<\/script>/s.exec(read(`${out}/report.html`))[0];
    expect(played("broken") === played("whole"), "the report's frames").toBe(true);
  },
);

test("Open MPI passes SIGTERM on, and the run stops with a checkpoint", async () => {
  vi.stubEnv("OMPI_MCA_odls_base_sigkill_timeout", "4");
  const running = launch(OPEN_MPI, 2, "plate.yaml", "--mpi", "--out=open", "--set=time.end=1e4");
  vi.unstubAllEnvs();
  await nextCheckpoint(running, "open");
  running.child.kill("SIGTERM");
  await running;
  const { status, steps } = summaryOf("open");
  expect(status).toBe("interrupted");
  expect(existsSync(join(folder, `open/ranks/1/checkpoint_${steps}.npde`))).toBe(true);
});

describe("a failure on the last rank alone ends all, and is told once", () => {
  const told = ({ status, stderr }) => [status, ...stderr.match(/^error: .*/gm)];
  const failure = async (out, set) =>
    told(await launch(MPICH, 3, "bar.yaml", "--mpi", "--out", out, set));

  test("in the solve", async () => {
    const grip = "--set=boundary=[{ region: xMax, velocity: sqrt(0.25 - t) }]";
    const message = expect.stringContaining("boundary[0].velocity is NaN at (0.95)");
    expect(await failure("solve", grip)).toEqual([1, message]);
    expect(summaryOf("solve")).toMatchObject({ status: "failed", error: message });
    expect(read("solve/fields.pvd").match(/pvtu/g)).toHaveLength(3);
  });

  test("in the input", async () => {
    const outcome = await failure("input", "--set=initial.velocity=sqrt(0.9 - x)");
    expect(outcome).toEqual([2, expect.stringMatching(/--set: initial.velocity: .*\(0.95\)/)]);
    expect(existsSync(join(folder, "input"))).toBe(false);
  });

  test("in writing", async () => {
    const running = launch(MPICH, 3, "plate.yaml", "--mpi", "--out=output", "--set=time.end=1e4");
    await nextCheckpoint(running, "output");
    // While the rank stands still, a file takes the place of its folder.
    const rank = Number(read("pid2"));
    process.kill(rank, "SIGSTOP");
    await setTimeout(100);
    renameSync(join(folder, "output/ranks/2"), join(folder, "moved"));
    save("output/ranks/2", "in the way");
    process.kill(rank, "SIGCONT");
    expect(told(await running)).toEqual([1, expect.stringContaining("output/ranks/2/checkpoint_")]);
  });
});

test.each(LAUNCHERS)("%s without --mpi is refused", async (launcher) => {
  const { status, stderr } = await launch(launcher, 2, "bar.yaml");
  expect([status, stderr]).toEqual([2, expect.stringContaining("add --mpi")]);
  expect(existsSync(join(folder, "results"))).toBe(false);
});
