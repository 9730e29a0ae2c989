import { expect, test } from "vitest";
import { openGpu } from "../../src/index.js";

const gpu = await openGpu({ backend: "webasm" });

test.each([
  [true, [0.5, 0.25, 0, 0.25]],
  [false, [0.75, 0.25, 0, 0]],
])("with periodic: %s, nothing leaves the grid", async (periodic, spread) => {
  const mixture = await gpu.mixture({ species: 1, shape: [4], periodic: [periodic] });
  await mixture.write(Float64Array.of(1, 0, 0, 0));
  await mixture.diffuse(0, [[0.5, 0.25]]);
  expect([...(await mixture.read())]).toEqual(spread);
});

test("2A → 0 follows a/(1 + 2kat), in numbers that single precision cannot hold", async () => {
  const reactions = [{ reactants: [2], products: [0], forward: 1e-50 }];
  const mixture = await gpu.mixture({ species: 1, shape: [1], reactions, scale: 1e50 });
  await mixture.write(Float64Array.of(1e50));
  for (let k = 0; k < 200; k++) await mixture.react(0.005);
  expect((await mixture.read())[0] / 1e50).toBeCloseTo(1 / 3, 4);
});

test("a node that blows up fails the read, also after diffusion", async () => {
  const reactions = [{ reactants: [2], products: [3], forward: 1 }];
  const mixture = await gpu.mixture({ species: 1, shape: [3], reactions });
  await mixture.write(Float64Array.of(0, 1, 0));
  for (let k = 0; k < 100; k++) await mixture.react(0.1);
  await mixture.diffuse(0, [[0.5, 0.25]]);
  await expect(mixture.read()).rejects.toThrow("blowing up");
});
