import { InputError } from "@np/core";
import koffi, { type LibraryHandle } from "koffi";
import { env } from "node:process";

/** The two binary interfaces of MPI. Intel MPI and MVAPICH have that of MPICH. */
type Family = "MPICH" | "Open MPI";

const FAMILIES: Record<Family, { files: string[]; debian: string; launcher: string }> = {
  MPICH: { files: ["libmpich.so.12", "libmpi.so.12"], debian: "mpich", launcher: "mpiexec.mpich" },
  "Open MPI": { files: ["libmpi.so.40"], debian: "openmpi-bin", launcher: "mpiexec.openmpi" },
};

const OVERRIDE = "NPDE_MPI_LIBRARY";

/** A loaded MPI library, with its handles for `MPI_COMM_WORLD` and `MPI_DOUBLE`. */
export interface Library {
  readonly file: string;
  readonly family: Family;
  readonly symbols: LibraryHandle;
  /** The C type of a handle. */
  readonly handle: "int" | "void *";
  readonly world: unknown;
  readonly double: unknown;
}

/** The family of the `mpiexec` that started this process. Slurm's `srun` starts either. */
function launcherFamily(): Family | undefined {
  if (env.OMPI_COMM_WORLD_SIZE) return "Open MPI";
  return env.MPI_LOCALNRANKS ? "MPICH" : undefined;
}

/** Throws if the file is not an MPI library. */
function open(file: string): Library {
  // UCX, under most MPIs, otherwise rewrites libc's mmap and brk as it loads, and moves the end of the
  // heap to test them. Node's own threads are using both by then.
  env.UCX_MEM_EVENTS ??= "no";
  // Open MPI's plug-ins look for its symbols in the whole process.
  const symbols = koffi.load(file, { global: true });
  symbols.symbol("MPI_Init_thread");
  try {
    const [world, double] = ["ompi_mpi_comm_world", "ompi_mpi_double"].map((name) =>
      symbols.symbol(name),
    );
    return { file, family: "Open MPI", symbols, handle: "void *", world, double };
  } catch {
    return { file, family: "MPICH", symbols, handle: "int", world: 0x44000000, double: 0x4c00080b };
  }
}

function findLibrary(launcher?: Family): Library {
  const named = env[OVERRIDE];
  const first = launcher ?? (env.PMIX_RANK ? "Open MPI" : "MPICH");
  const usual = [FAMILIES[first], ...Object.values(FAMILIES)].flatMap(({ files }) => files);
  for (const file of named ? [named] : new Set(usual)) {
    try {
      return open(file);
    } catch (error) {
      if (!named) continue;
      throw new InputError(
        `${OVERRIDE} is ${named}, which does not load as an MPI library (${(error as Error).message}); ` +
          "give the path of MPICH's or Open MPI's library, or unset it",
      );
    }
  }
  throw new InputError(
    `no MPI library was found; install MPICH or Open MPI (on Debian: apt-get install ${FAMILIES[first].debian}), ` +
      `load your cluster's MPI module, or set ${OVERRIDE} to the library's path`,
  );
}

/** Loads the library that goes with the launcher. */
export function loadLibrary(): Library {
  const launcher = launcherFamily();
  const library = findLibrary(launcher);
  const { family, file } = library;
  if (!launcher || launcher === family) return library;
  throw new InputError(
    `the launcher is ${launcher}'s, but the library ${file} is ${family}'s; start the run with ` +
      `${family}'s launcher (on Debian: ${FAMILIES[family].launcher}), or set ${OVERRIDE} to ${launcher}'s library`,
  );
}

/** Refuses a world in which the library has not found the processes that the launcher started. */
export function requireLaunchedSize({ file, family }: Library, size: number): void {
  const started = Number(env.OMPI_COMM_WORLD_SIZE ?? env.PMI_SIZE ?? env.SLURM_STEP_NUM_TASKS ?? 1);
  if (size > 1 || !(started > 1)) return;
  throw new InputError(
    `${started} processes were started, but ${file} (${family}) finds each of them alone; use the ` +
      `library's own mpiexec, or give srun the --mpi=pmi2 or --mpi=pmix that it was built for`,
  );
}
