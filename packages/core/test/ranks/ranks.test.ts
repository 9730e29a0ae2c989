import { threadRanks } from "@np/build/thread-ranks";
import { afterAll, expect, test } from "vitest";
import { shell } from "./on-a-rank.js";

const ranks = threadRanks(3, new URL("on-a-rank.js", import.meta.url));
afterAll(ranks.close);

test("an exact sum has the same bits however its terms are shared out, and loses no small ones", async () => {
  const large = Array.from({ length: 500 }, (_, k) => 1e3 * Math.cos(k * k));
  const terms = [...large, ...large.map(() => 1e-9), ...large.map((term) => -term)];
  const sums = [];
  for (const size of [1, 2, 3]) sums.push(...(await ranks.run(size, "sum", terms)));
  expect(new Set(sums).size).toBe(1);
  expect(sums[0] / 5e-7).toBeCloseTo(1, 5);
});

test("a halo holds every point within reach, once, however the points are scattered", async () => {
  const coordinates = Array.from({ length: 1200 }, (_, k) =>
    k % 97 < 2 ? 1e9 * Math.cos(k) : 40 * Math.sin(k * k),
  );
  const gap = (a, b) =>
    Math.hypot(...[0, 1].map((k) => coordinates[2 * a + k] - coordinates[2 * b + k]));
  for (const { own, held } of await ranks.run(3, "ghosts", coordinates, 1.5)) {
    const near = [...Array(600).keys()].filter((b) => own.some((a) => gap(a, b) <= 1.5));
    expect(near.length).toBeGreaterThan(own.length);
    expect(near.filter((point) => !held.includes(point))).toEqual([]);
    expect(new Set(held).size).toBe(held.length);
  }
});

test("the parts of a lattice are its points, in equal shares and with thin halos", async () => {
  const { cells } = shell(undefined, 1 / 30);
  const parts = await ranks.run(3, "shell", 1 / 30);
  const all = Int32Array.from(parts.flatMap((part) => [...part.cells])).sort();
  expect(all.length === cells.length && all.every((cell, k) => cell === cells[k])).toBe(true);
  for (const { cells: own, points, held } of parts) {
    expect(points).toBe(cells.length);
    expect(Math.abs((3 * own.length) / points - 1)).toBeLessThan(0.06);
    expect(held / own.length).toBeLessThan(1.3);
  }
});
