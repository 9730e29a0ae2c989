import { expect, test } from "vitest";
import { summarise } from "./summarise.js";

const line = { box: [[0], [1]], cells: [40] };
const decay = {
  model: "reaction-diffusion",
  parameters: { k: 2 },
  species: ["A", "B"],
  reactions: [{ equation: "A -> B", forward: "k" }],
  initial: { A: 1 },
  time: { end: 0.5 },
};
const spread = { domain: line, diffusivities: { A: 0.1, B: 0 } };
const tube = {
  model: "maxwell-stefan",
  species: ["A", "B"],
  diffusivities: [["A", "B", "1/2"]],
  domain: line,
  initial: { A: 0.5, B: 0.5 },
  time: { end: 20, step: 1 },
};

test("kinetics need no domain, and have probes and exact solutions", async () => {
  const probes = { left: { field: "A", mean: "all" } };
  const summary = await summarise(decay, { probes, exact: { B: "1 - exp(-k*t)" } });
  expect(summary.probes.left).toBeCloseTo(Math.exp(-1), 3);
  expect(summary.errors.B.max).toBeLessThan(5e-4);
  expect(summary.diagnostics["total.A+B"]).toBeCloseTo(1, 13);
});

test.each([0.1, "0.2*t/0.5 + 0*concentration*x"])(
  "a mode decays under the diffusivity %s",
  async (A) => {
    const summary = await summarise(decay, {
      ...spread,
      diffusivities: { A, B: 0 },
      initial: { A: "2 + cos(pi*x)" },
      exact: { A: "exp(-k*t)*(2 + exp(-0.1*pi^2*t)*cos(pi*x))" },
    });
    expect(summary.errors.A.l2).toBeLessThan(1e-3);
  },
);

test("a face and a condition hold their compositions, and the flux can be probed", async () => {
  const summary = await summarise(tube, {
    boundary: [
      { region: "xMin", composition: { A: 0.9, B: 0.1 } },
      { region: "x > 0.49", composition: { A: 0.4, B: 0.6 } },
    ],
    probes: { flux: { field: "flux.A", at: [0.21] } },
  });
  expect(summary.probes.flux).toBeCloseTo(0.5, 6);
});

test.each([
  [decay, { reactions: [{ equation: "A -> C", forward: 1 }] }, /reactions\[0\].equation: "C"/],
  [decay, { ...spread, diffusivities: { A: "A", B: 0 } }, /diffusivities.A: .*concentration/],
  [
    decay,
    { ...spread, method: { name: "strang", diffusion: "gausian" } },
    /did you mean "gaussian"/,
  ],
  [tube, { diffusivities: [["A", "B"]] }, /diffusivities\[0\]/],
  [
    tube,
    {
      diffusivities: {
        matrix: [
          [0, 1],
          [2, 0],
        ],
      },
    },
    /matrix\[1\]\[0\]/,
  ],
  [tube, { boundary: "free" }, /give walls/],
])("mistake %# is refused", async (base, changes, message) => {
  await expect(summarise(base, changes)).rejects.toThrow(message);
});
