import { loadCase } from "@np/cases";
import { expect, test } from "vitest";
import { summarise } from "./summarise.js";

const cubic = {
  model: "nonlocal-diffusion",
  domain: {
    box: [
      [-0.6, -0.4],
      [0.6, 0.4],
    ],
    spacing: 0.1,
    element: "quad8",
  },
  horizon: 0.2,
  source: "-6*(x + y)",
  boundary: [{ region: "layer", value: "x^3 + y^3" }],
  exact: { u: "x^3 + y^3" },
};
const bar = {
  model: "nonlocal-diffusion",
  domain: { box: [[0], [1]], cells: [10] },
  horizon: 0.25,
};

test.each(["constant", "exp(-(r/0.1)^2)"])("the kernel %s meets a cubic", async (kernel) => {
  const { method, errors, warnings } = await summarise(cubic, { kernel });
  expect([method, warnings]).toEqual(["mollified", []]);
  expect(errors.u.l2).toBeLessThan(1e-4);
});

test("faces, conditions and the word layer pick parts of the layer", async () => {
  const probes = { middle: { field: "u", at: [0.5] } };
  for (const region of ["xMax", "x > 0.5", "layer and not xMin"]) {
    const boundary = [
      { region: "layer", value: 1 },
      { region, value: 3 },
    ];
    const summary = await summarise(bar, { kernel: "rational", boundary, probes });
    expect([summary.method, summary.probes.middle]).toEqual(["optimized", expect.closeTo(2, 10)]);
  }
});

test("the layer may be a region of the mesh", async () => {
  const built = await summarise(bar, { source: 1 });
  const domain = { box: [[-0.3], [1.3]], cells: [16] };
  const named = await summarise(bar, { source: 1, domain, layer: { region: "x < 0 or x > 1" } });
  expect(named.diagnostics.mass).toBeCloseTo(built.diagnostics.mass, 10);
});

test("with a time, a plane that rises steadily is followed exactly", async () => {
  const u = "x + 2*t";
  const moving = {
    source: 2,
    boundary: [{ region: "layer", value: u }],
    initial: { u },
    exact: { u },
  };
  expect((await summarise(bar, { ...moving, time: { end: 1 } })).errors.u.max).toBeLessThan(1e-10);
});

test("writeMatrix attaches the system", async () => {
  const { problem } = await loadCase(JSON.stringify({ ...bar, writeMatrix: true }));
  const sizes = Object.entries(problem.attachments).map(([name, make]) => [
    name,
    new TextDecoder().decode(make()).split("\n")[1],
  ]);
  expect(sizes).toEqual([
    ["matrix.mtx", expect.stringMatching(/^9 9 /)],
    ["mass.mtx", "9 9 25"],
    ["load.mtx", "9 1"],
  ]);
});

test.each([
  [{ initial: { u: 1 } }, /initial: needs a time/],
  [{ source: "sin(t)" }, /source: needs a time/],
  [{ kernel: "constnat" }, /kernel: .*did you mean "constant"/],
  [{ kernel: "1 - r/delta" }, /kernel: "delta" has no meaning/],
  [{ method: { name: "optimized", width: 0.1 } }, /method.width: belongs to mollified/],
  [{ domain: { ...bar.domain, periodic: true } }, /domain.periodic: this model cannot wrap round/],
  [
    { domain: { box: [[0], [1]], cells: [50_000] }, writeMatrix: true },
    /writeMatrix: the matrix would need about/,
  ],
])("refuses %j", async (change, message) => {
  await expect(loadCase(JSON.stringify({ ...bar, ...change }))).rejects.toThrow(message);
});
