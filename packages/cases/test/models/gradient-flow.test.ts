import { expect, test } from "vitest";
import { summarise } from "./summarise.js";

const well = {
  model: "gradient-flow",
  internalEnergy: "density^2",
  potential: "x^2/2",
  domain: { box: [[-3], [3]], cells: [100] },
  initial: { density: "max(0.75*(1 - x^2), 0)" },
  time: { end: 8, step: 0.05 },
  probes: { centre: { field: "density", at: [0] }, beyond: { field: "density", at: [2.5] } },
};

test.each(["trajectory", "flow-dynamic", "variational"])("%s settles in a well", async (method) => {
  const { probes, diagnostics } = await summarise(well, { method });
  expect(probes).toEqual({ centre: expect.closeTo((3 / 8) ** (2 / 3), 3), beyond: 0 });
  expect(diagnostics.rightFront).toBeCloseTo(Math.cbrt(3), 1);
});

test.each([
  [{ internalEnergy: { name: "power", exponent: 2 }, potential: { name: "one-well" } }],
  [{ potential: { implicit: "x^2", explicit: "-x^2/2" } }],
  [{ potential: undefined, interaction: "r^2/2" }],
  [
    {
      potential: undefined,
      interaction: { implicit: "r^2/2", explicit: { name: "distance", strength: 0 } },
    },
  ],
  [{ mobility: "density*(1 + density)" }],
  [{ method: { name: "flow-dynamic", regulariser: "increment", epsilon: "0.1*step" } }],
  [{ domain: { box: [[-3], [3]], cells: [400], grading: 1.2 } }],
])("the same state is reached with %j", async (changes) => {
  expect((await summarise(well, changes)).probes.centre).toBeCloseTo((3 / 8) ** (2 / 3), 3);
});

test.each([
  [{ interaction: "x^2" }, /interaction.*"x" has no meaning/s],
  [{ potential: "x*t" }, /potential.*"t" has no meaning/s],
  [{ potential: "y" }, /potential.*"y" has no meaning/s],
  [{ potential: { implicit: "x^2", explicitt: "x" } }, /did you mean "explicit"/],
  [{ interaction: { name: "gaussian" } }, /interaction.width/],
  [{ internalEnergy: "sqrt(density)" }, /internalEnergy.*concave/s],
  [{ interaction: "r", method: "variational" }, /interaction.*cannot honour/s],
])("refuses %j by its key", async (changes, message) => {
  await expect(summarise(well, changes)).rejects.toThrow(message);
});
