import { expect, test } from "vitest";
import { summarise } from "./summarise.js";

/** Uniform shear at the rate 5 under the pressure 100. */
const layer = {
  model: "granular-flow",
  domain: {
    box: [
      [0, 0],
      [1e-3, 4e-3],
    ],
    cells: [1, 8],
    periodic: ["x"],
  },
  material: {
    staticFriction: 0.4,
    rateSensitivity: 1,
    nonlocalAmplitude: 0.5,
    grainDiameter: 1e-3,
    grainDensity: 2500,
    packingFraction: 0.6,
    shearModulus: 1e6,
    bulkModulus: 1e7,
  },
  boundary: [
    { region: "yMin", velocity: [0, 0, 0] },
    { region: "yMax", pressure: 100, velocity: { x: 0, z: 0.02 } },
  ],
  probes: { drag: { field: "reaction.z", sum: "yMax" } },
  exact: { "velocity.z": "5*y" },
};

test.each([
  ["transient", { time: { end: 0.01 } }],
  ["steady", {}],
])(
  "the %s method gives μ = μs + b I, and is chosen by whether there is a time",
  async (method, keys) => {
    const summary = await summarise(layer, keys);
    expect(summary).toMatchObject({ method, status: "completed" });
    expect(summary.probes.drag / (100 * 1e-3)).toBeCloseTo(0.4 + 5e-3 * 5, 3);
    expect(summary.errors["velocity.z"].max).toBeLessThan(1e-6);
  },
);

test.each([
  [
    { material: { ...layer.material, nonlocalAmplitude: 0 } },
    /material.nonlocalAmplitude: .*type: local/,
  ],
  [{ sector: { from: "xMin", to: "xMax", angle: 1 } }, /sector: is for the transient method/],
  [{ method: "transient" }, /time: is missing/],
  [
    { boundary: [layer.boundary[0], { ...layer.boundary[1], velocity: { z: "t" } }] },
    /velocity.z: changes in time/,
  ],
])("%j is refused", async (changes, message) => {
  await expect(summarise(layer, changes)).rejects.toThrow(message);
});
