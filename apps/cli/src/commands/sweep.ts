import { checkCaseKeys } from "@np/cases";
import { formatNumber } from "@np/core";
import { decodeText, writeCsv } from "@np/io";
import { availableParallelism } from "node:os";
import { join, parse, resolve } from "node:path";
import { Exit } from "../exit.js";
import { filesBeside, readInput, writeWhole, writingTo } from "../files.js";
import { stopOnSignals } from "../interrupt.js";
import type { CaseFlags } from "../open-case.js";
import { ResultFolder } from "../output/folder.js";
import { counted, printJson, printTable } from "../print.js";
import { combinations, type Choice } from "../sweep/grid.js";
import { runLocally } from "../sweep/local.js";
import { activeJobs, ARRAY_SIZE, submit, waitForJobs } from "../sweep/slurm.js";
import { plotOf, shownColumn, tableOf, type Entry } from "../sweep/table.js";
import { fingerprint, storedRow, type Batch, type Row, type Task } from "../sweep/task.js";

interface SweepFlags extends CaseFlags {
  readonly vary: string[];
  readonly out?: string;
  readonly jobs?: number;
  readonly plot?: string;
  readonly slurm?: boolean;
  readonly wait: boolean;
}

/** A case of the sweep. Its folder is named after all that makes it, so a changed case is a new one. */
interface Member extends Task {
  readonly choice: Choice;
  readonly name: string;
  row?: Row;
}

/** The cases of one sweep, and their rows so far. */
class Sweep {
  readonly members: Member[];
  private readonly text: string;
  private readonly fingerprints = new Map<string, string>();

  constructor(
    private readonly path: string,
    readonly folder: string,
    private readonly flags: SweepFlags,
  ) {
    this.text = decodeText(readInput(path));
    this.members = combinations(flags.vary).map((choice) => {
      const set = [...(flags.set ?? []), ...choice.map(([key, value]) => `${key}=${value}`)];
      const name = `cases/${fingerprint(JSON.stringify([this.text, set]))}`;
      return { choice, set, name, folder: join(folder, name) };
    });
  }

  /** Refuses a sweep in which no case can be read, as with a misspelt key. */
  async check(): Promise<void> {
    let first: unknown;
    for (const { set } of this.members) {
      try {
        return await checkCaseKeys(this.text, { name: this.path, set });
      } catch (error) {
        first ??= error;
      }
    }
    throw first;
  }

  /** Those of some cases that have no row yet, after a look at the disk. */
  missing(among: readonly Member[] = this.members): Member[] {
    const { fingerprints } = this;
    const fingerprintOf = (file: string): string => {
      if (!fingerprints.has(file))
        fingerprints.set(file, fingerprint(filesBeside(this.path).read(file)));
      return fingerprints.get(file) ?? "";
    };
    return among.filter((member) => !(member.row ??= storedRow(member.folder, fingerprintOf)));
  }

  /** Writes the file from which some cases' processes read them. */
  writeBatch(members: readonly Member[]): string {
    const tasks = members.map(({ set, folder }) => ({ set, folder }));
    const batch: Batch = {
      path: resolve(this.path),
      text: this.text,
      threads: this.flags.threads,
      tasks,
    };
    const json = JSON.stringify(batch);
    const file = join(this.folder, `batches/${fingerprint(json)}.json`);
    writingTo(this.folder, "--out", () => writeWhole(file, json));
    return file;
  }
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
        values: Object.fromEntries(choice),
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
