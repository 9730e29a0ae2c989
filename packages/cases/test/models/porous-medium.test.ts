import { expect, test } from "vitest";
import { summarise } from "./summarise.js";

// A mound of groundwater, in metres and seconds: the Barenblatt solution from the age of one day.
const mound = {
  model: "porous-medium",
  exponent: 2,
  parameters: { day: 86400, height: 2, radius: 30 },
  permeability: "radius^2/(12*height*day)",
  domain: { box: [[-60], [60]], cells: [80] },
  initial: { density: "height*max(1 - (x/radius)^2, 0)" },
  time: { end: "day", tolerance: 1e-4 },
  probes: { centre: { field: "density", at: [0] }, far: { field: "density", at: [55] } },
};
const METHODS = [
  "trajectory",
  "flow-dynamic",
  "variational",
  "moving-mesh",
  "log-density",
  "mixed",
];

test.each(METHODS.flatMap((method) => ["walls", "free"].map((boundary) => [method, boundary])))(
  "one case runs under %s with %s",
  async (method, boundary) => {
    const summary = await summarise(mound, { method, boundary });
    expect(summary).toMatchObject({ method, status: "completed" });
    expect(summary.probes.centre).toBeCloseTo(2 / Math.cbrt(2), 1.7);
    expect(summary.probes.far).toBeCloseTo(0, 6);
    expect(summary.diagnostics.mass / 80).toBeCloseTo(1, 2);
  },
);

test.each([
  [{ permeability: "1 + x^2" }, /permeability: .*one positive number/],
  [{ domain: { ...mound.domain, periodic: true } }, /domain.periodic: .*cannot wrap/],
  [{ exponent: 1 }, /exponent: is 1/],
  [{ method: { name: "trajectory", epsilon: 1 } }, /method.epsilon: belongs to flow-dynamic/],
])("trajectory refuses %j by its key", async (changes, message) => {
  await expect(summarise(mound, { method: "trajectory", ...changes })).rejects.toThrow(message);
});
