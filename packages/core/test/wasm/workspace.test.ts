import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { InputError } from "../../src/index.js";
import { requireMemory, threadCount, Workspace } from "../../src/wasm/index.js";
import { binary, foldJob } from "./fold.js";

test("arrays are zeroed, aligned and apart, and stay valid as the memory grows", () => {
  const workspace = new Workspace(binary, 1);
  const job = foldJob(workspace, [0, 1, 0, 1]);
  const arrays = [3, 0, 100_000, 1, 1_000_000].flatMap((length) =>
    ["uint8", "int32", "float64"].map((type) => workspace[type](length)),
  );
  arrays.forEach((array, k) => {
    expect(array.byteOffset % 64).toBe(0);
    expect(array.some(Boolean)).toBe(false);
    array.fill(k + 1);
  });
  expect(job.run()).toEqual(job.expected);
  expect(arrays.every((array, k) => array.every((value) => value === k + 1))).toBe(true);
});

test("what is beyond memory is refused, and the workspace stays usable", () => {
  const workspace = new Workspace(binary, 1);
  expect(() => workspace.float64(1e9)).toThrow(InputError);
  expect(workspace.float64(8)).toHaveLength(8);
  expect(() => requireMemory(5e9, "the mesh", "coarsen it", ["cells"])).toThrow(
    /^cells: the mesh would need about 5 GB of memory, and the limit is .*; coarsen it$/,
  );
});

test("the thread count is checked, and so is a schedule", () => {
  expect(threadCount(3)).toBe(3);
  expect(threadCount()).toBeGreaterThanOrEqual(1);
  expect(() => threadCount(0)).toThrow(/threads: is 0/);
  expect(() => new Workspace(binary).schedule([[1], []])).toThrow(/waits for a later one/);
});

test("dropped workspaces are released without a turn of the event loop", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const megabytes = () => process.memoryUsage.rss() / 1e6;
  const before = megabytes();
  for (let k = 0; k < 40; k++) {
    new Workspace(binary, 1).uint8(2e7).fill(1);
    if (k % 4 === 3) collect();
  }
  expect(megabytes() - before).toBeLessThan(400);
});
