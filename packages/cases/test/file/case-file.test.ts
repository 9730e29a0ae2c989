import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { CaseError, loadCase } from "../../src/index.js";
import { load, plate } from "../plate.js";

test.each([
  ["model:", "modle:", 1, /did you mean "model"/],
  ["peridynamics", "peridynamic", 1, /did you mean "peridynamics"/],
  ["h: 0.1", "h: 1/0", 2, /parameters\.h: .* finite/],
  ["h: 0.1", "h: 1e-6", 3, /GB of memory.*h is defined on line 2/],
  ["[[0, 0], [2, 1]]", "[0, 2]", 3, /two corners/],
  ["box: [[0, 0], [2, 1]]", "shape: disc", 3, /as in { type: /],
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
  ["time:", "horizon: 1\ntime:", 11, /given twice/],
  ["time:", "version: 2\ntime:", 11, /update npde/],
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

test("a case reads the same however it was saved", async () => {
  const forms = [
    JSON.stringify(parse(plate), null, "\t"),
    Buffer.from(`\ufeff${plate.replaceAll("\n", "\r\n")}`),
    Buffer.from(`\ufeff${plate}`, "utf16le"),
    plate.replaceAll(" ", "\u00a0"),
    `---\n${plate}probes:\n  # none yet\n`,
  ];
  for (const form of forms) {
    expect(await loadCase(form, { threads: 1 })).toMatchObject({ points: 200, time: { end: 0.1 } });
  }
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
