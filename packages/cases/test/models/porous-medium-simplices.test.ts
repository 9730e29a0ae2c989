import { loadCase, runCase } from "@np/cases";
import { describe, expect, test } from "vitest";
import { summarise } from "./summarise.js";

const RADIUS = "((1 + 16*t)^(1/4))";
const mound = {
  model: "porous-medium",
  exponent: 2,
  domain: {
    box: [
      [-1.1, -1.1],
      [1.1, 1.1],
    ],
    cells: [16, 16],
  },
  initial: { density: "max(1 - x^2 - y^2, 0)" },
  boundary: "free",
  time: { end: 0.02, step: 0.001 },
  exact: { density: `max(1 - (x^2 + y^2)/${RADIUS}^2, 0)/${RADIUS}^2` },
};

describe.each(["variational", "moving-mesh"])("%s", (method) => {
  test.each([
    ["a box", mound.domain],
    ["a disc", { shape: { type: "disc", centre: [0, 0], radius: 1.3 }, spacing: 0.13 }],
  ])("finds the support in %s and follows Barenblatt's solution", async (_, domain) => {
    const { status, errors, diagnostics } = await summarise(mound, { method, domain });
    expect(status).toBe("completed");
    expect(errors.density.l2).toBeLessThan(0.02);
    expect(diagnostics.support / (Math.PI * Math.sqrt(1.32))).toBeCloseTo(1, 1.7);
  });

  test("fails where fronts touch", async () => {
    const { status, error } = await summarise(mound, {
      method,
      domain: { box: [[-3], [3]], cells: [40] },
      initial: { density: "max(1 - (abs(x) - 1.1)^2, 0)" },
      time: { end: 1 },
      exact: undefined,
    });
    expect(status).toBe("failed");
    expect(error).toMatch(/^at t = 0\.02.*two fronts touch at/);
  });
});

test("a formula that vanishes on a curved edge may miss zero there by rounding", async () => {
  const { errors } = await summarise(mound, {
    domain: { shape: { type: "disc", centre: [0, 0], radius: 1 }, spacing: 0.15 },
    initial: { density: "1 - x^2 - y^2" },
  });
  expect(errors.density.l2).toBeLessThan(0.02);
});

test("with geometry, x is the radius of a ball", async () => {
  const { method, errors } = await summarise(mound, {
    geometry: "spherical",
    domain: { box: [[0], [2]], cells: [40] },
    initial: { density: "max(1 - x^2, 0)" },
    exact: { density: "max(1 - x^2/(1 + 20*t)^0.4, 0)/(1 + 20*t)^0.6" },
  });
  expect(method).toBe("variational");
  expect(errors.density.l2).toBeLessThan(1e-3);
});

test("resample changes the frames, and not the errors", async () => {
  const frames = [];
  const loaded = await loadCase(JSON.stringify({ ...mound, resample: { cells: [10, 10] } }));
  const { summary } = await runCase(loaded, { onFrame: (frame) => void frames.push(frame) });
  expect(frames.at(-1).mesh.coordinates).toEqual(frames[0].mesh.coordinates);
  expect(frames.at(-1).fields.density.values).toHaveLength(121);
  expect(summary.errors).toEqual((await summarise(mound)).errors);
  await expect(summarise(mound, { resample: { cells: [10] } })).rejects.toThrow(/resample/);
});
