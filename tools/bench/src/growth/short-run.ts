// Run in a process of its own, with an example's name and assignments: takes it a few steps, with all
// the files of a run, and prints a `Cost` as JSON.
import { loadCase, runCase } from "@np/cases";
import { ResultFiles } from "@np/cases/output";
import { readdirSync, readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";

/** What a short run took. Times are seconds on one thread. */
export interface Cost {
  readonly points: number;
  readonly setup: number;
  /** One step or iteration, or the whole solve of a steady problem. */
  readonly step: number;
  /** Frames, probes, the preview and the report. */
  readonly output: number;
  /** Peak memory of the process. */
  readonly bytes: number;
}

const STEPS = 4;
const [example, ...set] = process.argv.slice(2);
const examples = new URL("../../../../examples/", import.meta.url);
const source = readFileSync(new URL(`${example}.yaml`, examples), "utf8");

const loaded = await loadCase(source, {
  set,
  threads: 1,
  files: {
    read: (path) => readFileSync(new URL(path, examples)),
    list: () => readdirSync(examples),
  },
});
const start = performance.now();
const files = new ResultFiles(loaded, {
  write: () => undefined,
  deflate: (bytes) => deflateSync(bytes, { level: 1 }),
});
const enough = new AbortController();
const { summary, history } = await runCase(loaded, {
  signal: enough.signal,
  onFrame: (snapshot) => files.addFrame(snapshot),
  onProgress: ({ steps }) => (steps >= STEPS ? enough.abort() : undefined),
});
if (summary.error) throw new Error(summary.error);
files.finish(summary, history, { title: example, source });

const { setup, solve } = summary.seconds;
const cost: Cost = {
  points: summary.points,
  setup,
  step: solve / Math.max(1, summary.steps),
  output: (performance.now() - start) / 1000 - solve,
  bytes: 1024 * process.resourceUsage().maxRSS,
};
console.log(JSON.stringify(cost));
