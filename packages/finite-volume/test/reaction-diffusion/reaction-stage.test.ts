import { run } from "@np/core";
import { dense, DenseLu } from "@np/core/dense";
import { Newton } from "@np/core/newton";
import { expect, test } from "vitest";
import { reactionDiffusion } from "../../src/index.js";
import { breaches, gap, march } from "../mixture/helpers.js";

const amounts = (simulation, species) =>
  species.map((name) => simulation.diagnostics()[`mass.${name}`]);
const monomial = (c, powers) => c.reduce((product, value, i) => product * value ** powers[i], 1);

/** Solves c = a + σ R(c) with a Jacobian by differences. */
function solveStage(a, guess, sides, extent): number[] {
  const jacobian = dense(a.length, a.length);
  const lu = new DenseLu(jacobian);
  const miss = (c) =>
    a.map((start, i) =>
      sides.reduce((sum, side) => sum - (side[1][i] - side[0][i]) * extent(side, c), c[i] - start),
    );
  const c = Float64Array.from(guess);
  new Newton({
    size: a.length,
    residual: (out, x) => out.set(miss(x)),
    linearise(x) {
      x.forEach((_, j) =>
        miss(x.map((v, k) => (k === j ? v + 1e-7 : v))).forEach(
          (f, i) => (jacobian.value[i * a.length + j] = (f - miss(x)[i]) / 1e-7),
        ),
      );
      lu.factor();
    },
    solve: lu.solve,
  }).solve(c);
  return [...c];
}

test.each([1, 2, 3])(
  "the kernel solves the variational stage as it is written, for %i reactions",
  (count) => {
    const all = [
      ["A + 2 B <=> 3 B", [1, 2], [0, 3], 1, 0.3],
      ["2 A <=> 0.5 B", [2, 0], [0, 0.5], 0.7, 2],
      ["B <=> 0", [0, 1], [0, 0], 0.4, 0.2],
    ].slice(0, count);
    const [a, tau, sides] = [[1.3, 0.6], 0.1, all.map(([, ...side]) => side)];
    const extent =
      (state, mu) =>
      ([left, right, forward, backward], c) => {
        const affinity = left.reduce(
          (sum, alpha, i) => sum + (right[i] - alpha) * mu(c[i], a[i]),
          Math.log(backward / forward),
        );
        return tau * backward * monomial(state, right) * Math.expm1(-affinity);
      };
    const guess = solveStage(a, a, sides, extent(a, Math.log));
    const mu = (c, from) =>
      (c * Math.log(c) - from * Math.log(from)) / (c - from) - 1 + (tau / 2) * Math.log(c / from);
    const exact = solveStage(
      a,
      guess,
      sides,
      extent(
        a.map((c, i) => (c + guess[i]) / 2),
        mu,
      ),
    );
    const simulation = reactionDiffusion({
      species: ["A", "B"],
      reactions: all.map(([equation, , , forward, backward]) => ({ equation, forward, backward })),
      initial: { A: a[0], B: a[1] },
      method: { reaction: "variational", timeScale: 2 },
    });
    expect(gap(amounts(march(simulation, tau, 1), ["A", "B"]), exact)).toBeLessThan(1e-7);
  },
);

const exactly = {
  "a product that starts at zero": [
    { reactions: [{ equation: "A <=> B", forward: 2, backward: 1 }] },
    (1 + 2 * Math.exp(-3)) / 3,
  ],
  "an irreversible dimerisation": [{ reactions: [{ equation: "2 A -> B", forward: 1 }] }, 1 / 3],
  "a feed": [{ feed: { rate: 2, concentrations: { A: 3 } } }, 3 - 2 * Math.exp(-2)],
  "a rate that changes in time": [
    { reactions: [{ equation: "A -> B", forward: (_, t) => 3 * t * t }] },
    Math.exp(-1),
  ],
  "an order of one half": [{ reactions: [{ equation: "0.5 A -> B", forward: 1 }] }, 0.75 ** 2],
};

test.each(Object.keys(exactly).flatMap((name) => [1, 2, 3].map((order) => [name, order])))(
  "%s converges at order %i",
  (name, order) => {
    const [keys, exact] = exactly[name];
    const [coarse, fine] = [50, 100].map((steps) => {
      const simulation = reactionDiffusion({
        species: ["A", "B"],
        initial: { A: 1 },
        method: { timeOrder: order },
        ...keys,
      });
      return Math.abs(amounts(march(simulation, 1, steps), ["A"])[0] - exact);
    });
    expect(Math.log2(coarse / fine)).toBeGreaterThan(order - 0.2);
  },
);

test("error control takes Robertson's stiff kinetics to its known values", async () => {
  const species = ["A", "B", "C"];
  const simulation = reactionDiffusion({
    species,
    reactions: [
      { equation: "A -> B", forward: 0.04 },
      { equation: "2 B -> B + C", forward: 3e7 },
      { equation: "B + C -> A + C", forward: 1e4 },
    ],
    initial: { A: 1 },
  });
  const { steps } = await run(simulation, { end: 40 });
  // By scipy's Radau at a tolerance of 1e-12.
  const exact = [0.7158270687, 9.185534765e-6, 0.2841637457];
  amounts(simulation, species).forEach((c, i) =>
    expect(Math.abs(c / exact[i] - 1)).toBeLessThan(2e-3),
  );
  expect(steps).toBeLessThan(1000);
  expect(breaches(simulation)).toEqual([]);
});

test("an autocatalyst that is absent never ignites", () => {
  const reactions = [{ equation: "A + B -> 2 B", forward: 1 }];
  const simulation = reactionDiffusion({ species: ["A", "B"], reactions, initial: { A: 1 } });
  expect(amounts(march(simulation, 500, 1000), ["B"])[0]).toBeLessThan(1e-50);
});

test("kinetics that blow up fail, and give no result", async () => {
  const reactions = [{ equation: "2 A -> 3 A", forward: 1 }];
  const simulation = reactionDiffusion({ species: ["A"], reactions, initial: { A: 1 } });
  await expect(run(simulation, { end: 2 })).rejects.toMatchObject({ name: "SolveError" });
  expect(simulation.time).toBeCloseTo(1, 2);
});
