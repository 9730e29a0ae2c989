import { InputError, run, SolveError } from "@np/core";
import { expect, test } from "vitest";
import { porousMediumFem } from "../../src/index.js";
import { advance, densityOf, METHODS, mound, unit, warped } from "./samples.js";

const base = { exponent: 2, domain: unit(2, 8), initial: { density: mound } };
const flat = { ...unit(2, 2), coordinates: unit(2, 2).coordinates.map((x, k) => x * (k % 2)) };

test.each([
  [{ exponent: 0.5 }, /^exponent: .*give 1 or more/],
  [{ exponent: 1, method: "mixed" }, /^exponent: .*log-density/],
  [{ permeability: -1 }, /^permeability: /],
  [{ initial: { density: ([x]) => x - 0.5 } }, /^initial.density: is -0.5 at .*negative/],
  [{ initial: { density: () => NaN }, method: "mixed" }, /^initial.density: is NaN/],
  [{ initial: { density: 0 } }, /nothing enters/],
  [{ domain: flat }, /area/],
  [{ domain: unit(2, 4, "quad9") }, /^domain: .*order 1/],
  [{ domain: unit(3, 3, "tet4"), method: "mixed" }, /^domain: .*log-density takes it: tet4/],
  [{ domain: warped(unit(2, 8)), method: "mixed" }, /skewed/],
  [{ domain: unit(2, 8, "tri3"), method: "mixed" }, /180°/],
  [{ method: { name: "log-density", stiffness: "edge" } }, /^method.stiffness: .*density is 0 at/],
  [
    { method: { name: "mixed", start: "projection" } },
    /^method.start: is for the method "log-density"/,
  ],
  [{ method: "log" }, /^method: /],
  [{ permeability: ([x]) => x - 0.5 }, /^permeability: .*negative/],
  [
    { permeability: [{ region: ([x]) => x > 2, value: 1 }] },
    /^permeability\[0\].region: holds no cell/,
  ],
  [{ source: ([x]) => 1 / x }, /^source: is Infinity/],
  [{ boundary: "open" }, /^boundary: give walls/],
  [{ boundary: [{ region: "xMin" }] }, /^boundary\[0\]: give either/],
  [{ boundary: [{ region: "xmin", flux: 1 }] }, /^boundary\[0\].region: .*xMin/],
  [{ boundary: [{ region: "xMin", density: -1 }] }, /^boundary\[0\].density: /],
  [
    { boundary: [{ region: "xMin", flux: 1 }], domain: { ...base.domain, periodic: true } },
    /not periodic/,
  ],
])("refuses bad input %#", (change, message) => {
  const start = () => porousMediumFem({ ...base, ...change });
  expect(start).toThrow(InputError);
  expect(start).toThrow(message);
});

test("refuses a step that is not positive, and fluxes that it does not have", () => {
  expect(() => porousMediumFem(base).step(0)).toThrow(/^step: /);
  expect(() => porousMediumFem(base).faceFlow()).toThrow(/use mixed/);
});

test("warns of a mesh that is not Delaunay", () => {
  expect(porousMediumFem({ ...base, domain: unit(2, 8, "tri3") }).warnings).toEqual([]);
  expect(porousMediumFem({ ...base, domain: warped(unit(2, 8, "tri3")) }).warnings).toEqual([
    expect.stringMatching(/not Delaunay/),
  ]);
});

test.each(METHODS)("%s warns when a free front reaches the edge of the mesh", async (method) => {
  const simulation = porousMediumFem({ ...base, domain: unit(1, 60), boundary: "free", method });
  await run(simulation, { end: 0.005, tolerance: 1e-3 });
  expect(simulation.warnings).toEqual([]);
  await run(simulation, { end: 0.1, tolerance: 1e-3 });
  expect(simulation.warnings).toEqual([expect.stringMatching(/reaches the edge/)]);
});

test("a boundary value that goes bad fails the step and changes nothing", () => {
  const boundary = [{ region: "xMin", density: (_, t) => 1 - 4 * t }];
  const simulation = advance(porousMediumFem({ ...base, boundary }), 2, 0.1);
  const before = densityOf(simulation);
  expect(() => simulation.step(0.1)).toThrow(SolveError);
  expect(densityOf(simulation)).toEqual(before);
});

test.each(["tri3", "quad4"])("the projected start reproduces a linear density on %s", (element) => {
  const options = {
    ...base,
    domain: warped(unit(2, 6, element)),
    initial: { density: ([x, y]) => 1 + x - y / 2 },
  };
  const nodal = densityOf(porousMediumFem(options));
  const method = { name: "log-density", start: "projection" };
  densityOf(porousMediumFem({ ...options, method })).forEach((value, node) =>
    expect(value).toBeCloseTo(nodal[node], 12),
  );
});

test("warns when long steps towards a dry boundary oscillate", () => {
  const boundary = [
    { region: "xMin", density: 1 },
    { region: "xMax", density: 0 },
  ];
  const options = { ...base, domain: unit(1, 1000), initial: { density: 0.5 }, boundary };
  const [log, mixed] = METHODS.map((method) =>
    advance(porousMediumFem({ ...options, method }), 40, 1),
  );
  expect(log.warnings).toContainEqual(expect.stringMatching(/swings .* mixed/));
  expect(mixed.relativeRate).toBeLessThan(1e-6);
});

test("chosen steps do not pass over a pulse of the source", async () => {
  const source = (_, t) => Math.exp(-((t - 6) ** 2) / 0.04);
  const bed = porousMediumFem({ exponent: 2, domain: unit(1, 4), initial: { density: 1 }, source });
  await run(bed, { end: 10, frames: 1 });
  expect(bed.diagnostics().mass).toBeCloseTo(1 + 0.2 * Math.sqrt(Math.PI), 2);
});
