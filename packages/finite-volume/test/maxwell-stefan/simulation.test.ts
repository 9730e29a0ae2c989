import { run } from "@np/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { maxwellStefan } from "../../src/index.js";
import {
  boxOf,
  breaches,
  errorOf,
  gap,
  march,
  randomNumbers,
  valuesOf,
} from "../mixture/helpers.js";

const NAMES = ["A", "B", "C", "D", "E"];
const pairsOf = (species, diffusivity) =>
  species.flatMap((a, i) => species.slice(0, i).map((b) => [a, b, diffusivity()]));
const diffusivities = [
  ["A", "B", 0.833],
  ["A", "C", 0.68],
  ["B", "C", 0.168],
];
const bump = (x) => 0.4 + 0.3 * Math.cos(Math.PI * x[0]) * Math.cos(2 * (x[1] ?? 0));
const gases = (changes = {}) =>
  maxwellStefan({
    species: ["A", "B", "C"],
    diffusivities,
    domain: boxOf([12, 9]),
    initial: { A: bump, B: 0.2, C: (x) => 0.8 - bump(x) },
    threads: 1,
    ...changes,
  });

test("positivity, sums, masses and the energy law hold for random data and steps over six decades", () => {
  const problems = fc.record({
    seed: fc.nat(),
    cells: fc.constantFrom([17], [6, 7], [4, 3, 5]),
    periodic: fc.constantFrom(true, false, ["x"]),
    count: fc.integer({ min: 2, max: 5 }),
    empty: fc.boolean(),
    totalDensity: fc.constantFrom("normalize", "given"),
    mobility: fc.constantFrom("predicted", "lagged"),
    decade: fc.integer({ min: -5, max: 1 }),
  });
  const holds = ({ seed, cells, periodic, count, empty, totalDensity, mobility, decade }) => {
    const [random, species] = [randomNumbers(seed), NAMES.slice(0, count)];
    const rough = (i) => () => (empty && i > 0 && random() < 0.4 ? 0 : 10 ** (-2 * random()));
    const simulation = maxwellStefan({
      species,
      diffusivities: pairsOf(species, () => 10 ** (-2 * random())),
      domain: boxOf(cells, periodic),
      initial: Object.fromEntries(species.map((name, i) => [name, rough(i)])),
      totalDensity,
      method: { mobility },
      threads: 1,
    });
    for (let k = 0; k < 3; k++) {
      const before = simulation.diagnostics().energy;
      const { energy, dissipation } = march(simulation, 10 ** decade, 1).diagnostics();
      expect(dissipation).toBeGreaterThan(-1e-13);
      expect(energy + dissipation - before).toBeLessThan(1e-11);
    }
    const found = simulation.diagnostics();
    expect(breaches(simulation)).toEqual([]);
    expect(found.minLowest).toBeGreaterThan(0);
    for (const name of ["sum", ...species.map((one) => `mass.${one}`)])
      expect(found[`${name}Drift`]).toBeLessThan(1e-11);
  };
  fc.assert(fc.property(problems, holds), { seed: 5, numRuns: 100, endOnFailure: true });
});

test.each(["predicted", "lagged"])(
  "the %s fluxes sum to zero, and solve the Maxwell-Stefan relations",
  (mobility) => {
    const simulation = march(gases({ domain: boxOf([200]), method: { mobility } }), 0.02, 2);
    const [x, flux] = ["", "flux."].map((prefix) => (name) => valuesOf(simulation, prefix + name));
    const [face, mean] = [70, (name) => (x(name)[70] + x(name)[71]) / 2];
    expect(flux("A")[face] + flux("B")[face] + flux("C")[face]).toBeCloseTo(0, 14);
    for (const name of ["A", "B", "C"]) {
      const friction = diffusivities
        .filter((pair) => pair.includes(name))
        .map(
          ([a, b, d]) =>
            ((a === name ? 1 : -1) * (mean(b) * flux(a)[face] - mean(a) * flux(b)[face])) / d,
        );
      expect(friction[0] + friction[1]).toBeCloseTo(-200 * (x(name)[face + 1] - x(name)[face]), 4);
      expect(valuesOf(simulation, `velocity.${name}`)[face]).toBeCloseTo(
        flux(name)[face] / mean(name),
        12,
      );
    }
  },
);

test("reordering the species only reorders the result, and a matrix is the same as pairs", () => {
  const matrix = [
    [0, 0.68, 0.168],
    [0.68, -1, 0.833],
    [0.168, 0.833, NaN],
  ];
  const [first, second] = [
    gases(),
    gases({ species: ["C", "A", "B"], diffusivities: { matrix } }),
  ].map((one) => valuesOf(march(one, 0.1, 3), "B"));
  expect(gap(first, second)).toBeLessThan(1e-12);
});

test("a uniform state is a fixed point", () => {
  const simulation = march(gases({ initial: { A: 0.5, B: 0.2, C: 0.3 } }), 30, 3);
  expect(errorOf(simulation, "B", () => 0.2)).toBeLessThan(1e-15);
  expect(Math.max(...valuesOf(simulation, "uphill.B"))).toBe(0);
});

