import { InputError } from "@np/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Names } from "../../src/formula/names.js";

const value = (text) => new Names().constant(text);
const seeded = { seed: 7, numRuns: 3000 };

// prettier-ignore
test.each([
  ["1 + 2*3", 7], ["(1 + 2)*3", 9], ["8/4/2", 1], ["8 - 4 - 2", 2], ["-3^2", -9], ["(-3)^2", 9],
  ["2^3^2", 512], ["2^-1", 0.5], ["2^-1*4", 2], ["2*3^2", 18], ["2**3", 8], ["2^-2^2", 1 / 16],
  ["-abs(-2)^2", -4], ["1 - -1", 2], ["−1", -1], [".5e1 + 1.", 6], ["1E-2", 0.01], ["1 +\n\t2", 3],
  ["1 + 1 < 3", 1], ["1 < 2 < 2", 0], ["3 > 2 > 1", 1], ["1 < 2 <= 2 < 3", 1], ["2 == 2", 1],
  ["2 != 2", 0], ["1 or 0 and 0", 1], ["not 0 and 0", 0], ["not 1 > 2", 1], ["not not 5", 1],
  ["1 and not 0", 1], ["not(1) or 1", 1], ["min(3, 1, 2)", 1], ["max(1, 2, 3, 0)", 3],
  ["hypot(1, 2, 2)", 3], ["mod(-1, 3)", 2], ["if(1 < 0, 1/0, 4)", 4], ["ln(exp(2))", 2],
  ["log10(1000)", 3], ["atan2(1, 1)", Math.PI / 4], ["sin(pi/6)", 0.5], ["floor(-0.5)", -1],
  ["3 – 1", 2], ["1e−1", 0.1], ["2×10⁻¹", 0.2], ["3²·2", 18], ["1 ≤ 1 and 2 ≠ 1", 1], ["cos(2*π)", 1],
  ["1\u202f+\u200b2", 3], ["1 - 2 + 3 - 4", -2], ["0 or 0 or 1", 1], ["(3 < 2) < 1", 1],
  ["0.1*3 <= 0.3", 1], ["0.1*3 > 0.3", 0], ["0.1*3 == 0.3", 1], ["1 + 1e-11 > 1", 1], ["1e-300 > 0", 1],
  ["1/0 > 1", 1],
])("%s is %d", (text, expected) => {
  expect(value(text)).toBeCloseTo(expected, 13);
});

test.each([
  ["1 and not", /ends where a value should be/],
  ["not$", /"\$" stands where a value/],
  ["2 +", /ends where a value should be/],
  ["3h", /multiply with \*/],
  ["3 mm", /leave units out/],
  ["0,5", /decimals with a point/],
  ["1 = 1", /compare with/],
  ["1 && 1", /as words/],
  ["1 ? 2 : 3", /if\(condition/],
  ["max(1", /put it in straight quotes/],
  ["1)", /not opened/],
  ["sqtr(1)", /did you mean "sqrt"/],
  ["sin(1, 2)", /takes 1 value, not 2/],
  ["max(1)", /takes 2 values, not 1/],
  ["1/0", /is Infinity/],
  ["sqrt(-1)", /is NaN/],
  ["constructor(1)", /no function is called/],
  ["__proto__", /has no meaning/],
  ["Math.PI", /cannot read/],
  ["", /cannot read/],
  ["-".repeat(300) + "1", /nests deeper/],
  ["(".repeat(9000) + "1" + ")".repeat(9000), /nests deeper/],
  ["2*".repeat(9000) + "1", /nests deeper/],
  ["1+".repeat(10_000) + "1", /the limit is 20000/],
  ["1 < 2 == 1", /join comparisons with and/],
  ["1,000.5", /no separator of thousands/],
  ["10 000", /separator of thousands/],
  ["1.5D-3", /exponent with e/],
  ["2π", /multiply with/],
  ["|-1|", /abs\(x\)/],
  ["5%", /as a fraction/],
  ["e^2", /exp\(x\)/],
  ["pi(1 + 1)", /for a product write/],
  ["“1”", /straight quotes/],
  ["(0 < ".repeat(60) + "1" + " < 2)".repeat(60), /join comparisons with and/],
])("refusal %#", (text, message) => {
  expect(() => value(text)).toThrow(message);
});

test("a series of a thousand terms has a value and a slope", () => {
  const series = Array.from({ length: 1000 }, (_, k) => `${k + 1}*s`).join(" + ");
  const { value, slope } = new Names().curve(series, "s");
  expect([value(2), slope(2)]).toEqual([1000 * 1001, 500 * 1001]);
});

test("nothing in a formula runs as code", () => {
  const words = ["globalThis", "process", "constructor", "eval", "Function", "this", "ran", "1"];
  const glue = [..."().[]'`=;,", "=>", "${", "}"];
  const hostile = fc.string({ unit: fc.constantFrom(...words, ...glue), maxLength: 12 });
  const examples = [["globalThis.ran = 1"], ["constructor.constructor('globalThis.ran = 1')()"]];
  const property = fc.property(hostile, (text) => {
    fc.pre(/[a-z]/.test(text));
    expect(() => value(text)).toThrow(InputError);
  });
  fc.assert(property, { ...seeded, numRuns: 500, examples });
  expect(globalThis).not.toHaveProperty("ran");
});

test("any text gives a finite value or an InputError", () => {
  const token = fc.constantFrom(
    ..."+-*/^()<>=!,.[]'\"?:; 012e",
    "and",
    "or",
    "not",
    "pi",
    "min",
    "if",
    "this",
    "null",
    "1e308",
  );
  const texts = fc.oneof(fc.string({ unit: token, maxLength: 12 }), fc.string({ unit: "binary" }));
  const property = fc.property(texts, (text) => {
    let result;
    try {
      result = value(text);
    } catch (error) {
      return error instanceof InputError;
    }
    return Number.isFinite(result);
  });
  fc.assert(property, seeded);
});

test("a tree written with the fewest brackets keeps its value, folded or not", () => {
  // Each node has its text, its value at x = 1.5 and how tightly it binds.
  const wrap = (node, least) => (node.rank < least ? `(${node.text})` : node.text);
  const binary = {
    "+": [1, 1, 2, (a, b) => a + b],
    "-": [1, 1, 2, (a, b) => a - b],
    "*": [2, 2, 3, (a, b) => a * b],
    "/": [2, 2, 3, (a, b) => a / b],
    "^": [4, 5, 3, (a, b) => a ** b],
  };
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom("x", "2", "3", "0.5").map((text) => ({ text, value: +text || 1.5, rank: 5 })),
      tie("tree").map((a) => ({ text: `-${wrap(a, 3)}`, value: -a.value, rank: 3 })),
      fc.tuple(tie("tree"), fc.constantFrom(..."+-*/^"), tie("tree")).map(([a, sign, b]) => {
        const [rank, left, right, apply] = binary[sign];
        return {
          text: wrap(a, left) + sign + wrap(b, right),
          value: apply(a.value, b.value),
          rank,
        };
      }),
    ),
  }));
  const property = fc.property(tree, ({ text, value: expected }) => {
    fc.pre(Number.isFinite(expected));
    expect(new Names().functionOf(text, ["x"])(1.5)).toBe(expected);
    expect(value(text.replaceAll("x", "1.5"))).toBe(expected);
  });
  fc.assert(property, { ...seeded, numRuns: 1000 });
});
