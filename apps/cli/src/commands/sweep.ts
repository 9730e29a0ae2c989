import { formatNumber } from "@np/core/options";
import { writeCsv } from "@np/io";
import { availableParallelism } from "node:os";
import { join, parse, resolve } from "node:path";
import { Exit } from "../exit.js";
import { stopOnSignals } from "../interrupt.js";
import { requireAlone } from "../mpi.js";
import type { CaseFlags } from "../open-case.js";
import { ResultFolder } from "../output/folder.js";
import { counted, printJson, printTable } from "../print.js";
import { runLocally } from "../sweep/local.js";
import { activeJobs, ARRAY_SIZE, submit, waitForJobs } from "../sweep/slurm.js";
import { Sweep } from "../sweep/sweep.js";
import { asNumber, plotOf, shownColumn, tableOf, type Entry } from "../sweep/table.js";

interface SweepFlags extends CaseFlags {
  readonly vary: string[];
  readonly out?: string;
  readonly jobs?: number;
  readonly plot?: string;
  readonly slurm?: boolean;
  readonly wait: boolean;
}

async function onThisMachine(
  sweep: Sweep,
  { jobs, threads = 1 }: SweepFlags,
  signal: AbortSignal,
): Promise<void> {
  const missing = sweep.missing();
  if (!missing.length) return;
  let ended = sweep.members.length - missing.length;
  await runLocally(sweep.writeBatch(missing), missing.length, {
    jobs: jobs ?? Math.max(1, Math.floor(availableParallelism() / threads)),
    signal,
    onEnd(index, crash) {
      const member = missing[index];
      if (sweep.missing([member]).length && !signal.aborted)
        member.row = { status: "failed", error: crash };
      const values = member.choice.map((pair) => pair.join("=")).join(" ");
      if (member.row)
        console.error(`${++ended} of ${sweep.members.length}: ${values}: ${member.row.status}`);
    },
  });
}

async function onSlurm(
  sweep: Sweep,
  { jobs, wait }: SweepFlags,
  sbatch: readonly string[],
  signal: AbortSignal,
): Promise<void> {
  const { folder, members } = sweep;
  let left = Infinity;
  const report = (): void => {
    const { length } = sweep.missing();
    if (length < left)
      console.error(`${members.length - length} of ${members.length} cases have ended`);
    left = length;
  };
  // Jobs from an earlier call may hold the missing cases, which must not run twice at once.
  if (wait) await waitForJobs(folder, signal, report);
  if (signal.aborted || activeJobs(folder).length) return;
  const missing = sweep.missing();
  for (let first = 0; first < missing.length; first += ARRAY_SIZE) {
    const part = missing.slice(first, first + ARRAY_SIZE);
    const job = submit(folder, sweep.writeBatch(part), part.length, { jobs, sbatch });
    console.error(`Submitted ${counted(part.length, "case")} as job ${job}.`);
  }
  if (wait) await waitForJobs(folder, signal, report);
  if (!wait || signal.aborted) return;
  const error = `its job ended without a result; see ${join(folder, "slurm/logs")}, and run the sweep again`;
  for (const member of sweep.missing()) member.row = { status: "failed", error };
}

/** `npde sweep`. `sbatch` holds the options that follow `--`. */
export async function sweep(path: string, sbatch: string[], flags: SweepFlags): Promise<void> {
  const folder = resolve(flags.out ?? join("results", `${parse(path).name}-sweep`));
  requireAlone("sweep");
  const cases = new Sweep(path, folder, flags);
  await cases.check();
  const results = new ResultFolder(folder, { frames: false });
  const signal = stopOnSignals();
  await (flags.slurm ? onSlurm(cases, flags, sbatch, signal) : onThisMachine(cases, flags, signal));

  const waiting = cases.missing().length;
  const entries = cases.members.map(({ choice, name, row = { status: "waiting" } }): Entry => ({
    choice,
    folder: name,
    row,
  }));
  const table = tableOf(entries);
  const keys = entries[0].choice.map(([key]) => key);
  const column = shownColumn(table, flags.plot);
  results.write("sweep.csv", writeCsv(table));
  if (column) results.write("sweep.png", plotOf(table, keys, column));
  if (waiting)
    console.error(
      `${counted(waiting, "case")} to go; run the same command again to collect the rest.`,
    );

  if (flags.json)
    printJson(
      entries.map(({ choice, folder, row }) => ({
        values: Object.fromEntries(choice.map(([key, value]) => [key, asNumber(value)])),
        folder,
        ...row,
      })),
    );
  else {
    const shown = [...keys, "status", ...(column ? [column] : []), "cause"];
    const text = (value: number | string): string =>
      typeof value === "number" ? formatNumber(value, 6) : value;
    printTable([shown, ...entries.map((_, row) => shown.map((name) => text(table[name][row])))]);
    console.log(`Table: ${join(folder, "sweep.csv")}`);
  }
  const failed = entries.some(({ row }) => row.status === "failed" || row.status === "invalid");
  process.exitCode = signal.aborted ? Exit.interrupted : failed ? Exit.failed : Exit.done;
}
