import { threadRanks } from "@np/build/thread-ranks";
import { afterAll, expect, test } from "vitest";
import { expected } from "./expected.js";

const ranks = threadRanks(3, new URL("on-a-rank.js", import.meta.url));
afterAll(ranks.close);

test("ranks gather and exchange", async () => {
  expect(await ranks.run(3, "onThreads", "talk")).toEqual(expected.talk);
});

test("an error on one rank reaches all, which then go on in step", async () => {
  expect(await ranks.run(3, "onThreads", "fail")).toEqual(expected.fail);
});

test("no rank waits for one that has ended, or that is at another call", async () => {
  const [left] = await ranks.run(2, "onThreads", "leave");
  expect(left).toEqual({ error: "rank 1 has ended before the others" });
  const error = expect.stringContaining("ranks 0 and 1 are at different calls");
  expect(await ranks.run(2, "onThreads", "stray")).toEqual([{ error }, { error }]);
});
