import { mpiexec } from "@np/build/mpiexec";
import { formatNumber } from "@np/core/options";
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** One measured figure, with what it is held against. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  /** The bound that the project holds itself to. */
  readonly target?: { readonly min: number } | { readonly max: number };
  /** The raw measurements behind the value. */
  readonly detail: string;
}

/** A file in `suites/` exports one of these as `benchmark`. */
export type Benchmark = () => Promise<Figure[]> | Figure[];

/** Wall-clock seconds of one call. */
export function seconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** The least of several measurements: other load on the machine only ever adds time. */
export function best(repeats: number, measure: () => number): number {
  return Math.min(...Array.from({ length: repeats }, measure));
}

/** The best of each of several measurements, taken in turn so that a slow spell hits them alike. */
export function bestInTurn(repeats: number, ...measures: (() => number)[]): number[] {
  const rounds = Array.from({ length: repeats }, () => measures.map((measure) => measure()));
  return measures.map((_, k) => Math.min(...rounds.map((round) => round[k])));
}

/**
 * Runs a peer on one thread, or one for each of several ranks of Open MPI, and returns what it printed.
 * `packages` are Debian's names for it.
 */
export function runPeer(
  command: string,
  args: string[],
  packages: string,
  input?: string,
  ranks: number = 1,
): string {
  const [first, ...rest] = [
    ...(ranks > 1 ? mpiexec("mpiexec.openmpi", ranks) : []),
    command,
    ...args,
  ];
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const peer = spawnSync(first, rest, { env, input, encoding: "utf8", maxBuffer: 1 << 28 });
  if (peer.status === 0) return peer.stdout;
  const cause = peer.error?.message ?? (peer.stderr || peer.stdout).trim().slice(-500);
  throw new Error(`${command} failed: ${cause}\nOn Debian: apt-get install ${packages}`);
}

/** Runs a script of this folder in a process of its own, for its peak memory, and returns what it printed. */
export function runScript(path: string, args: readonly string[] = []): string {
  const script = fileURLToPath(new URL(path, import.meta.url));
  return execFileSync(process.execPath, [...process.execArgv, script, ...args], {
    encoding: "utf8",
  });
}

/** Seconds as a figure's detail shows them. */
export function milliseconds(time: number): string {
  return `${formatNumber(1000 * time, 3)} ms`;
}
