import { run } from "@np/core";
import { expect, test } from "vitest";
import { maxwellStefan } from "../../src/index.js";
import { boxOf, breaches, errorOf, gap, march, valuesOf } from "../mixture/helpers.js";

const binary = (changes) =>
  maxwellStefan({
    species: ["A", "B"],
    diffusivities: [["A", "B", 0.5]],
    domain: boxOf([20]),
    initial: { B: 1 },
    threads: 1,
    ...changes,
  });
const pure = [
  { region: "xMin", composition: { A: 1 } },
  { region: "xMax", composition: { B: 1 } },
];

test.each([[[20]], [[20, 6]], [[8, 4, 3]]])(
  "pure ends on %j give Fick's straight profile and flux",
  (cells) => {
    const simulation = march(binary({ domain: boxOf(cells), boundary: pure }), 200, 20);
    expect(errorOf(simulation, "A", ([x]) => 1 - x)).toBeLessThan(1e-8);
    expect(valuesOf(simulation, "flux.A")[0]).toBeCloseTo(0.5, 7);
    expect(breaches(simulation)).toEqual([]);
  },
);

test("three gases between pure ends reach one steady state at any step", () => {
  const [short, long] = [0.3, 100].map((dt) => {
    const simulation = binary({
      species: ["A", "B", "C"],
      diffusivities: [
        ["A", "B", 0.833],
        ["A", "C", 0.68],
        ["B", "C", 0.168],
      ],
      boundary: [{ region: "xMin", composition: { A: 0.5, C: 0.5 } }, pure[1]],
    });
    return valuesOf(march(simulation, 60 * dt, 60), "flux.C");
  });
  expect(gap(short, long)).toBeLessThan(1e-8);
  expect(Math.max(...long) - Math.min(...long)).toBeLessThan(1e-8);
});

test("a gas enters an empty tube as the error function says", async () => {
  const simulation = binary({ domain: boxOf([100]), boundary: [pure[0]] });
  await run(simulation, { end: 0.02 });
  expect(simulation.diagnostics()["mass.A"] / (2 * Math.sqrt((0.5 * 0.02) / Math.PI))).toBeCloseTo(
    1,
    2,
  );
});

test("a widening tube has the steady profile of a cylinder", () => {
  const simulation = march(binary({ boundary: pure, area: ([x]) => 1 + x }), 200, 20);
  expect(errorOf(simulation, "B", ([x]) => Math.log2(1 + x))).toBeLessThan(1e-4);
});

test("a held composition may change in time, and bring in a new species", () => {
  const composition = { A: (_, t) => t / 1000, B: (_, t) => 1 - t / 1000 };
  const simulation = march(binary({ boundary: [{ region: "xMin", composition }] }), 100, 50);
  expect(errorOf(simulation, "A", ([x]) => (100 - (2 * x - x * x)) / 1000)).toBeLessThan(1e-5);
});

const bulbs = (volume) => pure.map((end) => ({ ...end, reservoir: volume }));
const straight = { A: ([x]) => 1 - x, B: ([x]) => x };

test("two large reservoirs even out at the rate 2DA/(LV)", () => {
  const simulation = march(binary({ boundary: bulbs(1000), area: 2, initial: straight }), 500, 500);
  const values = valuesOf(simulation, "A");
  expect(values[0] - values[20]).toBeCloseTo(Math.exp(-1), 2.7);
  expect(breaches(simulation)).toEqual([]);
});

test("a reservoir on a face is well mixed, and keeps mass and the energy law", () => {
  const [line, plane] = [
    [[20], 2],
    [[20, 5], 3],
  ].map(([cells, volume]) =>
    march(binary({ domain: boxOf(cells), boundary: bulbs(volume), initial: straight }), 1, 5),
  );
  expect(gap(valuesOf(line, "A"), valuesOf(plane, "A"))).toBeLessThan(1e-9);
  const initial = { A: ([, y]) => y / 1.5, B: ([, y]) => 1 - y / 1.5 };
  const skew = march(
    binary({ domain: boxOf([8, 9]), boundary: [{ region: "xMin", reservoir: 1 }], initial }),
    0.3,
    3,
  );
  const face = valuesOf(skew, "A").filter((_, p) => p % 9 === 0);
  expect(Math.max(...face) - Math.min(...face)).toBeLessThan(1e-14);
  expect(skew.diagnostics().massDrift).toBeLessThan(1e-12);
  expect(breaches(skew)).toEqual([]);
});

test.each([
  [{ boundary: "open" }, /boundary: give walls/],
  [{ boundary: [{ region: "xMin" }] }, /boundary\[0\]: give a composition/],
  [{ boundary: [{ region: "left", reservoir: 1 }] }, /no region is called "left"/],
  [{ boundary: [{ region: "xMin", reservoir: -1 }] }, /reservoir: is -1/],
  [
    { boundary: [{ region: "xMin", composition: { A: 0.5 } }] },
    /composition: the fractions sum to 0.5/,
  ],
  [{ boundary: pure, domain: boxOf([9], true) }, /x is periodic/],
  [
    { boundary: [pure[0], { region: "yMin", reservoir: 1 }], domain: boxOf([4, 4]) },
    /shares nodes/,
  ],
])("refuses %j", (changes, message) => {
  expect(() => binary(changes)).toThrow(message);
});

test("chosen steps get past a held composition that is switched", async () => {
  const composition = { A: (_, t) => (t > 0.1 ? 0.6 : 0.2), B: (_, t) => (t > 0.1 ? 0.4 : 0.8) };
  const tube = binary({ initial: { A: 0.2, B: 0.8 }, boundary: [{ region: "xMin", composition }] });
  await run(tube, { end: 0.2 });
  // A half-space takes up 2 Δc √(Dt/π).
  expect(tube.diagnostics()["mass.A"]).toBeCloseTo(0.2 + 0.8 * Math.sqrt(0.05 / Math.PI), 2);
});
