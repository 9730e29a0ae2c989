import { errorNorms, fittedOrder, functionSpace } from "@np/core/elements";
import { expect, test } from "vitest";
import { nonlocalDiffusion, prepareNonlocalDiffusion } from "../../src/index.js";
import { cutOff, mollify } from "../../src/mollified/kernel.js";
import { quinticRule } from "../../src/domain/rules.js";
import { readKernel } from "../../src/problem/kernel.js";
import { linear, nodalError, onLayer, refusal, unitBox } from "../meshes.js";

test("the cut-off runs from 0 through ½ to 1", () => {
  expect([-1 + 1e-9, 0, 1 - 1e-9].map(cutOff)).toEqual(
    [0, 0.5, 1].map((value) => expect.closeTo(value, 14)),
  );
});

test("the constant kernel has the closed forms of its factor", () => {
  const [delta, e, kappa] = [0.2, 0.25, 3];
  const factors = [
    (3 * kappa) / (2 * delta ** 3) / (1 + (3 * e) / 11),
    (4 * kappa) / (Math.PI * delta ** 4) / (1 + (6 * e) / 11 + (3 * e * e) / 143),
    (15 * kappa) / (4 * Math.PI * delta ** 5) / (1 + (10 * e) / 11 + (15 * e * e) / 143),
  ];
  factors.forEach((factor, k) => {
    const kernel = mollify(readKernel({ horizon: delta, diffusivity: kappa }, k + 1), 0.1);
    expect(kernel.at(0) / factor).toBeCloseTo(1, 12);
  });
});

test("any shape keeps its second moment", () => {
  const { at } = mollify(
    readKernel({ horizon: 2, kernel: (r) => Math.sin(r) / r, diffusivity: 7 }, 2),
    0.5,
  );
  const radii = Array.from({ length: 50_000 }, (_, k) => (k + 0.5) * 5e-5);
  expect(radii.reduce((sum, r) => sum + Math.PI * at(r) * r ** 3 * 5e-5, 0)).toBeCloseTo(7, 7);
});

test("a shape with a jump is scaled as exactly as a smooth one", () => {
  const { factor } = readKernel({ horizon: 1, kernel: (r) => (r < 0.37 ? 1 : 0.1) }, 1);
  expect((factor * 2 * (0.1 + 0.9 * 0.37 ** 3)) / 3).toBeCloseTo(1, 12);
});

test("the rule on tetrahedra is exact to degree 5", () => {
  const { points, weights } = quinticRule("tet10");
  const factorial = (n) => (n ? n * factorial(n - 1) : 1);
  for (const [a, b, c] of [
    [0, 0, 0],
    [2, 0, 0],
    [1, 1, 1],
    [0, 4, 0],
    [2, 2, 1],
    [0, 0, 5],
    [3, 1, 1],
  ]) {
    const sum = weights.reduce(
      (s, w, q) => s + w * points[3 * q] ** a * points[3 * q + 1] ** b * points[3 * q + 2] ** c,
      0,
    );
    expect(sum).toBeCloseTo(
      (factorial(a) * factorial(b) * factorial(c)) / factorial(a + b + c + 3),
      15,
    );
  }
});

test.each([
  "line2",
  "line3",
  "tri3",
  "tri6",
  "quad4",
  "quad8",
  "quad9",
  "tet4",
  "tet10",
  "hex8",
  "hex20",
])("a plane is exact on a grid of %s", (element) => {
  const domain = unitBox(element, 3);
  const solution = nonlocalDiffusion({ domain, horizon: 0.4, boundary: onLayer(linear) });
  expect(nodalError(solution, linear)).toBeLessThan(1e-10);
});

test.each([
  ["tri3", 2],
  ["quad8", 3],
])("with width and levels left out, %s is of order %d under a fixed horizon", (element, order) => {
  // For η = 1 − (r/δ)² in 2D, ∫γ z₁⁴ = 3δ²/8.
  const exact = ([x, y]) => x ** 4 + y ** 4;
  const source = ([x, y]) => -12 * (x * x + y * y) - 1.5 * 0.25 ** 2;
  const kernel = (r) => 1 - (r / 0.25) ** 2;
  const errors = [8, 16, 32].map((cells) => {
    const domain = unitBox(element, cells);
    const { fields } = nonlocalDiffusion({
      domain,
      horizon: 0.25,
      kernel,
      source,
      boundary: onLayer(exact),
    });
    return errorNorms(functionSpace(domain), fields.u.values, { exact }).l2;
  });
  expect(fittedOrder(errors)).toBeGreaterThan(order - 0.2);
});

test.each([
  ["line2", 10, 0.002],
  ["tri3", 4, 0.025],
])("%s cells far longer than the horizon give the local solution", (element, cells, horizon) => {
  const exact = ([x]) => x * x;
  const domain = unitBox(element, cells);
  const { fields } = nonlocalDiffusion({ domain, horizon, source: -2, boundary: onLayer(exact) });
  // The nodal interpolant of x² errs by h²/√30.
  const { l2 } = errorNorms(functionSpace(domain), fields.u.values, { exact });
  expect(l2 * Math.sqrt(30) * cells ** 2).toBeCloseTo(1, 1);
});

const prepare = (method, more = {}) =>
  prepareNonlocalDiffusion({
    domain: unitBox("quad4", 10),
    horizon: 0.2,
    method: { name: "mollified", ...method },
    ...more,
  });

test.each([
  [{ width: 0 }, {}, /^method.width: is 0/],
  [{ width: 0.2 }, {}, /^method.width: is not below the horizon/],
  [{ form: "rows" }, { horizon: 0.01 }, /^method.form: rows loses the coupling/],
  [{ minLevels: 0 }, {}, /^method.minLevels/],
  [{ minLevels: 3, levels: 2 }, {}, /^method.levels: is 2; .* at least 3/],
  [{ levels: 15 }, {}, /^method.levels: a rule of 15 levels would need about/],
  [{}, { horizon: 1e-4 }, /^horizon: .* far below cells of 0.1, so check its unit/],
  [{ pointsPerRadius: 4 }, {}, /^method.pointsPerRadius: is for the method "optimized"/],
  [{}, { kernel: "rational" }, /^kernel: is singular at r = 0/],
  [{}, { kernel: (r) => r ** -0.5 }, /^kernel: is singular at r = 0/],
  [{}, { ball: "square" }, /^ball: is for the optimized method/],
])("refuses %j %j", (method, more, message) => {
  expect(refusal(() => prepare(method, more))).toMatch(message);
});

test.each([
  [{ width: 0.01, levels: 2 }, {}, /5 times the width/],
  [{}, { horizon: 0.09 }, /larger than the horizon/],
  [{ levels: 8 }, {}, /8 levels .* 2D/],
  [{ levels: 6 }, { domain: unitBox("hex8", 5) }, /6 levels .* 3D/],
])("warns of %j", (method, more, message) => {
  expect(prepare(method, more).warnings).toEqual([expect.stringMatching(message)]);
});
