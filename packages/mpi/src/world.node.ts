import type { Communicator } from "@np/core/ranks";
import process from "node:process";
import { Collectives } from "./collectives.node.js";
import { loadLibrary, requireLaunchedSize } from "./library.node.js";
import { RollCall } from "./roll-call.js";

let world: Communicator | undefined;

/** MPI can be started only once in a process, and must be ended by all of them. */
function start(): Communicator {
  const library = loadLibrary();
  const mpi = new Collectives(library);
  const joined = new RollCall(mpi);
  process.once("exit", () => {
    joined.leave();
    mpi.finalize();
  });
  requireLaunchedSize(library, joined.size);
  return joined;
}

/**
 * The communicator of all the processes that `mpiexec` or `srun` started; without a launcher, of this
 * one alone. The first call starts MPI, and the end of the process ends it.
 *
 * It takes the library of the launcher's kind, or the one that `NPDE_MPI_LIBRARY` names.
 * @throws `InputError` if there is no MPI library, or if it does not go with the launcher.
 */
export function mpiWorld(): Communicator {
  return (world ??= start());
}
