import { threadRanks } from "@np/build/thread-ranks";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { run } from "./on-a-rank.js";

const ranks = threadRanks(3, new URL("on-a-rank.js", import.meta.url));
afterAll(ranks.close);

const texts = {
  // Two triangles, whose common edge runs through points of a lattice. Pin lies between four of those.
  "plate.inp": `*Node\n1,0,0\n2,2,0\n3,2,2\n4,0,2\n5,1,1
*Element, type=CPS3\n1,1,2,5\n2,2,3,5\n3,3,4,5\n4,4,1,5
*Elset, elset=Stiff\n2\n*Nset, nset=Grip\n1,4\n*Nset, nset=Pulled\n2,3\n*Nset, nset=Pin\n5\n`,
  "cloud.txt": Array.from(
    { length: 200 },
    (_, k) => `${(k % 10) / 5 + 0.03 * Math.sin(k)} ${Math.floor(k / 10) / 10} 0 1 0.02`,
  ).join("\n"),
  "speed.csv": "0,1,3\n2,5,4\n",
};
const common = `model: peridynamics
horizon: 0.45
material: { youngsModulus: 1, density: 1 }
initial: { velocity: { y: { file: speed.csv, factor: 1e-4 } } }
time: { end: 1 }
exact: { displacement.x: 1e-4*x }
probes:
  between: { field: displacement.x, at: [1, 1] }
  corner: { field: velocity.y, min: x > 1.6 and y > 1.6 }
  most: { field: strainEnergyDensity, max: all }
  mean: { field: displacement.y, mean: xMax }
output: { every: 1 }
`;
const named = `materials: [{ region: Stiff, youngsModulus: 2, density: 1 }]
boundary:
  - { region: Grip, displacement: [0, 0] }
  - { region: Pulled, traction: [1e-4, 0] }
`;

/** Sums over ranks are taken in another order. */
const rounded = (value) =>
  typeof value === "number"
    ? expect.toSatisfy(
        (other) => Math.abs(other - value) <= 1e-12 * Math.abs(value) + 1e-22,
        String(value),
      )
    : Array.isArray(value)
      ? value.map(rounded)
      : typeof value === "object"
        ? Object.fromEntries(Object.entries(value).map(([key, part]) => [key, rounded(part)]))
        : value;

test.each([
  ["a lattice", "domain: { box: [[0, 0], [2, 2]], spacing: 0.125 }\nbodyForce: [1e-4, 0]"],
  ["the cells of a mesh", `${named}domain: { mesh: plate.inp, refine: 3 }`],
  [
    "a lattice that fills a mesh",
    `${named}  - { region: Pin, force: [0, 1e-4] }\ndomain: { mesh: plate.inp, spacing: 0.125 }`,
  ],
  ["a point cloud", "domain: { mesh: cloud.txt }\nbodyForce: [1e-4, 0]"],
])("on %s, three ranks give the results and pictures of one process", async (_, rest) => {
  const whole = await run(undefined, common + rest, { texts });
  expect(whole.summary?.status, whole.error).toBe("completed");
  const parts = await ranks.run(3, "run", common + rest, { texts });
  for (const { summary, history } of parts) {
    expect(summary).toEqual({ ...rounded(whole.summary), ranks: 3 });
    expect(history).toEqual(rounded(whole.history));
  }
  const [first, , last] = parts.map(({ written }) => written);
  expect(Buffer.compare(first["preview.png"], whole.written["preview.png"])).toBe(0);
  expect(first["fields.pvd"]).toContain("frames/fields_0001.pvtu");
  expect(first["frames/fields_0001.pvtu"]).toContain("../ranks/2/fields_0001.vtu");
  expect(Object.keys(last)).toEqual(["ranks/2/fields_0000.vtu", "ranks/2/fields_0001.vtu"]);
});

