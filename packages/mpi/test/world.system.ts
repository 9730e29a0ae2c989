import { LAUNCHERS, mpiexec } from "@np/build/mpiexec";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { expected } from "./expected.js";

const script = fileURLToPath(new URL("launched.js", import.meta.url));

/** What the ranks said, in their order. */
function said([command, ...args], env = {}) {
  const { stdout, stderr, status } = spawnSync(command, args, {
    env: { ...process.env, ...env },
    encoding: "utf8",
    timeout: 60_000,
  });
  expect(status, stderr).toBe(0);
  const lines = stdout.trim().split("\n");
  return lines.map((line) => JSON.parse(line)).sort((a, b) => a.rank - b.rank);
}

describe.each(LAUNCHERS)("under %s", (launcher) => {
  const on = (ranks, task, env) =>
    said([...mpiexec(launcher, ranks), process.execPath, script, task], env);

  test.each(["talk", "fail"])("three ranks %s", (task) => {
    expect(on(3, task)).toEqual(expected[task].map((result, rank) => ({ rank, ...result })));
  });

  test("no rank waits for one that has ended", () => {
    expect(on(2, "leave")[0].error).toBe("rank 1 has ended before the others");
  });

  test("the other kind of library is refused, with the launcher that suits it", () => {
    const [library, other] =
      launcher === "mpiexec.mpich" ? ["libmpi.so.40", "openmpi"] : ["libmpich.so.12", "mpich"];
    const [{ error }] = on(2, "talk", { NPDE_MPI_LIBRARY: library });
    expect(error).toMatch(
      new RegExp(`^the launcher is .* the library ${library} .*mpiexec.${other}`),
    );
  });
});

test("without a launcher there is one rank", () => {
  const alone = [process.execPath, script, "talk"];
  expect(said(alone)).toEqual([{ rank: 0, heard: [], few: [0, 0], many: 1000 }]);
  expect(said(alone, { SLURM_STEP_NUM_TASKS: "4" })[0].error).toMatch(
    /^4 processes were started, but .* finds each of them alone/,
  );
  expect(said(alone, { NPDE_MPI_LIBRARY: "libm.so.6" })[0].error).toContain(
    "does not load as an MPI library",
  );
});
