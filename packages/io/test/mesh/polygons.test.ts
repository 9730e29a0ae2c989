import { expect, test } from "vitest";
import { describeMesh } from "../../src/index.js";
import { obj, read } from "../files.js";

/** A prism of height 2 over an outline that runs anticlockwise. */
function prism(outline) {
  const n = outline.length;
  const ring = outline.map((_, k) => k);
  const sides = ring.map((k) => [k, (k + 1) % n, n + ((k + 1) % n), n + k]);
  return {
    points: [0, 2].flatMap((z) => outline.map(([x, y]) => [x, y, z])),
    cells: [ring.toReversed(), ring.map((k) => n + k), ...sides].map((nodes) => ({ nodes })),
  };
}

test.each([
  [
    "an L",
    [
      [2, 0],
      [2, 1],
      [1, 1],
      [1, 2],
      [0, 2],
      [0, 0],
    ],
    3,
    8,
  ],
  [
    "a dart",
    [
      [0, 0],
      [4, 3],
      [0, 6],
      [8, 3],
    ].toReversed(),
    12,
    10 + 2 * Math.hypot(8, 3),
  ],
  [
    "a square with nodes along its sides",
    [
      [0, 0],
      [1, 0],
      [2, 0],
      [2, 1],
      [2, 2],
      [1, 2],
      [0, 2],
      [0, 1],
    ],
    4,
    8,
  ],
])("a prism over %s keeps its area and stays closed", (_, outline, area, perimeter) => {
  for (let turn = 0; turn < outline.length; turn++) {
    const found = describeMesh(
      read("a.obj", obj(prism([...outline.slice(turn), ...outline.slice(0, turn)]))),
    );
    expect(found.closed).toBe(true);
    expect(found.measure).toBeCloseTo(2 * area + 2 * perimeter, 12);
    expect(found.enclosedVolume).toBeCloseTo(2 * area, 12);
    expect(found.cells).toEqual(
      outline.length > 4 ? { polygon: 2, quad4: outline.length } : { quad4: 6 },
    );
  }
});
