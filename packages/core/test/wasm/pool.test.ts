import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Workspace } from "../../src/wasm/index.js";
import { binary, foldJob } from "./fold.js";

const ROUND_ROBIN = Array.from({ length: 60 }, (_, task) => task % 3);

test.each([1, 2, 4])("dependent tasks run in order on %i threads", async (threads) => {
  const workspace = new Workspace(binary, threads);
  // The caller never waits for helpers to start, and would otherwise do all the work.
  foldJob(workspace, ROUND_ROBIN).run();
  await sleep(300);
  fc.assert(
    fc.property(fc.array(fc.nat(4), { maxLength: 60, size: "max" }), (cellOf) => {
      const job = foldJob(workspace, cellOf, 50_000);
      expect(job.run()).toEqual(job.expected);
      expect(job.run()).toEqual(job.expected);
    }),
    { seed: 4, numRuns: 40 },
  );
});

test("independent tasks run once each, also in memory that grew after the helpers got it", () => {
  const workspace = new Workspace(binary, 3);
  for (let round = 0; round < 20; round++) {
    workspace.uint8(1e6);
    const [cells, targets] = [workspace.int32(200), workspace.int32(200)];
    targets.set(targets.map((_, task) => cells.byteOffset + 4 * task));
    workspace.parallel("fold", { tasks: 200 }, targets.byteOffset, 50_000);
    expect([...cells]).toEqual([...cells.keys()]);
  }
});

test("a trap on any thread is thrown, and the pool goes on", () => {
  const job = foldJob(new Workspace(binary, 3), ROUND_ROBIN, 50_000);
  for (const task of [0, 7, 31, 59]) {
    const sound = job.targets[task];
    job.targets[task] = 2 ** 30;
    expect(job.run).toThrow(/out of bounds|trapped/);
    job.targets[task] = sound;
    expect(job.run()).toEqual(job.expected);
  }
});

test("many workspaces come and go beside one that lasts", async () => {
  const lasting = foldJob(new Workspace(binary, 2), ROUND_ROBIN, 1000);
  for (let k = 0; k < 150; k++) {
    const job = foldJob(new Workspace(binary, 2 + (k % 2)), ROUND_ROBIN, 1000);
    expect(job.run()).toEqual(job.expected);
    expect(lasting.run()).toEqual(lasting.expected);
    if (k % 25 === 0) await sleep(1);
  }
});
