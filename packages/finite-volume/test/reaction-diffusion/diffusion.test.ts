import { expect, test } from "vitest";
import { reactionDiffusion } from "../../src/index.js";
import { boxOf, errorOf, march, randomNumbers, valuesOf } from "../mixture/helpers.js";

const diffusing = (domain, D, A, method = {}) =>
  reactionDiffusion({
    species: ["A"],
    diffusivities: { A: D },
    domain,
    initial: { A },
    method,
    threads: 1,
  });

const domains = [boxOf([400]), boxOf([5], true), boxOf([150, 9], ["x"]), boxOf([9, 120, 5], ["y"])];

test.each(domains)(
  "a mode on $cells decays by the Laplacian's symbol, summed or transformed",
  (domain) => {
    const sides = domain.box[1];
    const waves = sides.map((side) => (2 * Math.PI) / side);
    const mode = (x) => waves.reduce((product, k, a) => product * Math.cos(k * x[a]), 1);
    const symbol = waves.reduce(
      (sum, k, a) =>
        sum +
        ((2 * domain.cells[a] * Math.sin((k * sides[a]) / domain.cells[a] / 2)) / sides[a]) ** 2,
      0,
    );
    for (const t of [1e-9, 1e-5, 1e-2, 10]) {
      const simulation = march(
        diffusing(domain, 1, (x) => 2 + mode(x)),
        t,
        1,
      );
      expect(errorOf(simulation, "A", (x) => 2 + Math.exp(-symbol * t) * mode(x))).toBeLessThan(
        1e-13,
      );
    }
  },
);

test.each([
  [[16], 0.01],
  [[300, 12], 0.02],
  [[300, 4], 1e-3],
])("the gaussian scheme on %j decays a mode at its true rate", (cells, t) => {
  const mode = ([x]) => Math.cos(2 * Math.PI * x);
  const simulation = march(
    diffusing(boxOf(cells), 1, (x) => 2 + mode(x), { diffusion: "gaussian" }),
    t,
    1,
  );
  expect(
    errorOf(simulation, "A", (x) => 2 + Math.exp(-4 * Math.PI ** 2 * t) * mode(x)),
  ).toBeLessThan(1e-13);
});

test.each(["exponential", "gaussian"])(
  "the %s step stays within its input's extremes, and spreads by 2Dt",
  (diffusion) => {
    for (const t of [1e-30, 1e-8, 1e-6, 1e-5, 1e-4, 2e-3]) {
      const random = randomNumbers(3);
      const rough = diffusing(boxOf([200, 3]), 1, () => Number(random() < 0.1), { diffusion });
      const before = rough.diagnostics();
      const { min, max } = march(rough, t, 1).diagnostics();
      expect(min >= before.min && max <= before.max).toBe(true);
      if (t < 1e-20) continue;
      const spike = march(
        diffusing(boxOf([200], true), 1, ([x]) => Number(x === 0.5), { diffusion }),
        t / 2,
        1,
      );
      const variance = valuesOf(spike, "A").reduce(
        (sum, c, i) => sum + c * (i / 200 - 0.5) ** 2,
        0,
      );
      expect(variance / t).toBeCloseTo(1, 8);
    }
  },
);

test("a wide step leaves no rounding in an empty region", () => {
  const simulation = march(
    diffusing(boxOf([2000]), 1, ([x]) => Number(x < 0.1)),
    5e-5,
    1,
  );
  expect(valuesOf(simulation, "A")[1000]).toBeLessThan(1e-50);
});

test.each([1, 2, 3])("implicit diffusion is second order in %iD", (dimension) => {
  const mode = (x) =>
    x.reduce((product, c, a) => product * Math.cos((Math.PI * c) / (1 + a / 2)), 1);
  const rate = [1, 1.5, 2]
    .slice(0, dimension)
    .reduce((sum, side) => sum + (Math.PI / side) ** 2, 0);
  // D = 2t spreads as far by t = 0.3 as D = 1 does by 0.09.
  const [coarse, fine] = [8, 16].map((n) => {
    const simulation = diffusing(
      boxOf(new Array(dimension).fill(n)),
      (_c, _x, t) => 2 * t,
      (x) => 2 + mode(x),
    );
    return errorOf(march(simulation, 0.3, n), "A", (x) => 2 + Math.exp(-0.09 * rate) * mode(x));
  });
  expect(Math.log2(coarse / fine)).toBeCloseTo(2, 0.5);
});

test("a degenerate diffusivity moves Barenblatt's front into an empty region", () => {
  const exact =
    (t) =>
    ([x]) =>
      Math.max(0, 0.01 - (x * x) / (12 * t ** (2 / 3))) / t ** (1 / 3);
  const simulation = march(
    diffusing(boxOf([200]), (c) => 2 * c, exact(1)),
    7,
    200,
  );
  expect(errorOf(simulation, "A", exact(8))).toBeLessThan(0.01 * exact(8)([0]));
  expect(simulation.diagnostics().massDrift).toBeLessThan(1e-11);
});
