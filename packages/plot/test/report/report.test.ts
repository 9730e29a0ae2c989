import { meshBox } from "@np/core/generators";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { Report } from "../../src/index.js";
import { pixelLevels } from "../../src/report/unpack.js";
import { snapshotOf } from "../snapshots.js";

const dataOf = (html) => JSON.parse(/<script id="data"[^>]*>(.*?)<\/script>/s.exec(html)[1]);

test.each([{}, { deflate: deflateSync }])(
  "the viewer finds each value at its pixel (%#)",
  async (storage) => {
    const report = new Report(storage);
    // More points than two bytes can number.
    report.add(snapshotOf([2, 1], 0.005, { v: ([x, y]) => [x, y] }, 3));
    const { frames, fields, field } = dataOf(report.html({ title: "", field: "v.y" }));
    const [{ width, height }] = frames;
    expect([fields, field, frames[0].time]).toEqual([["v", "v.x", "v.y"], "v.y", 3]);

    for (const [name, side, place] of [
      ["v.x", 2, (k) => k % width],
      ["v.y", 1, (k) => height - Math.floor(k / width)],
    ]) {
      const levels = await pixelLevels(frames[0], name);
      const [min, max] = frames[0].layers[name].range;
      const body = [...levels.keys()].filter((k) => levels[k]);
      const [low, high] = [Math.min, Math.max].map((pick) =>
        body.map(place).reduce((a, b) => pick(a, b)),
      );
      const miss = (k) =>
        min + ((levels[k] - 1) / 254) * (max - min) - (side * (place(k) - low)) / (high - low);
      expect([levels.length, levels[0]]).toEqual([width * height, 0]);
      expect(body.length).toBeGreaterThan(0.6 * levels.length);
      expect(body.reduce((most, k) => Math.max(most, Math.abs(miss(k))), 0)).toBeLessThan(0.01);
    }
  },
);

test.each([false, true])(
  "a frame does not depend on those before it, whether the mesh rests or moves (isosurface: %s)",
  (isosurface) => {
    // prettier-ignore
    const mesh = meshBox({ box: [[0, 0, 0], [2, 1, 1]], cells: [2, 1, 1] });
    const snapshots = [1, 1, 3].map((stretch, time) => ({
      time,
      mesh: { ...mesh, coordinates: mesh.coordinates.map((x, k) => (k % 3 ? x : stretch * x)) },
      fields: {
        u: {
          location: "point",
          components: 1,
          values: Float64Array.from({ length: 12 }, (_, k) => Math.sin(k + time)),
        },
        c: { location: "cell", components: 1, values: Float64Array.of(time, 0.5) },
      },
    }));
    const framesOf = (list) => {
      const report = new Report({ isosurface });
      for (const snapshot of list) report.add(snapshot);
      return dataOf(report.html({ title: "" })).frames;
    };
    expect(framesOf(snapshots)).toEqual(snapshots.flatMap((snapshot) => framesOf([snapshot])));
  },
);

test("a mesh that is moved in place is drawn where it now is", () => {
  const report = new Report();
  // prettier-ignore
  const mesh = meshBox({ box: [[0, 0], [2, 1]], cells: [2, 1] });
  const fields = { c: { location: "cell", components: 1, values: Float64Array.of(7, 3) } };
  report.add({ time: 0, mesh, fields });
  mesh.coordinates.forEach((x, k) => (mesh.coordinates[k] = x + 5));
  report.add({ time: 1, mesh, fields });
  const [before, after] = dataOf(report.html({ title: "" })).frames;
  expect(after.window[0] - before.window[0]).toBeCloseTo(5, 12);
});

test("the viewer gives each of two cells its half of the body", async () => {
  const report = new Report();
  // prettier-ignore
  const mesh = meshBox({ box: [[0, 0], [2, 1]], cells: [2, 1] });
  const c = { location: "cell", components: 1, values: Float64Array.of(7, 3) };
  report.add({ time: 0, mesh, fields: { c } });
  const [frame] = dataOf(report.html({ title: "" })).frames;
  const { width, height } = frame;
  const row = (await pixelLevels(frame, "c")).subarray((height >> 1) * width).subarray(0, width);
  expect([...new Set(row)]).toEqual([0, 255, 1]);
  expect(row.indexOf(1)).toBe(width / 2);
});

test("a long run is thinned evenly, and keeps its first and last frame", () => {
  const report = new Report();
  for (let time = 0; time <= 333; time++)
    report.add(snapshotOf([1], 0.5, { u: ([x]) => x * time }, time));
  const { frames } = dataOf(report.html({ title: "" }));
  expect(frames.map(({ time }) => time)).toEqual([
    ...Array.from({ length: 84 }, (_, k) => 4 * k),
    333,
  ]);
  expect(frames.at(-1).curves.u).toEqual({ x: [0.25, 0.75], y: [83.25, 249.75] });
});

test("text stays text, and the page asks for nothing from outside", () => {
  const text = `</script></pre><!--<img src="x">&amp;`;
  const report = new Report();
  report.add(snapshotOf([1], 0.5, { [text]: () => 1 }));
  const html = report.html({
    ...Object.fromEntries(
      ["title", "subtitle", "error", "source", "axis"].map((key) => [key, text]),
    ),
    warnings: [text],
    tables: { [text]: { [text]: 1 } },
    history: { time: [0], [text]: [1] },
  });
  expect(html).not.toMatch(/<img|<!--|<link|<script[^>]* src/);
  expect(html.match(/<\/script/g)).toHaveLength(2);
  expect(html).toContain("default-src 'none'");
  expect(dataOf(html)).toMatchObject({ fields: [text], axis: text, history: { [text]: [1] } });
});
