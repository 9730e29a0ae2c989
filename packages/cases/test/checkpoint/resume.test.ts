import { readCheckpoint, writeCheckpoint } from "@np/io";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { loadCase, resumeCase, runCase } from "../../src/index.js";
import { models } from "../../src/models/index.js";

const folder = new URL("fixtures/", import.meta.url);
const names = readdirSync(folder).flatMap((file) => /(.*)\.yaml$/.exec(file)?.[1] ?? []);
const textOf = (name) => readFileSync(new URL(`${name}.yaml`, folder), "utf8");

/** Runs a fixture, from a checkpoint's bytes if given, with a checkpoint after every step. */
async function finish(name, from) {
  const loaded = await loadCase(textOf(name), {
    set: ["output.checkpointEvery=1e-12"],
    threads: 1,
  });
  const [frames, checkpoints] = [[], []];
  const { summary, history } = await runCase(
    from ? await resumeCase(loaded, await readCheckpoint(name, from)) : loaded,
    {
      onFrame: ({ time, mesh, fields }) =>
        void frames.push({ time, fields, places: mesh.coordinates }),
      onCheckpoint: async (checkpoint) =>
        void checkpoints.push(Buffer.concat(await writeCheckpoint(checkpoint))),
    },
  );
  return { summary: { ...summary, seconds: undefined }, history, frames, checkpoints };
}

test("every model has a fixture", () => {
  const covered = new Set(names.map((name) => /^model: (\S+)/.exec(textOf(name))[1]));
  expect([...covered].sort()).toEqual(Object.keys(models).sort());
});

describe.each(names)("%s", (name) => {
  let unbroken;
  const whole = () => (unbroken ??= finish(name));

  test("goes on from early and late checkpoints to the same bits", async () => {
    const { checkpoints, summary, history, frames } = await whole();
    expect([summary.status, checkpoints.length > 1], summary.error).toEqual(["completed", true]);
    for (const from of [checkpoints[0], checkpoints[Math.floor((2 * checkpoints.length) / 3)]]) {
      const written = (await readCheckpoint(name, from)).about.frames.length;
      const resumed = await finish(name, from);
      expect(resumed.summary).toEqual(summary);
      expect(resumed.history).toEqual(history);
      expect(resumed.frames).toEqual(frames.slice(written));
    }
  });

  test("goes on from its stored checkpoint of version 1", async () => {
    const { checkpoints, summary } = await whole();
    const file = new URL(`${name}.v1.npde`, folder);
    // For a new fixture only: a stored one stands for users' files, and is never written again.
    if (process.env.WRITE_FIXTURES && !existsSync(file))
      writeFileSync(file, checkpoints[checkpoints.length >> 1]);
    const { status, diagnostics } = (await finish(name, readFileSync(file))).summary;
    expect(status).toBe("completed");
    const totals = Object.keys(diagnostics).filter((key) =>
      /^(mass|max|cost|bandWidth|.*[eE]nergy)$/.test(key),
    );
    expect(totals).not.toEqual([]);
    for (const key of totals)
      expect(Math.abs(diagnostics[key] - summary.diagnostics[key]), key).toBeLessThanOrEqual(
        1e-6 * Math.abs(summary.diagnostics[key]),
      );
  });
});
