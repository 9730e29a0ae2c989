import { loadCase } from "@np/cases";
import { expect, test } from "vitest";
import { summarise } from "./summarise.js";

const line = { box: [[0], [1]], cells: [20] };

test("errors against an exact field show the order 4 of Fokker-Planck", async () => {
  // The source holds 2 + cos πx steady against diffusion and a constant potential.
  const density = "2 + cos(pi*x)";
  const base = {
    model: "fokker-planck",
    ...{ diffusivity: 3, potential: 7, source: "3*pi^2*cos(pi*x)", boundary: "walls" },
    initial: { density },
    exact: { density },
    method: { name: "gauss-lobatto", order: 4 },
    time: { end: 1, step: 0.1 },
  };
  const [coarse, fine] = await Promise.all(
    [20, 40].map((cells) => summarise(base, { domain: { ...line, cells: [cells] } })),
  );
  expect(Math.log2(coarse.errors.density.l2 / fine.errors.density.l2)).toBeCloseTo(4, 1);
});

test("a uniform density makes the attractant production/decay times itself", async () => {
  const { probes, diagnostics } = await summarise({
    model: "keller-segel",
    domain: {
      box: [
        [0, 0],
        [2, 1],
      ],
      cells: [8, 4],
      periodic: ["x"],
    },
    ...{ production: 6, decay: 4, sensitivity: 0.1, attractantDiffusivity: 2 },
    initial: { density: 3 },
    time: { end: 1 },
    probes: {
      level: { field: "attractant", at: [1, 0.5] },
      total: { field: "density", integral: "all" },
    },
  });
  expect(probes.level).toBeCloseTo(4.5, 12);
  expect([probes.total, diagnostics.mass]).toEqual([expect.closeTo(6, 12), expect.closeTo(6, 12)]);
});

const ripple = {
  model: "quantum-diffusion",
  domain: { ...line, cells: [100] },
  initial: { density: "1 + 1e-4*cos(pi*x)" },
  time: { end: 0.01, tolerance: 1e-9 },
};

test("a quantum ripple between walls decays at the rate b k⁴ + T k²", async () => {
  const { errors } = await summarise(ripple, {
    ...{ bohm: 0.5, temperature: 2, method: { name: "implicit", timeOrder: 2 } },
    exact: { density: "1 + 1e-4*cos(pi*x)*exp(-(0.5*pi^4 + 2*pi^2)*t)" },
  });
  expect(errors.density.max).toBeLessThan(1e-7);
});

test.each([
  [{ boundary: "walls", domain: { ...line, periodic: true } }, /has no walls/],
  [{ method: "explicit", time: { end: 1, step: 1e-3 } }, /unstable above 1.25e-9/],
  [{ initial: { density: "x" } }, /floor/],
])("%j is refused", async (changes, message) => {
  await expect(loadCase(JSON.stringify({ ...ripple, ...changes }))).rejects.toThrow(message);
});
