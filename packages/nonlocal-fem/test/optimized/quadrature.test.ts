import { errorNorms, fittedOrder, functionSpace } from "@np/core/elements";
import { SparseCholesky } from "@np/core/sparse";
import { expect, test } from "vitest";
import { ballRule, nonlocalDiffusion, prepareNonlocalDiffusion } from "../../src/index.js";
import { unitBox as perturbedBox } from "../../verification/optimized-quadrature/unit-box.js";
import { bent, linear, nodalError, onLayer, refusal, unitBox } from "../meshes.js";

test.each([
  [1, "round", 3 / 2, 1],
  [2, "round", 4 / Math.PI, 3 / Math.PI],
  [2, "square", 3 / 4, 9 / 16],
  [3, "round", 15 / (4 * Math.PI), 3 / Math.PI],
])(
  "in %dD on the %s ball, weights are positive and second moments exact",
  (dimension, ball, constant, rational) => {
    const horizon = 0.003;
    const kernels = {
      constant: () => constant / horizon ** (dimension + 2),
      rational: (z) =>
        rational /
        horizon ** (dimension + 1) /
        (ball === "round" ? Math.hypot(...z) : Math.max(...z.map(Math.abs))),
    };
    for (const [kernel, gamma] of Object.entries(kernels)) {
      for (const rule of ["centred", "least-norm"]) {
        const { points, weights } = ballRule({ dimension, horizon, kernel, ball, weights: rule });
        expect(Math.min(...weights)).toBeGreaterThan(0);
        for (let k = 0; k < dimension ** 2; k++) {
          const [i, j] = [k % dimension, Math.floor(k / dimension)];
          const moment = weights.reduce((sum, weight, p) => {
            const z = points.slice(p * dimension, (p + 1) * dimension);
            return sum + weight * gamma(z) * z[i] * z[j];
          }, 0);
          expect(moment).toBeCloseTo(+(i === j), 12);
        }
      }
    }
  },
);

test.each([
  ["line2", 1],
  ["line2", 7],
  ["tri3", 4],
  ["quad4", 4],
  ["hex8", 2],
])("a plane is exact on a grid of %s with %d outer points", (element, outerPoints) => {
  const method = { name: "optimized", outerPoints, operator: "matrix" };
  const solution = nonlocalDiffusion({
    domain: unitBox(element, 4),
    horizon: 0.5,
    method,
    boundary: onLayer(linear),
  });
  expect(nodalError(solution, linear)).toBeLessThan(1e-11);
});

test.each([1, 2, 3])("the split rule passes the patch test on an uneven grid in %dD", (dim) => {
  const domain = perturbedBox({ dim, cells: 4, m: 1, perturbation: 0.3 });
  const method = { name: "optimized", outerPoints: "split", pointsPerRadius: 2 };
  const solution = nonlocalDiffusion({ domain, horizon: 0.25, method, boundary: onLayer(linear) });
  expect(nodalError(solution, linear)).toBeLessThan(1e-11);
});

test("a perturbation of half a cell is refused", () => {
  expect(refusal(() => perturbedBox({ dim: 1, cells: 4, m: 1, perturbation: 0.5 }))).toMatch(
    /half a cell/,
  );
});

test("the free block is positive definite on a bent mesh", () => {
  const { matrix } = prepareNonlocalDiffusion({
    domain: bent(unitBox("quad4", 8)),
    horizon: 0.25,
    method: "optimized",
  }).system();
  expect(() => new SparseCholesky(matrix).factor()).not.toThrow();
});

test.each([
  ["line2", "constant", 3 / 5],
  ["line2", "rational", 1 / 2],
  ["quad4", "constant", 1 / 2],
  ["tri3", "rational", 9 / 20],
])(
  "by default %s with the %s kernel converges under a fixed horizon",
  (element, kernel, fourthMoment) => {
    const exact = ([x]) => x ** 4;
    const source = ([x]) => -12 * x * x - 2 * fourthMoment * 0.25 ** 2;
    const errors = [8, 16, 32, 64].map((cells) => {
      const domain = unitBox(element, cells);
      const { fields } = nonlocalDiffusion({
        domain,
        horizon: 0.25,
        kernel,
        method: "optimized",
        source,
        boundary: onLayer(exact),
      });
      return errorNorms(functionSpace(domain), fields.u.values, { exact }).l2;
    });
    expect(fittedOrder(errors)).toBeGreaterThan(1.85);
  },
);

const prepare = (method, more = {}) =>
  prepareNonlocalDiffusion({
    domain: unitBox("quad4", 10),
    horizon: 0.4,
    method: { name: "optimized", ...method },
    ...more,
  });

test("a shorter extension breaks the patch test in 2D, by less the longer it is", () => {
  const more = { domain: unitBox("quad4", 5), horizon: 0.2, boundary: onLayer(linear) };
  const errors = [0, 0.1, 0.2].map((extension) =>
    nodalError(prepare({ extension }, more).solve(), linear),
  );
  expect(errors[0]).toBeGreaterThan(errors[1]);
  expect(errors[1]).toBeGreaterThan(1e-6);
  expect(errors[2]).toBeLessThan(1e-11);
});

test.each([
  [{ pointsPerRadius: 0 }, {}, /^method.pointsPerRadius: is 0/],
  [{ pointsPerRadius: 1 }, {}, /^method.pointsPerRadius: is too few.* at least 4/],
  [{ pointsPerRadius: 1e5 }, {}, /^method.pointsPerRadius: a ball .* would need about/],
  [{ extension: -0.1 }, {}, /^method.extension/],
  [{ extension: 0.41 }, {}, /^method.extension: is 0.41; give from 0 to the horizon/],
  [{ weights: "equal" }, {}, /^method.weights/],
  [
    { outerPoints: "split" },
    { domain: unitBox("tri3", 10) },
    /^method.outerPoints: split needs a grid/,
  ],
  [{}, { domain: unitBox("quad8", 10) }, /^method: optimized takes first-order cells/],
  [
    { pointsPerRadius: 2 },
    { kernel: (r) => +(r < 0.1) },
    /^method.pointsPerRadius: leaves no point/,
  ],
])("refuses %j", (method, more, message) => {
  expect(refusal(() => prepare(method, more))).toMatch(message);
});

test.each([
  [{ pointsPerRadius: 3 }, {}, /stability is not assured/],
  [{ extension: 0 }, {}, /lowers the order/],
  [{ outerPoints: 2 }, { domain: bent(unitBox("quad4", 10)) }, /not uniform/],
  [{ weights: "least-norm" }, {}, /fixed horizon/],
  [{ weights: "least-norm" }, { horizon: 0.2, kernel: (r) => +(r < 0.15) }, /not positive/],
])("warns of %j", (method, more, message) => {
  expect(prepare(method, more).warnings).toEqual([expect.stringMatching(message)]);
});
