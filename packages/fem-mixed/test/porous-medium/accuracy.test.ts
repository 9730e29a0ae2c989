import { run } from "@np/core";
import { fittedOrder } from "@np/core/elements";
import { meshSphere } from "@np/core/generators";
import { describe, expect, test } from "vitest";
import { porousMediumFem } from "../../src/index.js";
import { advance, delaunay, densityOf, largestError, METHODS, mound } from "./samples.js";
import { places, unit, warped } from "./samples.js";

/** ρ = (1 + t)(2 + cos πx) solves the equation for m = 2 and k = 1 + x with this source. */
const exact = ([x], t) => (1 + t) * (2 + Math.cos(Math.PI * x));
function source([x], t) {
  const [c, s] = [Math.cos(Math.PI * x), Math.PI * Math.sin(Math.PI * x)];
  const [slope, curvature] = [-2 * (2 + c) * s, 2 * s * s - 2 * (2 + c) * Math.PI ** 2 * c];
  return 2 + c - (1 + t) ** 2 * (slope + (1 + x) * curvature);
}

const edge = { name: "log-density", stiffness: "edge" };
test.each([
  ["log-density on skewed quadrilaterals", "log-density", (n) => warped(unit(2, n)), 2],
  ["log-density on skewed triangles", "log-density", (n) => warped(unit(2, n, "tri3")), 2],
  ["harmonic means on intervals", edge, (n) => unit(1, 2 * n), 2],
  ["mixed on intervals", "mixed", (n) => unit(1, 4 * n), 1],
  ["mixed on Delaunay triangles", "mixed", (n) => delaunay(0.7 / n), 1],
])("%s: order with a source and varying permeability", (_, method, mesh, order) => {
  const errors = [8, 16, 32].map((n) => {
    const steps = (n / 4) ** order;
    const simulation = porousMediumFem({
      exponent: 2,
      permeability: ([x]) => 1 + x,
      source,
      domain: mesh(n),
      initial: { density: exact },
      boundary: [{ region: "xMax", density: exact }],
      method,
    });
    const density = densityOf(advance(simulation, steps, 0.05 / steps));
    const squares = places(simulation).map((x, node) => (density[node] - exact(x, 0.05)) ** 2);
    return Math.sqrt(squares.reduce((a, b) => a + b) / squares.length);
  });
  expect(fittedOrder(errors)).toBeGreaterThan(order - 0.25);
});

test("exponent 1 is the heat equation, here on a sphere", () => {
  const domain = meshSphere({ centre: [0, 0, 0], radius: 1, spacing: 0.15 });
  const simulation = porousMediumFem({
    exponent: 1,
    domain,
    initial: { density: (x) => 2 + x[2] },
  });
  const decayed = (x) => 2 + x[2] * Math.exp(-2 * 0.2);
  expect(largestError(advance(simulation, 50, 0.004), decayed)).toBeLessThan(0.01);
});

describe.each(METHODS)("%s", (method) => {
  const empty = { exponent: 2, domain: unit(1, 100), initial: { density: 0 }, method };

  test("chooses steps that follow a wave into an empty medium", async () => {
    const wave = ([x], t) => Math.max(t - x, 0) / 2;
    const simulation = porousMediumFem({ ...empty, boundary: [{ region: "xMin", density: wave }] });
    await run(simulation, { end: 0.7 });
    expect(largestError(simulation, (x) => wave(x, 0.7))).toBeLessThan(2 * 0.01 * 0.5); // two cells;
    expect(simulation.diagnostics().inflow1).toBeCloseTo(0.35, 1);
    expect(simulation.warnings).toEqual([]);
  });

  test("a loose tolerance still keeps up with the front, and a long fixed step warns", async () => {
    const options = { ...empty, domain: unit(1, 400), initial: { density: mound } };
    const barenblatt = ([x]) => mound([0.5 + (x - 0.5) / 1.5]) / 1.5;
    const end = (1.5 ** 3 - 1) / 192;
    const [chosen, fixed] = [porousMediumFem(options), porousMediumFem(options)];
    await run(chosen, { end, tolerance: 0.5 });
    await run(fixed, { end, step: end / 10 });
    expect(largestError(chosen, barenblatt)).toBeLessThan(0.015);
    expect(chosen.warnings).toEqual([]);
    expect(fixed.warnings).toEqual([
      expect.stringMatching(/front at .* lags; leave time.step out/),
    ]);
  });

  test("carries Dupuit's discharge through two layers to a dry outlet", async () => {
    const simulation = porousMediumFem({
      ...empty,
      permeability: [{ region: ([x]) => x > 0.5, value: 0.25 }],
      boundary: [
        { region: "xMin", density: 1 },
        { region: "xMax", density: 0 },
      ],
    });
    await run(simulation, { end: 10, tolerance: 1e-4 });
    const { inflow1, inflow2 } = simulation.diagnostics();
    // The drop of ρ² is 1, and the layers' resistances add up to 0.5 + 2. The slope is infinite
    // at the outlet, which makes the error of both methods a multiple of the cell size.
    expect(Math.abs(inflow1 / 0.4 - 1)).toBeLessThan(method === "mixed" ? 0.03 : 0.003);
    expect(inflow1 + inflow2).toBeCloseTo(0, 5);
  });

  test("the mass changes by exactly what the boundary and the source give", () => {
    const simulation = porousMediumFem({
      exponent: 3,
      domain: delaunay(0.05),
      initial: { density: 1 },
      source: (_, t) => t,
      boundary: [
        { region: "all", flux: -0.3 },
        { region: "xMin", flux: 0.2 },
        { region: "yMax", density: (_, t) => 1 + t },
      ],
      method,
    });
    for (let step = 0; step < 5; step++) {
      const before = simulation.diagnostics().mass;
      const { mass, inflow1, inflow2, inflow3 } = advance(simulation, 1, 0.2).diagnostics();
      expect([inflow1, inflow2]).toEqual([expect.closeTo(-0.6, 12), expect.closeTo(0.2, 12)]);
      expect((mass - before) / 0.2).toBeCloseTo(inflow1 + inflow2 + inflow3 + 0.2 * step + 0.1, 9);
    }
  });

  test.each([{ source: -2 }, { boundary: [{ region: "xMin", flux: -5 }] }])(
    "a sink takes no more than is there: %j",
    async (sink) => {
      const simulation = porousMediumFem({ ...empty, initial: { density: mound }, ...sink });
      await run(simulation, { end: 2, tolerance: 1e-3 });
      const { mass, minLowest } = simulation.diagnostics();
      expect(minLowest).toBe(0);
      expect(mass).toBeLessThan(sink.source ? 1e-10 : 0.12);
    },
  );

  test("nothing passes a layer without permeability", () => {
    const permeability = ([x]) => +(Math.abs(x - 0.85) > 0.02);
    const simulation = porousMediumFem({ ...empty, initial: { density: mound }, permeability });
    const density = densityOf(advance(simulation, 100, 0.01));
    expect([density[80] > 0.3, density[90]]).toEqual([true, 0]);
  });

  test("the velocity is minus the slope of the pressure", () => {
    const density = ([x, y]) => 1 + x + 2 * y;
    const options = { ...empty, permeability: 3, domain: unit(2, 5), initial: { density } };
    const simulation = porousMediumFem(options);
    const { velocity, pressure } = simulation.snapshot().fields;
    expect([...velocity.values.subarray(24, 26)]).toEqual([
      expect.closeTo(-6),
      expect.closeTo(-12),
    ]);
    expect(pressure.values[7]).toBeCloseTo(6 * density(places(simulation)[7]), 12);
  });
});
