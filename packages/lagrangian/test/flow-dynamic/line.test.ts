import { run } from "@np/core";
import { expect, test } from "vitest";
import { gradientFlow } from "../../src/index.js";
import { cap, largestGap, march, nodes, on, square } from "../line/problems.js";

const uneven = (x) => 1.2 + Math.sin(3 * x);
const flow = (terms, options = {}) =>
  gradientFlow({
    internalEnergy: square,
    ...on(40, 1, uneven),
    ...terms,
    method: { name: "flow-dynamic", ...options },
  });

test.each([
  [{}, "energyRise"],
  [{ friction: "lumped" }, "energyRise"],
  [{ regulariser: "increment", epsilon: 0.5 }, "energyRise"],
  [{ regulariser: "elastic", epsilon: 0.5 }, "regularisedEnergyRise"],
  [{ regulariser: "elastic", epsilon: 0.5, weighted: true }, "regularisedEnergyRise"],
])("the implicit step with %j loses energy at any step", (options, rise) => {
  for (const dt of [1e-3, 1, 100]) {
    const history = march(flow({ potential: { name: "one-well", strength: 4 } }, options), 8, dt);
    expect(history[8][rise]).toBeLessThan(1e-12);
    expect(history[8].energy).toBeLessThan(history[0].energy);
  }
});

test.each([
  ["implicit", 1],
  ["crank-nicolson", 2],
])("%s is of order %i with a potential and an interaction", (stepping, order) => {
  const terms = {
    internalEnergy: { ...square, coefficient: 0.1 },
    potential: { name: "double-well" },
    interaction: { name: "gaussian", width: 0.4, strength: 0.3 },
  };
  const [coarse, middle, fine] = [80, 160, 320].map((steps) => {
    const moving = flow(terms, { stepping });
    march(moving, steps, 0.1 / steps);
    return nodes(moving);
  });
  expect(Math.log2(largestGap(coarse, middle) / largestGap(middle, fine))).toBeCloseTo(order, 0.7);
});

test("every timing of the interaction leads to the same steady state", () => {
  const [first, ...rest] = ["explicit", "target", "source", "both", "implicit"].map((timing) => {
    const settling = flow({ interaction: { name: "gaussian", width: 0.5 } }, { timing });
    march(settling, 150, 0.05);
    return nodes(settling);
  });
  for (const other of rest) expect(largestGap(other, first)).toBeLessThan(1e-9);
});

test("a mobility and lumped friction give the flow that trajectory gives", () => {
  const setting = { internalEnergy: square, mobility: (u) => u * (1 + u), ...on(200, 1, uneven) };
  const [particles, cells] = ["trajectory", { name: "flow-dynamic", friction: "lumped" }].map(
    (method) => {
      const moving = gradientFlow({ ...setting, method });
      march(moving, 20, 1e-3);
      return nodes(moving);
    },
  );
  expect(largestGap(particles, cells)).toBeLessThan(2e-4);
});

test.each([(x) => 0.75 * cap(x), (x) => Math.exp(-x * x) / Math.sqrt(Math.PI)])(
  "aggregation without diffusion settles on the semicircle from start %#",
  async (density) => {
    const swarm = flow({
      internalEnergy: undefined,
      interaction: (r) => (r * r) / 2 - Math.log(r),
      ...on(120, 4, density),
    });
    await run(swarm, { end: 10, tolerance: 1e-4 });
    expect(swarm.diagnostics().max).toBeCloseTo(Math.SQRT2 / Math.PI, 2);
  },
);

test("above the critical mass Keller-Segel warns, and ends at the blow-up", async () => {
  const colony = flow({
    internalEnergy: { name: "entropy" },
    interaction: { name: "logarithm", strength: 1 / (2 * Math.PI) },
    ...on(80, 5, (x) => 8 * Math.exp(-((x - 1) ** 2) / 2) + 1e-6),
  });
  expect(colony.warnings).toEqual([expect.stringContaining("critical 12.57")]);
  await expect(run(colony, { end: 3, step: 0.005 })).rejects.toThrow(
    /t = .*blows up at \((1|0\.99).*merge: true/,
  );
});

test("it warns of a missing regulariser, and of a strained elastic one", () => {
  const drifting = { internalEnergy: undefined, potential: { name: "one-well" } };
  expect(flow(drifting, { regulariser: "none" }).warnings).toEqual([
    expect.stringContaining("zigzag"),
  ]);
  const strained = flow({}, { regulariser: "elastic", epsilon: 1e-3 });
  march(strained, 5, 1);
  expect(strained.warnings).toEqual([expect.stringContaining("biases")]);
});

test.each([
  [{ epsilon: -1 }, /method.epsilon: is -1/],
  [{ epsilon: (dt) => -dt }, /method.epsilon/],
  [{ regulariser: "none", epsilon: 1 }, /method.epsilon: has no effect/],
  [{ timing: "both" }, /method.timing: has no effect/],
  [{ stepping: "explicit" }, /method.stepping/],
])("refuses %j", (options, message) => {
  expect(() => flow({}, options)).toThrow(message);
});
