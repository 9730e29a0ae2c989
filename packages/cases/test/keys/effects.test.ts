import { expect, test } from "vitest";
import { testEffects } from "./effects.js";
import { firstSpecimens, specimens } from "./specimens.js";
import { changesOf, keysFor } from "./trials.js";

/** These say what a file is, or what to take from a result. Their own tests are elsewhere. */
const NOT_SOLVED =
  /^(\$schema|version|model|method(.name)?$|parameters|regions|exact|probes|measured|output.fields)/;

test("every key of every model has a change to try", () => {
  const untried = specimens.flatMap(({ data }) => {
    const lines = changesOf(data).map(({ line }) => line);
    const words = new Set([...lines, JSON.stringify(data)].join().match(/\w+/g));
    const names = keysFor(data).map(({ key }) => key);
    return names.filter((key) => !NOT_SOLVED.test(key) && !words.has(key.split(".").at(-1)));
  });
  expect([...new Set(untried)]).toEqual([]);
});

testEffects(firstSpecimens);
