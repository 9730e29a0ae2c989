import { run } from "@np/core";
import { expect, test } from "vitest";
import { reactionDiffusion } from "../../src/index.js";
import { growthRate } from "../../src/reaction-diffusion/growth.js";
import { valuesOf } from "../mixture/helpers.js";

// prettier-ignore
test("the growth rate is the largest real part of the eigenvalues, or 0", () => {
  expect(growthRate([[-1, 4], [1, -1]])).toBeCloseTo(1, 2);
  expect(growthRate([[1, -3], [3, 1]])).toBeCloseTo(1, 2);
  expect(growthRate([[-2, 1], [2, -1]])).toBe(0);
  expect(growthRate([[-1, 100], [0, -1]])).toBe(0);
});

test("a trace that multiplies takes over at the time of the logistic curve", async () => {
  const mixture = reactionDiffusion({
    species: ["A", "B"],
    reactions: [{ equation: "A + B -> 2 B", forward: 1 }],
    initial: { A: 1, B: 1e-12 },
  });
  await run(mixture, { end: Math.log(1e12) });
  expect(valuesOf(mixture, "B")[0]).toBeCloseTo(0.5, 2);
});

test("so does one in a small pocket, though it would die out at the mean composition", async () => {
  const mixture = reactionDiffusion({
    species: ["A", "B"],
    reactions: [
      { equation: "A + B -> 2 B", forward: 1 },
      { equation: "B -> 0", forward: 0.5 },
    ],
    diffusivities: { A: 0, B: 0 },
    domain: { box: [[0], [1]], cells: [20] },
    initial: { A: ([x]) => (x < 0.05 ? 1.5 : 0.01), B: 1e-15 },
    threads: 1,
  });
  await run(mixture, { end: 20 });
  expect(valuesOf(mixture, "B")[0] / (1e-15 * Math.exp(20))).toBeCloseTo(1, 1);
});

test("so does one whose species is plentiful elsewhere", async () => {
  const mixture = reactionDiffusion({
    species: ["A", "B"],
    reactions: [{ equation: "A + B -> 2 B", forward: 1 }],
    diffusivities: { A: 0, B: 0 },
    domain: { box: [[0], [1]], cells: [20] },
    initial: { A: ([x]) => (x < 0.05 ? 1 : 0), B: ([x]) => (x < 0.5 ? 1e-12 : 1) },
    threads: 1,
  });
  await run(mixture, { end: Math.log(1e12) });
  expect(valuesOf(mixture, "B")[0]).toBeCloseTo(0.5, 2);
});

test("an event in a diffusivity is not stepped over", async () => {
  const mixture = reactionDiffusion({
    species: ["A"],
    diffusivities: { A: (_c, _x, t) => (Math.abs(t - 0.4) < 0.02 ? 25 : 0) },
    domain: { box: [[0], [Math.PI]], cells: [40] },
    initial: { A: ([x]) => 2 + Math.cos(x) },
    threads: 1,
  });
  await run(mixture, { end: 1 });
  expect(mixture.diagnostics().max).toBeCloseTo(2 + Math.exp(-1), 2);
});

test("a faint ripple grows at Turing's rate", async () => {
  // At k = 1 the linearised system is [[0.99, 1], [−1, −11]], and the ripple is its growing mode.
  const rate = (0.99 - 11 + Math.sqrt(11.99 ** 2 - 4)) / 2;
  const mixture = reactionDiffusion({
    species: ["A", "B"],
    reactions: [
      { equation: "A -> B", forward: 1 },
      { equation: "2 A + B -> 3 A", forward: 1 },
    ],
    diffusivities: { A: 0.01, B: 10 },
    domain: { box: [[0], [Math.PI]], cells: [32] },
    initial: {
      A: ([x]) => 1 + 1e-7 * Math.cos(x),
      B: ([x]) => 1 + 1e-7 * (rate - 0.99) * Math.cos(x),
    },
    threads: 1,
  });
  await run(mixture, { end: 8 });
  expect(Math.log((mixture.diagnostics().max - 1) / 1e-7) / 8 / rate).toBeCloseTo(1, 2);
});

test("a pulse in a rate constant is not stepped over", async () => {
  const mixture = reactionDiffusion({
    species: ["A", "B"],
    reactions: [{ equation: "A -> B", forward: (_, t) => (Math.abs(t - 0.4) < 0.02 ? 25 : 0) }],
    initial: { A: 1 },
  });
  await run(mixture, { end: 1 });
  expect(valuesOf(mixture, "A")[0]).toBeCloseTo(Math.exp(-1), 2);
});

test.each([0, 1e-20])("a feed fills a vessel that starts with %d", async (A) => {
  const feed = { rate: 1, concentrations: { A: 1 } };
  const vessel = reactionDiffusion({ species: ["A"], feed, initial: { A } });
  await run(vessel, { end: 1 });
  expect(valuesOf(vessel, "A")[0]).toBeCloseTo(1 - Math.exp(-1), 3);
  // Probes find their points again whenever the mesh is another object.
  expect(vessel.snapshot().mesh).toBe(vessel.snapshot().mesh);
});
