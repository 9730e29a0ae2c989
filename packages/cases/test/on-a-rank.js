// What each rank runs in ranks.test.ts. A worker thread loads no TypeScript, so this takes the build.
import { loadCase, resumeCase, runCase } from "@np/cases";
import { ResultFiles } from "@np/cases/output";
import { lattice } from "@np/core/points";
import { readCheckpoint, writeCheckpoint } from "@np/io";
import { Buffer } from "node:buffer";
import { Overview } from "../dist/output/overview.js";

/**
 * Runs a case, whole if there is no communicator, and returns all that this rank gave out. `from` has a
 * checkpoint for each rank. The last rank alone is told to stop after `stopAt` steps.
 */
export async function run(communicator, text, { texts = {}, from, stopAt, ...options } = {}) {
  const { rank = 0, size = 1 } = communicator ?? {};
  const read = (name) => (name in texts ? Buffer.from(texts[name]) : undefined);
  const [written, checkpoints, stop] = [{}, [], new globalThis.AbortController()];
  try {
    const files = { read, list: () => [] };
    const fresh = await loadCase(text, { ...options, files, threads: 1, communicator });
    const loaded = from ? await resumeCase(fresh, await readCheckpoint("", from[rank])) : fresh;
    const results = new ResultFiles(loaded, { write: (name, file) => (written[name] = file) });
    const { summary, history } = await runCase(loaded, {
      onFrame: (snapshot) => results.addFrame(snapshot),
      onProgress: ({ steps }) => void (steps === stopAt && rank === size - 1 && stop.abort()),
      onCheckpoint: async (taken) =>
        void checkpoints.push(Buffer.concat(await writeCheckpoint(taken))),
      signal: stop.signal,
    });
    results.finish(summary, history, { title: "", source: "" });
    return { summary: { ...summary, seconds: undefined }, history, written, checkpoints };
  } catch (error) {
    return { error: error.message };
  }
}

/** A 60 × 40 plate with one cracked row of points, thinned to a limit. */
export function thinned(communicator, limit) {
  const mesh = lattice({
    box: [
      [0, 0],
      [60, 40],
    ],
    spacing: 1,
    communicator,
  });
  const values = mesh.volumes.map((_, point) => +(mesh.coordinates[2 * point + 1] === 17.5));
  const fields = { damage: { location: "point", components: 1, values } };
  return new Overview(mesh, limit).of({ time: 0, mesh, fields });
}
