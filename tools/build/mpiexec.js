/** Debian's names for the two launchers, which stand side by side whichever is `mpiexec`. */
export const LAUNCHERS = ["mpiexec.mpich", "mpiexec.openmpi"];

/** The command that starts some ranks on this machine alone, also as root and with too few cores. */
export function mpiexec(launcher, ranks) {
  const options =
    launcher === "mpiexec.mpich"
      ? "-launcher fork -hosts 127.0.0.1 -genv UCX_TLS self,sm"
      : "--allow-run-as-root --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo";
  return [launcher, ...options.split(" "), "-n", String(ranks)];
}
