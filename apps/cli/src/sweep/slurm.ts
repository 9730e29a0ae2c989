import { InputError } from "@np/core";
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { readIfPresent, writeWhole } from "../files.js";
import { taskCommand } from "./task.js";

/** Slurm's default limit on the size of an array. */
export const ARRAY_SIZE = 1000;

/** The whole job script. Its command arrives as arguments, so no value or path is ever read as code. */
const SCRIPT = `#!/bin/sh
#SBATCH --job-name=npde-sweep
exec "$@" "$SLURM_ARRAY_TASK_ID"
`;

/** The numbers of the jobs that were submitted from a sweep's folder. */
const JOBS = "slurm/jobs.txt";

/** A scheduler is shared, so it is asked less and less often. */
const [FIRST_MILLISECONDS, LONGEST_MILLISECONDS] = [500, 30_000];

function slurm(command: string, args: readonly string[]): SpawnSyncReturns<string> {
  const result = spawnSync(command, args, { encoding: "utf8" });
  if (!result.error) return result;
  throw new InputError(
    `cannot start ${command} (${result.error.message}); run this where Slurm is, or leave out --slurm`,
  );
}

function submitted(folder: string): string[] {
  return new TextDecoder().decode(readIfPresent(join(folder, JOBS))).match(/\d+/g) ?? [];
}

/** The jobs of a sweep's folder that are still queued or running. */
export function activeJobs(folder: string): string[] {
  const jobs = submitted(folder);
  if (!jobs.length) return [];
  const { status, stdout, stderr } = slurm("squeue", [
    "--noheader",
    "--format=%F",
    `--jobs=${jobs.join()}`,
  ]);
  // Slurm forgets a job soon after its end. Any other complaint says nothing about the job.
  if (status !== 0 && !stderr.includes("Invalid job id")) return jobs;
  const active = jobs.filter((job) => stdout.split(/\s+/).includes(job));
  writeWhole(join(folder, JOBS), active.join("\n"));
  return active;
}

/** Submits a batch as a job array, with at most `jobs` running at a time. Returns the job's number. */
export function submit(
  folder: string,
  batchFile: string,
  count: number,
  { jobs, sbatch }: { jobs?: number; sbatch: readonly string[] },
): string {
  if (sbatch.some((option) => /^(--array|-a)/.test(option)))
    throw new InputError("the sweep sets --array itself; limit the cases at a time with --jobs");
  const [script, logs] = [join(folder, "slurm/job.sh"), join(folder, "slurm/logs")];
  writeWhole(script, SCRIPT);
  mkdirSync(logs, { recursive: true });
  const { status, stdout, stderr } = slurm("sbatch", [
    `--output=${logs.replaceAll("%", "%%")}/%A_%a.log`,
    ...sbatch,
    "--parsable",
    `--array=0-${count - 1}${jobs ? `%${jobs}` : ""}`,
    script,
    ...taskCommand(batchFile),
  ]);
  const [job] = /^\d+/m.exec(stdout) ?? [];
  if (status !== 0 || !job) throw new InputError(`sbatch refused the job: ${stderr.trim()}`);
  writeWhole(join(folder, JOBS), [...submitted(folder), job].join("\n"));
  return job;
}

/** Waits until a folder's jobs have ended, or the signal fires. `onLook` is called after each look. */
export async function waitForJobs(
  folder: string,
  signal: AbortSignal,
  onLook: () => void,
): Promise<void> {
  for (let pause = FIRST_MILLISECONDS; !signal.aborted && activeJobs(folder).length;) {
    onLook();
    await setTimeout(pause, undefined, { signal }).catch(() => undefined);
    pause = Math.min(LONGEST_MILLISECONDS, 1.2 * pause);
  }
}
