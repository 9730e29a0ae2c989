import { run, scalarField } from "@np/core";
import { meshBox } from "@np/core/generators";
import { describe, expect, test } from "vitest";
import { granularFlow, granularProfile, steadyGranularFlow } from "../../../src/index.js";
import { annulus, beads, column, d, G, gap, localBeads, sum, weight } from "../problems.js";

const values = (result, name) => scalarField(result, name).values;

async function sheared(options, end, more = {}) {
  const bed = granularFlow(options);
  await run(bed, { end, ...more });
  return bed;
}

/** A layer between two walls, as a section that repeats along x. */
function layer(top, more = {}) {
  return {
    domain: {
      ...meshBox({
        box: [
          [0, 0],
          [d, 4 * d],
        ],
        cells: [1, 12],
      }),
      periodic: ["x"],
    },
    material: beads,
    boundary: [
      { region: "yMin", velocity: [0, 0, 0] },
      { region: "yMax", pressure: 100, ...top },
    ],
    ...more,
  };
}

test("a confined bed consolidates to μ = 2S/(√3 B) and bears its load", () => {
  const bed = granularFlow(column());
  const start = bed.snapshot();
  for (const ratio of values(start, "stressRatio"))
    expect(ratio).toBeCloseTo(0.2 / Math.sqrt(3), 8);
  expect(sum(start, "reaction.z", "zMin") / ((100 + 4 * d * weight) * d * d)).toBeCloseTo(1, 5);
  expect(bed.diagnostics().maxFluidity).toBe(0);
});

test.each([
  ["nonlocal, in the plane", beads, { x: 0.02, z: 0 }],
  ["nonlocal, out of the plane", beads, { x: 0, z: 0.02 }],
  ["local", localBeads, { x: 0.02, z: 0 }],
])("uniform shear has μ = μs + b I and g = g_loc: %s", async (_, material, velocity) => {
  const bed = await sheared(layer({ velocity }, { material }), 0.01, { step: 2e-4 });
  const ratio = 0.3819 + 0.9377 * 5 * d * Math.sqrt(2450 / 100);
  expect(bed.diagnostics().wallStressRatio / ratio).toBeCloseTo(1, 3);
  for (const g of values(bed.snapshot(), "fluidity")) expect((g * ratio) / 5).toBeCloseTo(1, 3);
});

test("a traction drives the flow of the 1D solver", async () => {
  const bed = await sheared(
    layer({ traction: { z: (_, t) => 45 * Math.min(1, t / 1e-3) } }, { gravity: [0, -G] }),
    0.02,
  );
  const wall = { stressRatio: 0.45 };
  const exact = granularProfile({ material: beads, gap: 4 * d, pressure: 100, gravity: G, wall });
  expect(Math.max(...values(bed.snapshot(), "velocity")) / exact.diagnostics.wallSpeed).toBeCloseTo(
    1,
    1,
  );
});

describe("an annulus with gravity", () => {
  const finished = sheared(annulus(), 0.1);

  test("keeps its invariants", async () => {
    const bed = await finished;
    const [end, totals] = [bed.snapshot(), bed.diagnostics()];
    expect(sum(end, "torque", "xMax") / sum(end, "torque", "xMin")).toBeCloseTo(-1, 6);
    const load = Math.PI * (14 ** 2 - 10 ** 2) * d * d * (20 + 2 * d * weight);
    expect(sum(end, "reaction.y", "yMin") / load).toBeCloseTo(1, 5);
    expect(totals.plasticVolumeError).toBeLessThan(1e-10);
    expect(totals.minPressure).toBeGreaterThan(0);
    expect(totals.minFluidity).toBeGreaterThan(0);
  });

  test("settles to the flow of the steady solver", async () => {
    const [end, steady] = [(await finished).snapshot(), steadyGranularFlow(annulus())];
    expect(gap(values(end, "velocity.z"), values(steady, "velocity.z"))).toBeLessThan(2e-3);
    expect(sum(end, "torque", "xMin") / steady.diagnostics.torque).toBeCloseTo(1, 2);
  });

  test("is the same in other units", async () => {
    const other = await sheared(annulus({ metre: 1e3, second: 1 / 60 }), 0.1 / 60);
    const [ours, theirs] = [(await finished).snapshot(), other.snapshot()];
    expect(gap(values(theirs, "stressRatio"), values(ours, "stressRatio"))).toBeLessThan(1e-6);
  });

  test("is nearly the same on a wedge of bricks with a rotated tie", async () => {
    const angle = 0.002;
    const domain = meshBox({
      box: [
        [10 * d, 0, 0],
        [14 * d, angle, 2 * d],
      ],
      cells: [16, 1, 4],
    });
    for (let at = 0, x = domain.coordinates; at < x.length; at += 3)
      [x[at], x[at + 1]] = [x[at] * Math.cos(x[at + 1]), x[at] * Math.sin(x[at + 1])];
    const boundary = [
      { region: "xMin", rotation: (_, t) => 0.1 * t },
      { region: "xMax", angularVelocity: 0 },
      { region: "zMin", velocity: { z: 0 } },
      { region: "zMax", pressure: 20 },
    ];
    const sector = { from: "yMin", to: "yMax", angle };
    const wedge = await sheared(
      { domain, sector, material: beads, gravity: [0, 0, -G], boundary },
      0.1,
    );
    const ring = await sheared(annulus({ cells: [16, 4] }), 0.1);
    const floor = (bed) => values(bed.snapshot(), "velocity").subarray(0, 17);
    // Bricks interpolate the speed, and the section its ratio to the radius: a gap of order h².
    expect(gap(floor(wedge), floor(ring))).toBeLessThan(2e-3);
    const torque = (wedge.diagnostics().torque * 2 * Math.PI) / angle;
    expect(gap([torque], [ring.diagnostics().torque])).toBeLessThan(5e-3);
    const [ours, theirs] = [wedge, ring].map((bed) => [bed.diagnostics().wallStressRatio]);
    expect(gap(ours, theirs)).toBeLessThan(5e-3);
  });
});

