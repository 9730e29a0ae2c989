import { expect, test } from "vitest";
import { openGpu } from "../../src/index.js";

const gpu = await openGpu({ backend: "webasm" });

/** Two masses on a spring, far from the origin. Their distance swings at ω² = 2k/m. */
const spring = ({ length = 1, mass = 1, stiffness = 0.5, limit = Infinity, ...more } = {}) => ({
  dimension: 1,
  positions: Float64Array.of(1e6 * length, (1e6 + 1) * length),
  masses: Float64Array.of(mass, mass),
  bonds: {
    first: Int32Array.of(0),
    second: Int32Array.of(1),
    stiffness: Float64Array.of(stiffness),
    criticalStretch: Float64Array.of(limit),
  },
  ...more,
});

async function after(solid, steps, dt) {
  for (let k = 0; k < steps; k++) await solid.step(dt);
  return solid.read();
}

test.each([
  ["atoms", 1e-10, 1e-46, 1e-42, 1e-3],
  ["planets", 1e25, 1e45, 1e41, 1e-3],
  ["a strain far below the rounding of a length", 1, 1, 1, 1e-10],
])("a spring swings at its frequency: %s", async (_, length, mass, stiffness, strain) => {
  const method = { name: "runge-kutta", order: 4 };
  const solid = await gpu.solid(spring({ length, mass, stiffness, method }));
  const amplitude = strain * length;
  await solid.write({ displacement: Float64Array.of(0, amplitude) });
  const dt = 0.05 / Math.sqrt((2 * stiffness) / mass);
  const { displacement, strainEnergy } = await after(solid, 20, dt);
  expect((displacement[1] - displacement[0]) / amplitude).toBeCloseTo(Math.cos(1), 5);
  expect(strainEnergy / (0.5 * stiffness * amplitude ** 2)).toBeCloseTo(Math.cos(1) ** 2, 5);
});

test("a bond breaks at its limit, releases what it held there, and pulls no more", async () => {
  const solid = await gpu.solid(spring({ limit: 0.01 }));
  await solid.write({ velocity: Float64Array.of(-0.01, 0.01) });
  const { broken, fractureEnergy, force } = await after(solid, 20, 0.05);
  expect([...broken, ...force]).toEqual([0, 0, 0]);
  expect(fractureEnergy / (0.5 * 0.5 * 0.01 ** 2)).toBeCloseTo(1, 5);
});

test("the linear law holds at any amplitude", async () => {
  const solid = await gpu.solid(spring({ bondLaw: "linear" }));
  await solid.write({ displacement: Float64Array.of(0, -1e4) });
  const { displacement, broken } = await after(solid, 100, 0.01);
  expect((displacement[0] - displacement[1]) / 1e4).toBeCloseTo(Math.cos(1), 4);
  expect(broken).toHaveLength(0);
});

test.each(["linear", "nonlinear"])("an unstable step fails under the %s law", async (bondLaw) => {
  const solid = await gpu.solid(spring({ bondLaw }));
  await solid.write({ displacement: Float64Array.of(0, 0.01) });
  await expect(after(solid, 100, 3)).rejects.toThrow("no longer finite");
});

test.each([
  [{ masses: Float64Array.of(1, 0) }, "masses[1]: is 0"],
  [{ positions: Float64Array.of(1, 1) }, "bond 0 has no length"],
  [{ dimension: 2 }, "positions: has 2 entries; give 4"],
  [{ method: { name: "static" } }, "method.name"],
])("%o is refused", (change, message) =>
  expect(gpu.solid(spring(change))).rejects.toThrow(message),
);
