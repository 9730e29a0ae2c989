import { expect, test } from "vitest";
import { summarise } from "./summarise.js";

const barenblatt = {
  model: "porous-medium",
  exponent: 2,
  domain: { box: [["-sqrt(12)"], ["sqrt(12)"]], cells: [200] },
  initial: { density: "1 - x^2/12" },
  boundary: "free",
  time: { end: 1, step: 0.005 },
  exact: { density: "max(1 - x^2/(12*(1 + t)^(2/3)), 0)/(1 + t)^(1/3)" },
};

test.each(["log-density", "mixed"])(
  "%s widens a box that stands for free space",
  async (method) => {
    const { errors, warnings, points } = await summarise(barenblatt, { method });
    expect(errors.density.l2).toBeLessThan(0.01);
    expect(warnings).toEqual([]);
    // The front gets to 2^(1/3) of the half-width.
    expect(points).toBeLessThan(200 * 2 ** (1 / 3) + 20);
  },
);

test("a source, layers and an inlet choose a fixed mesh, and fill it at their rates", async () => {
  const summary = await summarise(barenblatt, {
    domain: {
      box: [
        [0, 0],
        [2, 1],
      ],
      cells: [8, 4],
    },
    initial: { density: 0 },
    permeability: [{ region: "x > 1", value: "1 + y" }],
    source: "2*t",
    boundary: [{ region: "xMin and y < 0.6", flux: 3 }],
    time: { end: 1, tolerance: 1e-2 },
  });
  expect(summary.method).toBe("log-density");
  expect(summary.diagnostics.mass).toBeCloseTo(2 + 1.5, 10);
});

test.each([
  [{ method: "mixed", potential: "x^2" }, /potential: a fixed mesh takes none/],
  [{ permeability: "1 + t" }, /permeability: cannot change in time/],
  [{ method: "trajectory", source: 1 }, /source: .*mixed or log-density/],
  [
    { method: "trajectory", boundary: [{ region: "xMin", flux: 1 }] },
    /boundary: .*mixed or log-density/,
  ],
])("refuses %j", async (change, message) => {
  await expect(summarise(barenblatt, change)).rejects.toThrow(message);
});