test("a prescribed fluidity or gradient makes a bed creep as in the steady solver", async () => {
  for (const top of [{ fluidity: 2 }, { fluidityGradient: 500 }]) {
    const options = layer({ velocity: { x: 0, z: 1e-3 }, ...top }, { gravity: [0, -G] });
    const [end, steady] = [(await sheared(options, 0.1)).snapshot(), steadyGranularFlow(options)];
    expect(gap(values(end, "fluidity"), values(steady, "fluidity"))).toBeLessThan(5e-3);
  }
});

test("a wall that has stopped has no band and no stress ratio, though grains settle along it", async () => {
  const options = annulus({ cells: [4, 2] });
  const [inner, ...others] = options.boundary;
  const stopping = { ...inner, angularVelocity: (_, t) => (t < 0.002 ? 0.1 : 0) };
  const bed = await sheared({ ...options, boundary: [stopping, ...others] }, 0.01);
  expect(bed.diagnostics()).toMatchObject({ wallStressRatio: 0, bandWidth: 0, power: 0 });
  expect(bed.diagnostics().maxStressRatio).toBeGreaterThan(0.2);
});

test("a wall that turns back reverses its force", async () => {
  const bed = await sheared(
    layer({ velocity: { x: 0, z: (_, t) => (t < 0.05 ? 1e-3 : -1e-3) } }, { gravity: [0, -G] }),
    0.05,
  );
  const forwards = sum(bed.snapshot(), "reaction.z", "yMax");
  await run(bed, { end: 0.1 });
  expect(sum(bed.snapshot(), "reaction.z", "yMax") / forwards).toBeCloseTo(-1, 2);
});

test.each([
  ["while it yields", 1e-4, {}],
  ["on kept factors", 0.05, { step: 1e-3 }],
])("a restored bed continues to the same bits %s", async (_, time, more) => {
  const [bed, twin] = [await sheared(annulus(), time, more), granularFlow(annulus())];
  twin.restore(bed.save());
  for (const each of [bed, twin]) await run(each, { end: 1.5 * time, ...more });
  expect(twin.save()).toEqual(bed.save());
  expect(twin.snapshot().fields).toEqual(bed.snapshot().fields);
});

test("a settled step is one increment, and a sliver does not disturb the creep", async () => {
  const bed = await sheared(column(), 0.1, { step: 0.005 });
  const { increments } = bed.diagnostics();
  bed.step(0.005);
  expect(bed.diagnostics().increments).toBe(increments + 1);
  const before = values(bed.snapshot(), "velocity");
  bed.step(1e-5);
  expect(values(bed.snapshot(), "velocity")).toEqual(before);
});

test("a run ends when the flow is steady, and not while the bed is still loading", async () => {
  const bed = granularFlow(column());
  expect(await run(bed, { end: 10, steady: 0.05 })).toMatchObject({
    reason: "the state is steady",
  });
  expect(bed.diagnostics().wallStressRatio).toBeGreaterThan(0.3819);
});

test("a wall that draws back fails, and leaves the state as it was", () => {
  const bed = granularFlow(
    column({ top: { pressure: undefined, displacement: { z: (_, t) => 1e-3 * t - 1e-7 } } }),
  );
  const before = bed.save();
  expect(() => bed.step(1)).toThrow(/lost their pressure/);
  expect(bed.save()).toEqual(before);
});

