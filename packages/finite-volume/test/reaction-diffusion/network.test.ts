import { expect, test } from "vitest";
import { reactionDiffusion } from "../../src/index.js";
import { parseEquation } from "../../src/reaction-diffusion/equation.js";
import { boxOf, march } from "../mixture/helpers.js";

test.each([
  ["A + 2 B <=> C", ["A", "B", "C"], [1, 2, 0], [0, 0, 1], true],
  ["2H2+O2->2*H2O", ["H2", "O2", "H2O"], [2, 1, 0], [0, 0, 2], false],
  ["H+ + OH- ⇌ H", ["H", "H+", "OH-"], [0, 1, 1], [1, 0, 0], true],
  ["A + A + 0.5 B -> 0", ["A", "B"], [2, 0.5], [0, 0], false],
  ["-> A", ["A"], [0], [1], false],
])("reads %s", (text, species, reactants, products, reversible) => {
  expect(parseEquation(text, species, [])).toEqual({ reactants, products, reversible });
});

test.each([
  [["A", "B", "C"], ["A + 2 B -> C"], ["A+C", "B+2C"]],
  [
    ["ES", "P", "S", "E"],
    ["E + S -> ES", "ES -> E + P"],
    ["ES+E", "ES+P+S"],
  ],
  [["A", "B"], ["A + B -> 0"], ["A-B"]],
  [["A", "B"], ["3 A -> 2 B"], ["2A+3B"]],
  [["A"], ["0 -> A"], []],
])("the totals of %j under %j are %j", (species, equations, names) => {
  const reactions = equations.map((equation) => ({ equation, forward: 1 }));
  const { conserved } = reactionDiffusion({ species, reactions, initial: {} });
  expect(conserved.map(({ name }) => name).sort()).toEqual(names);
});

const pair = { equation: "A <=> B", forward: 2, backward: 1 };
const stirred = { species: ["A", "B"], reactions: [pair], initial: { A: 1, B: 0.5 } };
const spread = { domain: boxOf([8]), diffusivities: { A: 1, B: 1 } };
const reaction = (changes) => ({ reactions: [{ ...pair, ...changes }] });

test.each([
  [{ species: ["A", "A"] }, /species\[1\]: A is listed twice/],
  [{ species: ["A", "2B"] }, /cannot name a species/],
  [{ initial: { A: -1 } }, /initial.A: is -1/],
  [{ initial: { a: 1 } }, /did you mean "A"/],
  [reaction({ forward: 0 }), /forward: is 0; give a positive/],
  [reaction({ backward: -1 }), /backward: is -1/],
  [reaction({ backward: undefined }), /backward: is missing/],
  [reaction({ forward: () => -1 }), /cannot be negative/],
  [reaction({ equation: "A -> B" }), /backward: has no effect/],
  [reaction({ equation: "A + -1 B <=> B" }), /negative/],
  [reaction({ equation: "A + B <=> B + A" }), /changes nothing/],
  [reaction({ equation: "A <=> Bb" }), /did you mean "B"/],
  [reaction({ equation: "A B <=> B" }), /cannot read/],
  [reaction({ equation: "A + <=> B" }), /cannot read/],
  [reaction({ equation: "A = B" }), /one arrow/],
  [{ reactions: [] }, /nothing would change/],
  [{ feed: { rate: 1, concentrations: { A: -1 } } }, /feed.concentrations.A/],
  [
    { internalEnergies: { A: 0, B: 0 } },
    /reactions\[0\], where ln\(backward\/forward\) is -0.6931/,
  ],
  [{ diffusivities: { A: 1 } }, /without a domain/],
  [{ ...spread, diffusivities: { A: 1 } }, /diffusivities.B: is missing/],
  [{ ...spread, diffusivities: { A: 1, B: -1 } }, /diffusivities.B: is -1/],
  [{ ...spread, diffusivities: { A: 1, B: (c) => -c } }, /diffusivities.B: is -0.5/],
  [
    { ...spread, diffusivities: { A: 1, B: (c) => c }, method: { diffusion: "gaussian" } },
    /constant/,
  ],
  [{ ...spread, domain: boxOf([9000, 9000]) }, /memory/],
  [{ method: { timeScale: 1, timeOrder: 1 } }, /method.timeScale: has no effect/],
  [{ ...spread, reactions: [], method: { reaction: "patankar" } }, /reaction: has no effect/],
  [{ ...spread, domain: { ...boxOf([8]), periodic: true }, boundary: "walls" }, /has no walls/],
  [{ method: { timeOrder: 4 } }, /method.timeOrder/],
])("refuses %j", (changes, message) => {
  expect(() => reactionDiffusion({ ...stirred, ...changes })).toThrow(message);
});

test("refuses a step that is not positive", () => {
  expect(() => reactionDiffusion(stirred).step(0)).toThrow(/positive/);
});

const cycle = ["A <=> B", "B <=> C", "C <=> A"].map((equation) => ({ ...pair, equation }));

test.each([
  [{ initial: { A: 1 } }, 0.1, /zeros in B are lifted to 1e-60/],
  [{ initial: { A: 1 }, method: { reaction: "variational" } }, 0.1, /1e-12.*only first order/],
  [{ species: ["A", "B", "C"], reactions: cycle }, 0.1, /detailed balance/],
  [{}, 2, /not resolved/],
  [{ method: { timeScale: 0.01 } }, 0.1, /longer than method.timeScale/],
])("warns of %j at a step of %f", (changes, dt, message) => {
  expect(march(reactionDiffusion({ ...stirred, ...changes }), dt, 1).warnings.join()).toMatch(
    message,
  );
});

test("a sound run has no warning", () => {
  expect(march(reactionDiffusion({ ...stirred, ...spread }), 1, 10).warnings).toEqual([]);
});
