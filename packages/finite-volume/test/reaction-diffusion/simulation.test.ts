import { run } from "@np/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { reactionDiffusion } from "../../src/index.js";
import { boxOf, breaches, gap, march, randomNumbers, valuesOf } from "../mixture/helpers.js";

const species = ["A", "B", "C", "D"];
// prettier-ignore
const SIDES = [
  [[1, 2, 0, 0], [0, 3, 0, 0]], [[1, 1, 0, 0], [0, 0, 1, 0]], [[0, 0, 1, 0], [0, 0, 0, 2]],
  [[0, 1, 0, 0], [0, 0, 0, 1]], [[2, 0, 0, 0], [0, 0, 1, 0]], [[1, 0, 0, 1], [0, 2, 0, 0]],
];
const text = (side) =>
  species.flatMap((name, i) => (side[i] ? [`${side[i]} ${name}`] : [])).join(" + ");

/** Random reactions in detailed balance, or irreversible ones, among rough data. */
function randomMixture({ seed, cells, periodic, count, reversible, empty, nonlinear, method }) {
  const random = randomNumbers(seed);
  const energies = species.map(() => 4 * random());
  const reactions = SIDES.slice(0, count).map(([left, right]) => {
    const forward = 10 ** (2 * random() - 1);
    const rise = energies.reduce((sum, u, i) => sum + u * (right[i] - left[i]), 0);
    const backward = reversible ? forward * Math.exp(rise) : 0;
    return { equation: `${text(left)} <=> ${text(right)}`, forward, backward };
  });
  const rough = () => (empty && random() < 0.3 ? 0 : 10 ** (-2 * random()));
  return reactionDiffusion({
    species,
    reactions,
    diffusivities: { A: nonlinear ? (c) => 0.1 * c : 0.1, B: 1, C: 0, D: 0.01 },
    domain: boxOf(cells, periodic),
    initial: { A: rough, B: rough, C: rough, D: rough },
    method,
    threads: 1,
  });
}

test("positivity, totals and the falling energy hold for random data and steps over six decades", () => {
  const problems = fc.record({
    seed: fc.nat(),
    cells: fc.constantFrom([17], [6, 7], [4, 3, 5]),
    periodic: fc.constantFrom(true, false, ["x"]),
    count: fc.integer({ min: 1, max: SIDES.length }),
    reversible: fc.boolean(),
    empty: fc.boolean(),
    nonlinear: fc.boolean(),
    method: fc.record({
      timeOrder: fc.constantFrom(1, 2, 2, 3),
      reaction: fc.constantFrom(undefined, "variational", "patankar"),
    }),
  });
  const holds = (problem, decade) => {
    const simulation = march(randomMixture(problem), 4 * 10 ** decade, 4);
    const found = simulation.diagnostics();
    expect(breaches(simulation)).toEqual([]);
    expect(found.minLowest).toBeGreaterThan(0);
    if (problem.reversible) expect(found.energyRise).toBeLessThan(1e-12);
    for (const { name } of simulation.conserved)
      expect(found[`total.${name}Drift`]).toBeLessThan(1e-11);
  };
  fc.assert(fc.property(problems, fc.integer({ min: -4, max: 2 }), holds), {
    seed: 5,
    numRuns: 150,
    endOnFailure: true,
  });
});

const edge = ([x, y]) => 0.5 * Math.tanh((Math.hypot(x - 0.5, y - 0.7) - 0.3) / 0.1);

/** Autocatalysis, in units of length, time and concentration that are L, T and C times smaller. */
const autocatalysis = (changes = {}, [L, T, C] = [1, 1, 1]) =>
  reactionDiffusion({
    species: ["U", "V"],
    reactions: [
      { equation: "U + 2 V <=> 3 V", forward: 1 / T / C ** 2, backward: 0.1 / T / C ** 2 },
    ],
    diffusivities: { U: (u) => (0.1 * u * L * L) / T / C, V: (0.05 * L * L) / T },
    domain: {
      box: [
        [0, 0],
        [L, 1.5 * L],
      ],
      cells: [12, 15],
    },
    initial: {
      U: (x) => C * (1.5 - edge(x.map((c) => c / L))),
      V: (x) => C * (1.5 + edge(x.map((c) => c / L))),
    },
    threads: 1,
    ...changes,
  });

test.each(["variational", "patankar"])(
  "the %s stage keeps each cell's total and lowers its energy",
  (reaction) => {
    for (const dt of [1e-3, 1, 1e3]) {
      const simulation = autocatalysis({ diffusivities: { U: 0, V: 0 }, method: { reaction } });
      const cells = () => {
        const [u, v] = ["U", "V"].map((name) => valuesOf(simulation, name));
        return [
          u.map((c, i) => c + v[i]),
          u.map((c, i) => c * Math.log(c) + v[i] * Math.log(0.1 * v[i])),
        ];
      };
      const [totals, energies] = cells();
      simulation.step(dt);
      expect(gap(cells()[0], totals)).toBeLessThan(1e-14);
      expect(cells()[1].every((energy, i) => energy < energies[i])).toBe(true);
    }
  },
);

test.each(["variational", "patankar"])(
  "a uniform equilibrium is a fixed point of the %s stage",
  (reaction) => {
    const simulation = march(
      autocatalysis({ initial: { U: 0.25, V: 2.5 }, method: { reaction } }),
      3,
      3,
    );
    expect(valuesOf(simulation, "U").every((u) => Math.abs(u - 0.25) < 1e-14)).toBe(true);
  },
);

test("other units give the same answer in as many steps", async () => {
  const [plain, scaled] = [autocatalysis(), autocatalysis({}, [1e-3, 1e4, 1e-6])];
  const steps = [(await run(plain, { end: 0.2 })).steps, (await run(scaled, { end: 2e3 })).steps];
  expect(steps[1]).toBe(steps[0]);
  expect(
    gap(
      valuesOf(scaled, "U").map((u) => 1e6 * u),
      valuesOf(plain, "U"),
    ),
  ).toBeLessThan(1e-9);
  expect(gap(valuesOf(plain, "U"), valuesOf(march(autocatalysis(), 0.2, 400), "U"))).toBeLessThan(
    5e-4,
  );
});

test("a restored run continues to the same bits", () => {
  const [first, second] = [0, 1].map(() => autocatalysis({ method: { timeOrder: 3 } }));
  second.restore(march(first, 0.1, 4).save());
  expect(march(second, 0.1, 3).save()).toEqual(march(first, 0.1, 3).save());
});

test("the thread count changes no bit", () => {
  const [one, three] = [1, 3].map((threads) =>
    march(autocatalysis({ threads, domain: boxOf([270, 250]) }), 1e-3, 1).save(),
  );
  expect(gap(one.concentrations, three.concentrations)).toBe(0);
});

test("a rate constant may vary in space", () => {
  const simulation = reactionDiffusion({
    species: ["A"],
    reactions: [{ equation: "A -> 0", forward: ([x]) => x }],
    diffusivities: { A: 0 },
    domain: boxOf([131], true),
    initial: { A: 1 },
  });
  const exact = Array.from({ length: 131 }, (_, i) => Math.exp(-i / 131));
  expect(gap(exact, valuesOf(march(simulation, 1, 100), "A"))).toBeLessThan(1e-5);
});
