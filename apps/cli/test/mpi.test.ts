import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { bar, sandbox } from "./npde.js";

const { folder, npde, save } = sandbox();
save("bar.yaml", bar);
afterEach(() => void vi.unstubAllEnvs());

test.each([
  ["PMI_SIZE", ["run"], "add --mpi"],
  ["OMPI_COMM_WORLD_SIZE", ["converge"], "start it only once"],
  ["SLURM_STEP_NUM_TASKS", ["sweep", "--vary=time.end=1,2"], "start it only once"],
])("one of several copies that %s tells of writes nothing", (name, command, mend) => {
  vi.stubEnv(name, "2");
  const { status, stderr } = npde(...command, "bar.yaml");
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(`2 processes .*${mend}.* unset ${name}`),
  ]);
  expect(existsSync(join(folder, "results"))).toBe(false);
});
