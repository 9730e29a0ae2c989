import { expect, test } from "vitest";
import {
  lattice,
  shapeBox,
  shapeCylinder,
  shapePolygon,
  shapeRound,
} from "../../src/points/index.js";
import { cellCentre } from "../../src/points/lattice.js";

const square = [
  [-1, -1],
  [1, 1],
];
const disc = (radius) => shapeRound({ centre: [0, 0], radius });
const ball = shapeRound({ centre: [1, 2, 3], radius: 1 });

test("points sit at cell centres, with x fastest", () => {
  const { coordinates, volumes } = lattice({
    box: [
      [0, 0],
      [2, 6],
    ],
    cells: [2, 2],
  });
  expect([...coordinates]).toEqual([0.5, 1.5, 1.5, 1.5, 0.5, 4.5, 1.5, 4.5]);
  expect([...volumes]).toEqual([3, 3, 3, 3]);
});

test.each([
  ["a ring", { shape: disc(1), holes: [disc(0.5)], spacing: 0.013 }, 0.75 * Math.PI],
  [
    "a notched square",
    {
      box: square,
      holes: [
        shapeBox([
          [0, 0],
          [2, 2],
        ]),
      ],
      spacing: 0.1,
    },
    3,
  ],
  ["half a square", { box: square, where: ([x]) => x > 0, spacing: 0.1 }, 2],
  [
    "a dart",
    {
      shape: shapePolygon([
        [0, 0],
        [2, 1],
        [0, 2],
        [0.7, 1],
      ]),
      spacing: 0.011,
    },
    1.3,
  ],
  ["a ball", { shape: ball, spacing: 0.045 }, (4 * Math.PI) / 3],
  [
    "a slanted cylinder",
    { shape: shapeCylinder({ from: [0, 0, 0], to: [1, 2, 2], radius: 0.5 }), spacing: 0.047 },
    0.75 * Math.PI,
  ],
])("the points of %s add up to its measure, and know their cells", (_, options, measure) => {
  const {
    dimension,
    coordinates,
    volumes,
    lattice: { grid, cellOf },
  } = lattice(options);
  expect(volumes.reduce((a, b) => a + b) / measure).toBeCloseTo(1, 2);
  expect(cellOf.every((cell, point) => !point || cell > cellOf[point - 1])).toBe(true);
  expect(cellCentre([], grid, cellOf.at(-1))).toEqual([...coordinates.subarray(-dimension)]);
});

test("a lattice is centred on its shape", () => {
  const { coordinates } = lattice({ shape: disc(1), spacing: 0.3 });
  coordinates.forEach((x, k) => expect(coordinates.at(-2 - k + 2 * (k % 2))).toBeCloseTo(-x, 14));
});

test.each([
  ["a box", { box: square, spacing: 1e-5 }, 4e10],
  ["a ball in 1000³ cells", { shape: ball, cells: [1000, 1000, 1000] }, (Math.PI / 6) * 1e9],
])("%s beyond memory is refused, with a fair count of its points", (_, options, points) => {
  let asked = 0;
  const where = () => {
    if (++asked > 1e5) throw new Error("the lattice is being built");
    return true;
  };
  let message = "";
  try {
    lattice({ ...options, where });
  } catch (error) {
    message = error.message;
  }
  expect(message).toMatch(/of memory.*use larger cells/);
  expect(Number(/of (\S+) points/.exec(message)[1]) / points).toBeCloseTo(1, 1);
});

test.each([
  [/either box or shape/, { spacing: 1 }],
  [/either box or shape/, { box: square, shape: disc(1), spacing: 1 }],
  [/holds no point/, { box: square, holes: [disc(2)], spacing: 0.5 }],
  [/holes\[0\]: is 3D but the domain is 2D/, { box: square, holes: [ball], spacing: 0.5 }],
  [/did you mean "holes"/, { box: square, hole: [], spacing: 0.5 }],
])("refuses with %s", (message, options) => {
  expect(() => lattice(options)).toThrow(message);
});
