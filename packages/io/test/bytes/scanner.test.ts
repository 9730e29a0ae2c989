import fc from "fast-check";
import { expect, test } from "vitest";
import { Scanner } from "../../src/bytes/scanner.js";
import { seeded } from "../files.js";

const scan = (text) => new Scanner("a", Buffer.from(`${text} `)).number("a number");

test("numbers are rounded exactly as Number rounds them", () => {
  const written = fc.stringMatching(/^-?\d{1,18}(\.\d{0,24})?(e[+-]?\d{1,2})?$/);
  fc.assert(
    fc.property(written, (text) => Object.is(scan(text), Number(text))),
    { ...seeded, numRuns: 3000 },
  );
});

test.each([
  ["1.5D+02", 150],
  ["+.5d-1", 0.05],
  ["1.5-100", 1.5e-100],
  ["-Inf", -Infinity],
  ["NaN", NaN],
])("%s is a number", (text, value) => {
  expect(scan(text)).toBe(value);
});

test.each(["-", ".", "1.2.3", "0x10", "1e", "1-2", "1,5"])("%s is not", (text) => {
  expect(() => scan(text)).toThrow(/a, line 1: found/);
});
