import { describe, expect, test } from "vitest";
import { resample } from "../src/index.js";
import { after, barenblatt, cap, cube, mound } from "./simplex/problems.js";

describe.each([
  ["trajectory", 1],
  ["flow-dynamic", 1],
  ["variational", 1],
  ["moving-mesh", 1],
  ["variational", 2],
  ["moving-mesh", 2],
])("%s in %iD", (method, d) => {
  test("a fixed grid gets the density inside the front and 0 beyond it", async () => {
    const changes = { initial: { density: cap }, domain: cube(d, 1, d === 1 ? 100 : 24) };
    const simulation = await after(mound(d, method, changes), 0.02, 0.001);
    const { time, mesh, fields } = resample(simulation.snapshot(), cube(d, 2, 10));
    expect(time).toBe(simulation.time);
    expect(fields.density.values).toHaveLength(11 ** d);
    fields.density.values.forEach((value, point) => {
      const x = Array.from(mesh.coordinates.subarray(point * d, (point + 1) * d));
      const exact = barenblatt(2, d, time).density(x);
      if (exact === 0) expect(value).toBe(0);
      else expect(Math.abs(value - exact)).toBeLessThan(d === 1 ? 0.015 : 0.07);
    });
  });
});

test("a grid of another dimension is refused", () => {
  expect(() => resample(mound(1, "variational").snapshot(), cube(2, 1, 4))).toThrow(/2 axes/);
});
