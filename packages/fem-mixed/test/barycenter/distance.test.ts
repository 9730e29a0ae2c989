import { expect, test } from "vitest";
import { transportDistance } from "../../src/index.js";
import { bell, unitBox } from "./common.js";

const distance = (options) =>
  transportDistance({ domain: unitBox(1), method: { timeCells: 4, tolerance: 1e-8 }, ...options })
    .diagnostics.distance;

test("two Gaussians are as far apart as their means and deviations", () => {
  const ends = { inputs: [bell([0.35], 0.06)], targets: [bell([0.6], 0.08)], normalize: true };
  expect(distance({ ...ends, domain: unitBox(12), method: { timeCells: 3 } })).toBeCloseTo(
    Math.hypot(0.25, 0.02),
    3,
  );
});

test("on a ring, mass takes the short way round", () => {
  const wrapped =
    (centre) =>
    ([x]) =>
      bell([centre], 0.05)([x - Math.round(x - centre)]);
  const ends = {
    inputs: [wrapped(0.1)],
    targets: [wrapped(0.9)],
    normalize: true,
    method: { timeCells: 3 },
  };
  for (const cells of [15, 40])
    expect(distance({ ...ends, domain: { ...unitBox(cells), periodic: true } })).toBeCloseTo(
      0.2,
      3,
    );
});

test("growth alone costs 2|√b − √a|/√α with the mobility αρ, and |b − a|/√α with α", () => {
  const ends = { inputs: [1], targets: [4], alpha: 9 };
  expect(distance(ends)).toBeCloseTo(2 / 3, 6);
  expect(distance({ ...ends, mobility: "constant" })).toBeCloseTo(1, 6);
});

test("two species exchange mass along the geodesic of the logarithmic mean", () => {
  let length = 0;
  for (let n = 0; n < 2000; n++) {
    const a = 0.5 + (n + 0.5) / 2000;
    length += Math.sqrt(Math.log(a / (2.5 - a)) / (2 * a - 2.5)) / 2000;
  }
  expect(
    distance({ inputs: [0.5, 2], targets: [1.5, 1], alpha: 1, reactions: [[1], [-1]] }),
  ).toBeCloseTo(length, 5);
});

test("a narrow density is followed over a long way, and too few cells in time are warned of", () => {
  const ends = {
    domain: unitBox(16),
    inputs: [bell([0.2], 0.04)],
    targets: [bell([0.8], 0.04)],
    normalize: true,
  };
  const chosen = transportDistance(ends);
  expect(chosen.diagnostics.distance).toBeCloseTo(0.6, 3);
  expect(chosen.warnings).toEqual([]);
  const coarse = transportDistance({ ...ends, method: { timeCells: 2, tolerance: 1e-3 } });
  expect(coarse.warnings).toEqual([expect.stringMatching(/set method.timeCells to/)]);
});
