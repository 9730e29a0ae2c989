import { meshDisc } from "@np/core/generators";
import { multiply } from "@np/core/sparse";
import { expect, test } from "vitest";
import { nonlocalDiffusion, prepareNonlocalDiffusion } from "../src/index.js";
import { onLayer, refusal, relativeGap, square, unitBox } from "./meshes.js";

test.each(["mollified", "optimized"])("%s gives the same answer in other units", (method) => {
  const disc = meshDisc({ centre: [0.3, 0], radius: 1, spacing: 0.23 });
  const [metres, microns] = [1, 1e6].map((unit) => {
    const domain = { ...disc, coordinates: disc.coordinates.map((x) => unit * x) };
    const data = { source: 1e-9, boundary: onLayer((x) => (1e-9 * x[0]) / unit) };
    const kernel = (r) => 2 - r / unit;
    return nonlocalDiffusion({
      domain,
      horizon: 0.5 * unit,
      kernel,
      diffusivity: unit ** 2,
      method,
      ...data,
    }).fields.u.values;
  });
  expect(relativeGap(microns, metres)).toBeLessThan(1e-9);
});

test("the solution solves the system that is handed out", () => {
  const problem = prepareNonlocalDiffusion({
    domain: unitBox("tri6", 5),
    horizon: 0.3,
    source: 2,
    boundary: onLayer(square),
  });
  const { values } = problem.solve();
  const { matrix, load } = problem.system();
  const product = new Float64Array(load.length);
  multiply(
    product,
    matrix,
    Float64Array.from(problem.free, (point) => values[point]),
  );
  expect(relativeGap(product, load)).toBeLessThan(1e-10);
});

test("a kernel that is not normalised sets the diffusivity", () => {
  const shared = { domain: unitBox("quad4", 8), horizon: 0.25, source: 1, method: "optimized" };
  // ∫ 3 r^-2.5 z₁² over the disc.
  const diffusivity = (3 * Math.PI * 0.25 ** 1.5) / 1.5;
  const raw = nonlocalDiffusion({ ...shared, kernel: (r) => 3 * r ** -2.5, normalize: false });
  const scaled = nonlocalDiffusion({ ...shared, kernel: (r) => r ** -2.5, diffusivity });
  expect(relativeGap(raw.values, scaled.values)).toBeLessThan(1e-9);
});

test.each(["mollified", "optimized"])(
  "with δ = 2h, %s takes no more iterations on a finer mesh",
  (method) => {
    const [coarse, fine] = [24, 72].map(
      (cells) =>
        nonlocalDiffusion({
          domain: unitBox("quad4", cells),
          horizon: 2 / cells,
          source: 1,
          method,
        }).diagnostics.iterations,
    );
    expect(fine).toBeLessThan(Math.min(40, coarse + 6));
  },
);

test("the method follows from the kernel", () => {
  const methods = [{}, { kernel: "rational" }, { ball: "square" }].map(
    (kernel) =>
      prepareNonlocalDiffusion({ domain: unitBox("quad4", 4), horizon: 0.5, ...kernel }).method,
  );
  expect(methods).toEqual(["mollified", "optimized", "optimized"]);
});

test.each([
  [{ horizon: 0 }, /^horizon: is 0/],
  [{ horizon: -1, method: "optimized" }, /^horizon: is -1/],
  [{ diffusivity: 0 }, /^diffusivity: is 0/],
  [{ horizons: 1 }, /^horizons: unknown key; did you mean "horizon"/],
  [{ kernel: "gaussian" }, /^kernel: "gaussian" is not known/],
  [{ kernel: (r) => 0.4 - r }, /^kernel: is -.* not negative/],
  [{ kernel: () => 0 }, /^kernel: is zero throughout/],
  [{ kernel: (r) => r ** -4, method: "optimized" }, /^kernel: is too singular/],
  [{ normalize: false }, /^normalize: is for a kernel that is a formula/],
  [{ kernel: () => 1, normalize: false, diffusivity: 2 }, /^diffusivity: follows from/],
  [{ method: "optimised" }, /^method: .* did you mean "optimized"/],
  [{ method: { name: "mollified", tolerance: 2 } }, /^method.tolerance/],
  [{ source: "1" }, /^source: is the text/],
  [{ source: NaN }, /^source: is NaN/],
  [{ source: ([x]) => Math.log(x - 0.5) }, /^source: is NaN at/],
  [{ boundary: onLayer(([x]) => Math.sqrt(x)) }, /^boundary\[0\].value: is NaN at \(-/],
  [{ boundary: [{ region: ([x]) => x > 9, value: 1 }] }, /^boundary\[0\].region: holds no point/],
  [{ boundary: [{ region: "left", value: 1 }] }, /^boundary\[0\].region: no region is called/],
  [{ threads: 0 }, /^threads/],
])("refuses %j", (change, message) => {
  expect(
    refusal(() =>
      prepareNonlocalDiffusion({ domain: unitBox("quad4", 4), horizon: 0.5, ...change }),
    ),
  ).toMatch(message);
});
