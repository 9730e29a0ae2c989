import { run } from "@np/core";
import { meshDisc } from "@np/core/generators";
import { readPoint } from "@np/core/mesh";
import { describe, expect, test } from "vitest";
import { gradientFlow } from "../../src/index.js";
import { after, barenblatt, cap, cube, largestGap, lopsided, mound, SMALL } from "./problems.js";

const METHODS = [
  { name: "variational" },
  { name: "variational", stepping: "explicit", friction: "density" },
  { name: "variational", stepping: "discrete-gradient" },
  { name: "moving-mesh" },
  { name: "moving-mesh", stepping: "implicit", modified: true, exactMass: true },
];

describe.each(METHODS)("%j", (method) => {
  test.each([1, 2, 3])("a restored run continues to the same bits, in %iD", (d) => {
    const [first, second] = [mound(d, method), mound(d, method)];
    for (let k = 0; k < 2; k++) first.step(2e-4);
    second.step(1e-4);
    second.restore(first.save());
    for (const simulation of [first, second]) simulation.step(3e-4);
    expect(second.save()).toEqual(first.save());
  });

  test.each([1, 2])("other units give the same answer, in %iD", async (d) => {
    const [length, mass, time] = [2 ** -12, 2 ** 20, 2 ** 16];
    const plain = await after(mound(d, method, { exponent: 3 }), 0.004, 0.001);
    const scaled = mound(d, method, {
      exponent: 3,
      permeability: length ** 2 / mass ** 2 / time,
      domain: cube(d, 1.05 * length, SMALL[d]),
      initial: { density: (x) => mass * lopsided(x.map((v) => v / length)) },
    });
    await after(scaled, 0.004 * time, 0.001 * time);
    const [a, b] = [plain, scaled].map((one) => one.snapshot().fields.density.values);
    expect(
      largestGap(
        a,
        b.map((u) => u / mass),
      ),
    ).toBeLessThan(1e-9);
  });

  test("a constant density between walls does not move", async () => {
    const changes = { initial: { density: 2 }, boundary: "walls" };
    const { mesh, fields } = (await after(mound(2, method, changes), 0.002, 0.001)).snapshot();
    expect(largestGap(mesh.coordinates, fields.start.values)).toBeLessThan(1e-12);
  });

  // The discrete gradient takes the coordinates in the order of their numbers.
  if (method.stepping === "discrete-gradient") return;
  test("symmetric data on a symmetric mesh stay symmetric", async () => {
    const domain = meshDisc({ centre: [0, 0], radius: 1, spacing: 0.25 });
    const initial = { density: (x) => cap(x) * (1 + x[0] ** 2) };
    const { mesh } = (await after(mound(2, method, { domain, initial }), 0.02, 0.002)).snapshot();
    const points = Array.from({ length: 61 }, (_, k) => readPoint([], mesh, k));
    for (const [x, y] of points)
      expect(Math.min(...points.map(([u, v]) => Math.hypot(x + u, y - v)))).toBeLessThan(1e-9);
  });
});