test("flow in the plane fails once it has distorted the mesh", async () => {
  const boundary = [
    { region: "xMin", velocity: { x: 0, z: 0 } },
    { region: "yMin", velocity: { y: 0 } },
    { region: "xMax", pressure: 100 },
    { region: "yMax", velocity: { y: (_, t) => -d * Math.exp(-t) }, pressure: 100 },
  ];
  const domain = meshBox({
    box: [
      [0, 0],
      [d, d],
    ],
    cells: [1, 1],
  });
  const bed = granularFlow({ domain, material: beads, boundary });
  await expect(run(bed, { end: 3, step: 0.05 })).rejects.toThrow(/distorted the cell/);
});

describe("bad input", () => {
  const [base, top] = column().boundary;
  const material = (changes) => ({ material: { ...beads, ...changes } });
  const folded = column().domain;
  folded.coordinates.set([1.5 * d, 1.5 * d], 0);

  test.each([
    ...Object.keys(beads).map((key) => [
      material({ [key]: 0 }),
      new RegExp(`material.${key}: is 0`),
    ]),
    [material({ nonlocalAmplitude: -1 }), /type: local/],
    [material({ packingFraction: 62 }), /at most 1/],
    [material({ shearModulus: undefined }), /shearModulus: is missing/],
    [material({ type: "local" }), /no meaning in the local law/],
    [{ boundary: [base, { ...top, fluidity: -1 }] }, /boundary\[1\].fluidity: is -1/],
    [{ boundary: [base, { ...top, displacement: { x: 0 } }] }, /already set by displacement/],
    [{ boundary: [{ region: "zMin", velocity: { z: 0, y: 0 } }] }, /free to move along x/],
    [{ gravity: undefined, boundary: [base] }, /without pressure/],
    [{ domain: { ...folded, periodic: false } }, /domain: the hex8 cell .* folded/],
    [
      {
        domain: meshBox({
          box: [
            [0, 0],
            [d, d],
          ],
          spacing: d,
          element: "tri3",
        }),
      },
      /quad4 or hex8/,
    ],
    [{ geometry: "axisymmetric" }, /cross-section/],
    [
      {
        ...annulus(),
        domain: meshBox({
          box: [
            [-d, 0],
            [d, d],
          ],
          spacing: d,
        }),
      },
      /x ≥ 0/,
    ],
    [
      {
        ...annulus(),
        domain: meshBox({
          box: [
            [0, 0],
            [d, d],
          ],
          spacing: d,
        }),
      },
      /radius 0/,
    ],
    [
      { ...annulus(), boundary: [{ region: "yMin", velocity: [0, 0] }] },
      /free to turn about the axis/,
    ],
    [
      {
        domain: { ...column().domain, periodic: false },
        sector: { from: "yMin", to: "yMax", angle: 1 },
      },
      /sector: .* no partner/,
    ],
  ])("%# is refused", (changes, message) => {
    expect(() => granularFlow({ ...column(), ...changes })).toThrow(message);
  });

  test.each([
    [material({ bulkModulus: 2e6 }), {}, /yields under its own load/],
    [material({ shearModulus: 1e4, bulkModulus: 1e5 }), {}, /raise both moduli/],
    [column({ cells: 4 }), {}, /refine them to a quarter/],
    [column({ top: { fluidity: 0 } }), {}, /d\/20/],
    [column(), { end: 0.5, step: 0.05 }, /1\/15 of a cell/],
    [column({ speed: 0.5 }), { end: 1e-4 }, /inertial number/],
    [column({ top: { pressure: undefined } }), { end: 1e-6 }, /given 0.1 φ ρs G d = 1.49/],
  ])("%# is warned of", async (changes, time, message) => {
    const bed = await sheared({ ...column(), ...changes }, 0.02, time);
    expect(bed.warnings.join()).toMatch(message);
  });

  test("a sound problem has no warnings", async () => {
    expect((await sheared(column({ cells: 16 }), 0.02)).warnings).toEqual([]);
  });
});

test("warnings are part of the state", async () => {
  const [first, twin] = [0, 0].map(() => granularFlow(column({ cells: 4 })));
  await run(first, { end: 0.02 });
  twin.restore(first.save());
  expect(twin.warnings).toEqual([expect.stringMatching(/refine them to a quarter/)]);
});

test("a run does not step over a short push of a wall that was at rest", async () => {
  const push = (_, t) => (t > 0.515 && t < 0.535 ? 1e-3 : 0);
  const bed = granularFlow(column({ speed: push, cells: 4 }));
  await run(bed, { end: 1 });
  const moved = Math.max(...scalarField(bed.snapshot(), "displacement.x").values);
  expect(moved / 2e-5).toBeCloseTo(1, 0);
});

test("a load that goes bad later is named", async () => {
  const bed = granularFlow(column({ top: { pressure: (_, t) => (t < 1e-4 ? 100 : NaN) } }));
  await expect(run(bed, { end: 1e-3 })).rejects.toThrow(/^at t = .*boundary\[1\].pressure: is NaN/);
});
