import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { CaseError, checkCaseKeys, loadCase, runCase } from "../../src/index.js";
import { load, plate } from "../plate.js";

test.each([
  ["model:", "modle:", 1, /did you mean "model"/],
  ["peridynamics", "peridynamic", 1, /did you mean "peridynamics"/],
  ["h: 0.1", "h: 1/0", 2, /parameters\.h: .* finite/],
  ["h: 0.1", "h: 1e-6", 3, /GB of memory.*h is defined on line 2/],
  ["[[0, 0], [2, 1]]", "[0, 2]", 3, /two corners/],
  ["box: [[0, 0], [2, 1]]", "shape: disc", 3, /as in { type: /],
  ["model:", "```yaml\nmodel:", 1, /fence of a block of Markdown/],
  ["horizon:", "// three cells\nhorizon:", 4, /start a comment with #/],
  ["spacing: h", 'mesh: "C:\\data\\plate.msh"', 3, /write a path with \//],
  ["h: 0.1", "h: 0.1, c²: 1", 2, /no formula could use this name/],
  ["1.5*h", "delta", 4, /define it under parameters/],
  ["region: grip, ", "", 9, /is missing; give a region's name/],
  ["[2, 1]]", "[x: 2, y: 1]]", 3, /has keys; give a number/],
  ["{ end: 0.1 }", "0.1", 11, /is 0.1; give keys with values, such as end/],
  ["spacing: h", "cells: 20", 3, /is 20; give a list, as in \[20\]/],
  ["region: xMax", "region: x Max", 10, /did you mean "xMax"/],
  ["1.5*h", "sizes.csv", 4, /takes no file/],
  ["x: 0.01", "x: scan.jpg", 10, /save it as CSV/],
  ["1.5*h", "np.sqrt(h)", 4, /without its library/],
  ["h }", "h, holes: [{ type: disc, centre: [1, 0.5], radius: h/2 }] }", 3, /holds no point/],
  ["horizon", "horizn", 4, /did you mean "horizon"/],
  ["horizon: ", "horizon:", 4, /space after the colon/],
  ["1.5*h", "1.5*", 4, /cannot read the formula/],
  ["1.5*h", "*h", 4, /in quotes/],
  ["1.5*h", "0.5*h", 4, /without bonds/],
  ["1.5*h", "[1]", 4, /is a list; give a number or a formula/],
  ["density: 1", "density: 0,5", 5, /decimals with a point/],
  ["density: 1", "density: 1, poissonRatio: 0.45", 5, /poissonRatio/],
  ["  grip", "\tgrip", 7, /use spaces/],
  ["x < 2*h", "z < 2*h", 7, /regions\.grip: "z"/],
  ["x < 2*h", "x < 0", 9, /holds no point.*grip is defined on line 7/],
  ["x: 0.01", "x: sqrt(1 - x)", 10, /boundary\[1\]\.velocity\.x: is NaN/],
  ["x: 0.01", "x: min(t, 1)", 10, /put a formula in quotes/],
  ["end: 0.1", "end: 1, step: 0.9", 11, /0\.9 is above the stable step 0\.\d/],
  ["time:", "horizon: 1\ntime:", 11, /horizon is given twice, first on line 4/],
  ["time:", "version: 2\ntime:", 11, /update npde/],
  ["model: peridynamics", "model: plasma\nversion: 2", 2, /is 2, .* update npde/],
  ["time:", "version: one\ntime:", 11, /give 1, the version/],
  ["time:", "---\ntime:", 11, /second document/],
  ["h: 0.1", "h: 0,1", 2, /decimals with a point/],
  ["h: 0.1", "h:0.1", 2, /a colon and a space/],
  ["h: 0.1", "h: 0.1, __proto__: 1", 2, /__proto__ is taken/],
  ["h: 0.1", "h: 2*k, k: h/2", 2, /h needs k needs h/],
  ["h: 0.1", "h: .inf", 2, /is Infinity; give a number/],
  ["1.5*h", "0,15", 4, /decimals with a point/],
  ["1.5*h", "!!js/function f", 4, /cannot start with !/],
  ["[2, 1]]", "[2, 1,5]]", 3, /"1,5" may be one number or two/],
  ["displacement: [0, 0]", "displacement: [0,05]", 9, /"0,05" may be one number or two/],
  ["displacement: [0, 0]", "displacement: [max(t, 1), 0]", 9, /put it in straight quotes/],
  ["{ x: 0.01 }", '{ x: 0.01, "x": 0 }', 10, /x is given twice/],
  ["  grip: x < 2*h", "  grip: x < 2*h\n    other: x > 1", 7, /indent those of a section alike/],
  ["time:", "method: { name: static, allowUnstable: true }\ntime:", 11, /not to static/],
  ["end: 0.1", "end: 1e12", 11, /time.end: makes \S+ steps/],
  ["end: 0.1", "end: 1, step: 1e-12", 11, /time.step: makes 1e12 steps/],
  ["time:", "output: { every: 1e-9 }\ntime:", 11, /1e8 frames/],
  ["time:", "output:\n  fields:\n    - damage\n    - velocty\ntime:", 14, /"velocity"/],
  ["time:", "output: &a { fields: *a }\ntime:", 11, /write the value out/],
])("%s written as %j is refused at line %d", async (right, wrong, line, message) => {
  const error = await load(plate.replace(right, wrong)).catch((error) => error);
  expect(error).toBeInstanceOf(CaseError);
  expect(error).toMatchObject({
    file: "plate.yaml",
    line,
    message: expect.stringMatching(message),
  });
});

const resultOf = async (contents) => {
  const { summary } = await runCase(await loadCase(contents, { threads: 1 }));
  return { ...summary, seconds: undefined };
};
const clean = `# Épaisseur à 20 °C – coût en €
${plate.replace("x: 0.01", "x: -0.001*2^3")}contact: true
probes:
  côté: { field: displacement.x, mean: xMax }
`;
const expected = await resultOf(clean);
const windows1252 = (text) => Buffer.from(text.replace("–", "\x96").replace("€", "\x80"), "latin1");

test.each(
  Object.entries({
    JSON: JSON.stringify(parse(clean), null, "\t"),
    "JSON without a space": JSON.stringify(parse(clean)),
    "a byte-order mark": Buffer.from(`\ufeff${clean}`),
    "UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le"),
    "big-endian UTF-16 without a mark": Buffer.from(clean, "utf16le").swap16(),
    "Windows-1252": windows1252(clean),
    CRLF: clean.replaceAll("\n", "\r\n"),
    CR: clean.replaceAll("\n", "\r"),
    "no-break spaces": clean.replaceAll(" ", "\u00a0"),
    "a zero-width space": clean.replace("horizon", "hori\u200bzon"),
    "numbers in quotes": `version: "1"\n${clean.replace(/(?<=[[ ])[\d.]+(?=[,\]]| })/g, '"$&"')}`,
    "true in quotes": clean.replace("true", '"true"'),
    "yes for true": clean.replace("true", "Yes"),
    "1E-3": clean.replace("0.001", "1E-3").replace("h: 0.1", "h: +1E-1"),
    "** for a power": clean.replace("^", "**"),
    "a Unicode minus": clean.replace("-0.001", "−1e−3"),
    "no space after commas": clean.replaceAll(", ", ","),
    "document marks and an empty section": `%YAML 1.1\n---\n${clean}exact:\n  # none yet\n---\n`,
    "anchors and merges": clean.replace(
      "youngsModulus: 1, density: 1",
      "<<: { youngsModulus: &one 1, density: 5 }, density: *one",
    ),
  }),
)("a case with %s gives the same result", async (_, form) => {
  expect(form).not.toBe(clean);
  expect(await resultOf(form)).toEqual(expected);
});

const numbered = (length, line) => Array.from({ length }, (_, k) => line(k)).join("\n");
const doubling = (k) => `a${k}: &a${k} [${k ? `*a${k - 1}, *a${k - 1}` : 1}]`;

test.each([
  ["size", "#".repeat(2e6 + 1), /is over 2 MB/],
  ["brackets", `a: ${"[".repeat(1e6)}`, /nests deeper than 50/],
  ["indentation", `a:\n${"- ".repeat(1e5)}1\nb: 1`, /nests deeper than 50/],
  [
    "nested aliases",
    numbered(99, (k) => `a${k}: &a${k} [${k ? `*a${k - 1}` : 1}]`),
    /nests deeper/,
  ],
  ["doubling aliases", numbered(40, doubling), /over 1000000 values/],
  ["keys", numbered(10_001, (k) => `a${k}: 1`), /over 10000 keys/],
  ["text", "PK\x03\x04\0\0", /is not text/],
])("a file beyond the limit on %s is refused", async (_, text, message) => {
  await expect(checkCaseKeys(text)).rejects.toThrow(message);
});

test("a definition that nothing uses gets a warning", async () => {
  const text = plate.replace("h: 0.1", "h: 0.1, E: 2").replace("  grip:", "  top: y > 0\n  grip:");
  expect((await load(text)).warnings).toEqual([
    "nothing in the case uses parameters.E, regions.top",
  ]);
});

test("a damaged case loads or gives a CaseError", async () => {
  const junk = fc.string({ unit: fc.constantFrom(..."{}[]:,-*&!#'\"? \nx0"), maxLength: 3 });
  const property = fc.asyncProperty(
    fc.nat(plate.length),
    fc.nat(12),
    junk,
    async (at, cut, text) => {
      await load(plate.slice(0, at) + text + plate.slice(at + cut)).catch((error) => {
        if (!(error instanceof CaseError)) throw error;
      });
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 300 });
});