describe.each(["variational", "moving-mesh"])("%s", (method) => {
  test.each([
    [1, 2],
    [2, Math.PI],
    [3, (4 * Math.PI) / 3],
  ])("the support grows as Barenblatt's does, in %iD", async (d, unit) => {
    const cells = [0, 30, 14, 7][d];
    const simulation = mound(d, method, {
      initial: { density: cap },
      domain: cube(d, 1.05, cells),
    });
    const first = simulation.diagnostics().support;
    expect(first / unit).toBeCloseTo(1, d === 3 ? 0.8 : 2);
    const { support } = (await after(simulation, 0.02, 0.002)).diagnostics();
    const error = Math.abs((support / first) ** (1 / d) - barenblatt(2, d, 0.02).radius);
    expect(error).toBeLessThan(1 / cells ** 2);
  });

  test.each([1, 2])("fronts that touch end the run with the place, in %iD", async (d) => {
    const density = ([x, ...rest]) => cap([Math.abs(x) - 1.2, ...rest]);
    const simulation = mound(d, method, {
      domain: cube(d, 2.3, [0, 60, 30][d]),
      initial: { density },
    });
    const { reason, time } = await run(simulation, { end: 1, step: 0.002 }).catch((error) => error);
    expect(reason).toMatch(/two fronts touch at \(.*try the method mixed or log-density/);
    expect(barenblatt(2, d, time).radius).toBeCloseTo(1.2, 1.3);
  });

  test("a front that reaches a curved wall ends the run", async () => {
    const domain = meshDisc({ centre: [0, 0], radius: 1.2, spacing: 0.15 });
    const simulation = mound(2, method, { domain, boundary: "walls", initial: { density: cap } });
    const { reason, time } = await run(simulation, { end: 1, step: 0.002 }).catch((error) => error);
    expect(reason).toMatch(/reaches a wall at/);
    expect(barenblatt(2, 2, time).radius).toBeCloseTo(1.2, 1.3);
  });

  test("half a mound against a wall is half of the whole", async () => {
    const domain = {
      box: [
        [0, -1.5],
        [1.5, 1.5],
      ],
      cells: [10, 20],
    };
    const half = mound(2, method, { domain, boundary: "walls", initial: { density: cap } });
    const { support } = (await after(half, 0.05, 0.0025)).diagnostics();
    expect(Math.sqrt((2 * support) / Math.PI)).toBeCloseTo(barenblatt(2, 2, 0.05).radius, 1.7);
    const pinned = mound(2, { name: method, walls: "fixed" }, { domain, boundary: "walls" });
    expect(pinned.warnings.join()).toMatch(/pinned where it meets the wall/);
  });

  test("a slope carries a mound along at its own speed", async () => {
    const changes = { initial: { density: cap }, potential: ([x]) => -3 * x };
    const options = method === "variational" ? { name: method, friction: "uniform" } : method;
    const { leftFront, rightFront } = (await after(mound(1, options, changes), 0.1)).diagnostics();
    expect((leftFront + rightFront) / 2).toBeCloseTo(0.3, 6);
    expect((rightFront - leftFront) / 2).toBeCloseTo(barenblatt(2, 1, 0.1).radius, 2);
  });

  test("linear diffusion between walls damps a cosine at its exact rate", async () => {
    const simulation = gradientFlow({
      internalEnergy: { name: "entropy" },
      domain: { box: [[0], [Math.PI]], cells: [40] },
      initial: { density: ([x]) => 1 + 0.5 * Math.cos(x) },
      method,
    });
    const { max, min } = (await after(simulation, 0.5, 0.002)).diagnostics();
    expect(max - min).toBeCloseTo(Math.exp(-0.5), 2);
  });

  test("a step beyond the explicit limit is warned of, and taken in parts", async () => {
    const explicit = mound(
      1,
      { name: method, stepping: "explicit" },
      { initial: { density: cap } },
    );
    const { rightFront } = (await after(explicit, 0.1, 0.05)).diagnostics();
    expect(explicit.warnings.join()).toMatch(/exceeds the stability limit/);
    expect(rightFront).toBeCloseTo(barenblatt(2, 1, 0.1).radius, 2);
    expect(() => explicit.step(1e9)).toThrow(/times the stability limit/);
  });

  test.each([
    [{ exponent: 1 }, /exponent/],
    [{ initial: { density: ([x]) => x } }, /cannot be negative/],
    [{ initial: { density: () => NaN } }, /must be finite/],
    [{ method: { name: method, steping: "explicit" } }, /did you mean "stepping"/],
    [{ method: { name: method, walls: "fixed" } }, /acts only with boundary: walls/],
    [{ initial: { density: ([x, y]) => cap([50 * x - 5.25, 50 * y - 5.25]) } }, /cells smaller/],
  ])("bad input is refused: %#", (changes, message) => {
    expect(() => mound(2, method, changes)).toThrow(message);
  });

  test("a flat cell and a step of zero are refused", () => {
    const domain = meshDisc({ centre: [0, 0], radius: 1, spacing: 0.5 });
    domain.coordinates.fill(0, 2, 4);
    expect(() => mound(2, method, { domain })).toThrow(/domain: .*area/);
    expect(() => mound(1, method).step(0)).toThrow(/positive/);
  });
});