test("a thinned picture covers the body, and keeps a crack one point wide", async () => {
  const [{ mesh, fields }, other] = await ranks.run(2, "thinned", 200);
  const count = mesh.volumes.length;
  expect([count <= 200, count > 100, other.mesh.volumes.length]).toEqual([true, true, 0]);
  expect(mesh.volumes.reduce((sum, volume) => sum + volume)).toBeGreaterThanOrEqual(60 * 40);
  const half = Math.sqrt(mesh.volumes[0]) / 2;
  const onCrack = mesh.volumes.map(
    (_, k) => +(Math.abs(mesh.coordinates[2 * k + 1] - 17.5) < half),
  );
  expect(fields.damage.values).toEqual(onCrack);
});

const fixture = (name) => new URL(`checkpoint/fixtures/split/${name}`, import.meta.url);

describe.each(["lattice", "cloud"])("a split %s that breaks", (name) => {
  const text = readFileSync(fixture(`${name}.yaml`), "utf8");
  let unbroken;
  const whole = async () => (await (unbroken ??= ranks.run(2, "run", text)))[0];

  test("stops on all ranks when one is told to, and goes on to the same bits", async () => {
    const stopped = await ranks.run(2, "run", text, { stopAt: 30 });
    for (const { summary } of stopped)
      expect(summary).toMatchObject({ status: "interrupted", steps: 30 });
    const from = stopped.map(({ checkpoints }) => checkpoints.at(-1));
    const [{ summary, history }] = await ranks.run(2, "run", text, { from });
    expect({ summary, history }).toEqual({
      summary: (await whole()).summary,
      history: (await whole()).history,
    });
    const { brokenBonds } = stopped[0].summary.diagnostics;
    expect([brokenBonds > 0, summary.diagnostics.brokenBonds > brokenBonds]).toEqual([true, true]);
    // For a new fixture only: a stored one stands for users' files, and is never written again.
    from.forEach((bytes, rank) => {
      const file = fixture(`${name}-${rank}.v1.npde`);
      if (process.env.WRITE_FIXTURES && !existsSync(file)) writeFileSync(file, bytes);
    });
  });

  const stored = () => [0, 1].map((rank) => readFileSync(fixture(`${name}-${rank}.v1.npde`)));

  test("goes on from its stored checkpoint of version 1", async () => {
    const [{ summary, error }] = await ranks.run(2, "run", text, { from: stored() });
    const { brokenBonds, kineticEnergy } = (await whole()).summary.diagnostics;
    expect(summary?.diagnostics.brokenBonds, error).toBe(brokenBonds);
    expect(summary.diagnostics.kineticEnergy / kineticEnergy).toBeCloseTo(1, 6);
  });

  test("is refused on another split", async () => {
    const from = stored();
    expect((await run(undefined, text, { from })).error).toContain("split over 2 ranks");
    const [swapped] = await ranks.run(2, "run", text, { from: from.toReversed() });
    expect(swapped.error).toContain("rank 0 was given the checkpoint of rank 1");
    const { checkpoints } = await run(undefined, text, { stopAt: 1 });
    const [alone] = await ranks.run(1, "run", text, { from: checkpoints });
    expect(alone.error).toContain("was not split over ranks");
  });
});

test.each([
  [{ backend: "gpu" }, "the gpu backend cannot be split"],
  [{ set: ["method=static", "initial=null"] }, "static cannot be split"],
  [{ set: ["probes.far={ field: damage, at: [9, 9] }"] }, "is not in the body"],
])("%j is refused on every rank", async (options, message) => {
  const text = readFileSync(fixture("lattice.yaml"), "utf8");
  const error = expect.stringContaining(message);
  expect(await ranks.run(2, "run", text, options)).toEqual([{ error }, { error }]);
});

test("another model is refused by name", async () => {
  const text = readFileSync(fixture("../nonlocal-wave.yaml"), "utf8");
  const [{ error }] = await ranks.run(2, "run", text);
  expect(error).toMatch(/^case:\d+: model: nonlocal-wave cannot be split over ranks/);
});
