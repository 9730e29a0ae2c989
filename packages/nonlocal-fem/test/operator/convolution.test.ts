import { meshBox, meshDisc } from "@np/core/generators";
import { expect, test } from "vitest";
import { nonlocalDiffusion, prepareNonlocalDiffusion } from "../../src/index.js";
import { mixed } from "../../verification/mollified-quadrature/block.js";
import { onLayer, refusal, relativeGap, unitBox } from "../meshes.js";

const data = {
  source: (x) => Math.cos(3 * x[0]),
  boundary: onLayer((x) => Math.sin(x[0] + 2 * x.at(-1))),
};
const mollified = { name: "mollified", width: 0.12, levels: 2 };
const thin = { layer: { thickness: 0.5 } };
const oblong = meshBox({
  box: [
    [0, 0],
    [1, 0.6],
  ],
  cells: [5, 7],
  element: "tri6",
});

test.each([
  ["line3", unitBox("line3", 12), mollified, thin],
  ["quad8", unitBox("quad8", 6), mollified, {}],
  ["quad9 with a thin layer", unitBox("quad9", 10), mollified, thin],
  ["oblong tri6 with a thin layer", oblong, mollified, thin],
  [
    "a chequered mixture with a thin layer",
    mixed(0.1),
    mollified,
    { horizon: 0.4, layer: { thickness: 0.4 } },
  ],
  ["the symmetric form", unitBox("tri3", 6), { ...mollified, form: "symmetric" }, {}],
  ["a formula", unitBox("quad4", 6), mollified, { kernel: (r) => Math.exp(-4 * r) }],
  ["hex20 with a thin layer", unitBox("hex20", 2), mollified, thin],
  ["tet4 with a thin layer", unitBox("tet4", 4), { ...mollified, levels: 1 }, thin],
  [
    "a round layer",
    unitBox("quad4", 16),
    { name: "mollified", width: 0.1 },
    {
      horizon: 0.18,
      layer: { region: (x) => Math.hypot(...x.map((v) => Math.floor(16 * v) - 7.5)) > 5 },
    },
  ],
  ["optimized tri3", unitBox("tri3", 6), { name: "optimized" }, { kernel: "rational" }],
  [
    "optimized hex8",
    unitBox("hex8", 3),
    { name: "optimized", pointsPerRadius: 2 },
    { ball: "square" },
  ],
])("the FFT gives what the matrix does: %s", (_, domain, method, more) => {
  const [fft, matrix] = ["fft", "matrix"].map(
    (operator) =>
      nonlocalDiffusion({ domain, horizon: 0.5, ...data, ...more, method: { ...method, operator } })
        .values,
  );
  expect(relativeGap(fft, matrix)).toBeLessThan(1e-10);
});

test("the FFT is refused off a grid", () => {
  const domain = meshDisc({ centre: [0, 0], radius: 1, spacing: 0.2 });
  const method = { name: "mollified", operator: "fft" };
  expect(refusal(() => nonlocalDiffusion({ domain, horizon: 0.5, method }))).toMatch(
    /^method.operator: fft needs a box/,
  );
});

test("a matrix that will not fit is refused with its size, and the FFT needs none", () => {
  const options = { domain: unitBox("line2", 40_000), horizon: 0.5 };
  // 40,000 rows of 40,000 entries.
  const message = /^horizon: the matrix would need about 2\d(\.\d)? GB/;
  expect(
    refusal(() =>
      prepareNonlocalDiffusion({ ...options, method: { name: "mollified", operator: "matrix" } }),
    ),
  ).toMatch(message);
  const problem = prepareNonlocalDiffusion(options);
  expect(problem.bytes).toBeLessThan(1e8);
  expect(refusal(() => problem.system())).toMatch(message);
});

test("a horizon in the wrong units is refused before its layer is built", () => {
  for (const domain of [
    unitBox("quad4", 10),
    meshDisc({ centre: [0, 0], radius: 1, spacing: 0.1 }),
  ]) {
    expect(refusal(() => nonlocalDiffusion({ domain, horizon: 300 }))).toMatch(
      /^horizon: .* would need about/,
    );
  }
});
