import { InputError } from "@np/core";
import type { Communicator } from "@np/core/ranks";

/** Where Open MPI, MPICH and Slurm say how many processes they started. */
const LAUNCHED = ["OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"];

/** The threads of a process that is one of many: the CPUs that Slurm gave it, or else one. */
export function threadsPerTask(): number {
  return Number(process.env.SLURM_CPUS_PER_TASK ?? 1);
}

/** Starts MPI, from a package that only its users need. */
export async function joinRanks(): Promise<Communicator> {
  const { mpiWorld } = await import("@np/mpi").catch((error: unknown) => {
    const cause = error instanceof Error ? error.message.split("\n")[0] : String(error);
    throw new InputError(
      `--mpi needs the package @np/mpi; install it beside this one with "npm install @np/mpi" (${cause})`,
    );
  });
  return mpiWorld();
}

/** Refuses to be one of several copies that a launcher started, which would all write the same files. */
export function requireAlone(command: string): void {
  const names = LAUNCHED.filter((name) => Number(process.env[name]) > 1);
  if (!names.length) return;
  const mend = command === "run" ? "add --mpi to split the body over them" : "start it only once";
  throw new InputError(
    `${process.env[names[0]]} processes were started, and each would do all the work and overwrite ` +
      `the others' results; ${mend}, or, if each has an --out of its own, unset ${names.join(" and ")}`,
  );
}