test.each([1, 2, 3])(
  "equal diffusivities give the heat equation in %iD, at second order in space",
  (dimension) => {
    const mode = (x) =>
      x.reduce((product, c, a) => product * Math.cos((Math.PI * c) / (1 + a / 2)), 0.1);
    const rate = [1, 1.5, 2]
      .slice(0, dimension)
      .reduce((sum, side) => sum + (Math.PI / side) ** 2, 0);
    const [coarse, fine] = [6, 12].map((n) => {
      const simulation = gases({
        diffusivities: pairsOf(["A", "B", "C"], () => 0.5),
        domain: boxOf(new Array(dimension).fill(n)),
        initial: { A: (x) => 0.3 + mode(x), B: (x) => 0.2 + mode(x), C: (x) => 0.5 - 2 * mode(x) },
      });
      return errorOf(
        march(simulation, 0.1, (n * n) / 6),
        "A",
        (x) => 0.3 + Math.exp(-0.05 * rate) * mode(x),
      );
    });
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 0.5);
  },
);

test("walls give the numbers of a mirrored period, and a second axis changes nothing", () => {
  const initial = { A: ([x]) => bump([x]), B: 0.2, C: ([x]) => 0.8 - bump([x]) };
  const domains = [boxOf([10]), { box: [[0], [2]], cells: [20], periodic: true }, boxOf([10, 4])];
  const [walled, ...others] = domains.map((domain) => march(gases({ domain, initial }), 0.1, 4));
  for (const other of others)
    expect(gap(valuesOf(walled, "B"), valuesOf(other, "B"))).toBeLessThan(1e-12);
  const across = valuesOf(others[1], "flux.B").filter((_, k) => k % 2 === 0);
  expect(gap(valuesOf(walled, "flux.B"), across)).toBeLessThan(1e-11);
});

test("error control finds the same answer in other units", async () => {
  const plain = gases({ domain: boxOf([20]) });
  const scaled = gases({
    domain: { box: [[0], [1e-3]], cells: [20] },
    diffusivities: diffusivities.map(([a, b, d]) => [a, b, d * 1e-10]),
    initial: { A: ([x]) => bump([1e3 * x]), B: 0.2, C: ([x]) => 0.8 - bump([1e3 * x]) },
  });
  await Promise.all([run(plain, { end: 0.2 }), run(scaled, { end: 2e3 })]);
  expect(gap(valuesOf(plain, "B"), valuesOf(scaled, "B"))).toBeLessThan(1e-10);
  expect(
    gap(valuesOf(plain, "B"), valuesOf(march(gases({ domain: boxOf([20]) }), 0.2, 2000), "B")),
  ).toBeLessThan(5e-4);
});

test("a restored run continues to the same bits, on any number of threads", () => {
  const [first, second] = [1, 3].map((threads) => gases({ threads, domain: boxOf([100, 90]) }));
  second.restore(march(first, 1e-4, 1).save());
  second.snapshot(["flux.A"]);
  expect(gap(march(second, 1e-4, 1).save().densities, march(first, 1e-4, 1).save().densities)).toBe(
    0,
  );
});

test.each([
  [{ species: ["A"] }, /species: give a list of at least 2/],
  [{ diffusivities: diffusivities.slice(1) }, /the pair A, B is missing/],
  [{ diffusivities: [...diffusivities, ["B", "A", 1]] }, /already have 0.833/],
  [{ diffusivities: [["A", "B", 0]] }, /diffusivities\[0\]\[2\]: is 0/],
  [{ diffusivities: [["A", "B", Infinity]] }, /is Infinity/],
  [{ diffusivities: [["A", "X", 1]] }, /"X" is not known/],
  [
    {
      diffusivities: {
        matrix: [
          [0, 1, 1],
          [2, 0, 1],
          [1, 1, 0],
        ],
      },
    },
    /matrix\[1\]\[0\]/,
  ],
  [{ initial: { A: 1.1, B: -0.1 } }, /initial.B: is -0.1/],
  [{ initial: { A: 0.5, B: 0.5000001 } }, /sum to 1.0000001/],
  [{ initial: {}, totalDensity: "given" }, /vacuum/],
  [{ area: 2 }, /area: has no meaning in 2D; give thickness/],
  [{ thickness: 0 }, /thickness: falls to 0/],
  [{ thickness: (_, t) => 1 + t }, /cannot change in time/],
  [{ domain: boxOf([4000, 4000]) }, /memory/],
])("refuses %j", (changes, message) => {
  expect(() => gases(changes)).toThrow(message);
});

test("reports zeros, an absent species and a lagging front", () => {
  const initial = { A: ([x]) => Number(x < 0.5), B: ([x]) => Number(x >= 0.5) };
  const simulation = march(gases({ initial, method: { mobility: "lagged" } }), 0.1, 1);
  expect(simulation.warnings).toEqual(
    [/no C anywhere/, /zeros in A, B/, /fronts lag/].map((text) => expect.stringMatching(text)),
  );
  expect(Math.max(...valuesOf(simulation, "C"), ...valuesOf(simulation, "flux.C"))).toBe(0);
  expect(() => simulation.step(-1)).toThrow(/positive/);
  expect(march(gases({ initial: { A: 1 } }), 1, 1).diagnostics().min).toBe(1);
});
