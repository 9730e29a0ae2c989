import { expect, test } from "vitest";
import { block, mean, solid, total, unit } from "../bodies.js";

/** Pulls a specimen by tractions, and reads its constants over the middle half and from end to end. */
function tension(cells, options = {}) {
  const stress = 1e-6;
  const body = solid(block(cells), {
    method: { name: "static", tolerance: 1e-4 },
    boundary: [
      { region: "xMin", traction: { x: -stress } },
      { region: "xMax", traction: { x: stress } },
    ],
    ...options,
  });
  body.step(1);
  const at = (x) => mean(body, "displacement", 0, (place) => place[0] === x);
  const side = (y) => mean(body, "displacement", 1, (x) => x[1] === y && Math.abs(x[0] - 20) < 10);
  const strain = (at(29.5) - at(10.5)) / 19;
  const poissonRatio =
    cells.length > 1 ? (side(0.5) - side(cells[1] - 0.5)) / (cells[1] - 1) / strain : 0;
  return { modulus: stress / strain, overall: (39 * stress) / (at(39.5) - at(0.5)), poissonRatio };
}

test.each([
  [[40]],
  [[40, 40]],
  [[40, 4]],
  [[40, 40, 1]],
  [[40, 40, 2]],
  [[40, 40, 3]],
  [[40, 40, 6]],
  [[40, 8, 8]],
])("a %j specimen has Young's modulus within 3%", (cells) => {
  const { modulus, overall } = tension(cells);
  expect(Math.abs(modulus - 1)).toBeLessThan(0.03);
  expect(Math.abs(overall - 1)).toBeLessThan(0.03);
});

test.each([2.015, 3, 4.015])(
  "so has a plate with a horizon of %d spacings, at any thickness",
  (horizon) => {
    for (const thickness of [1e-3, 50]) {
      expect(Math.abs(tension([40, 40], { horizon, thickness }).modulus - 1)).toBeLessThan(0.03);
    }
  },
);

test("plane strain is stiffer by 1/(1 − ν²)", () => {
  expect(tension([40, 40], { plane: "strain" }).modulus).toBeCloseTo(16 / 15, 1.7);
});

test("without the correction a thin plate is far too soft", () => {
  expect(tension([40, 40, 2], { corrections: { surface: "none" } }).modulus).toBeLessThan(0.7);
});

test.each(
  [0.1, 0.25, 0.4].flatMap((ratio) =>
    [
      [40, 40],
      [40, 20, 3],
      [40, 10, 10],
    ].map((cells) => ({ ratio, cells })),
  ),
)("a state-based $cells specimen has both constants at ν = $ratio", ({ ratio, cells }) => {
  const { modulus, poissonRatio } = tension(cells, {
    material: { ...unit, type: "state-based", poissonRatio: ratio },
  });
  expect(Math.abs(modulus - 1)).toBeLessThan(0.03);
  expect(Math.abs(poissonRatio - ratio)).toBeLessThan(0.015);
});

test("two materials in a bar act as springs in series", () => {
  const body = solid(block([200]), {
    method: "static",
    materials: [{ region: ([x]) => x > 100, youngsModulus: 4, density: 1 }],
    boundary: [
      { region: "xMin", displacement: 0 },
      { region: "xMax", displacement: 1e-4 },
    ],
  });
  body.step(1);
  const force = total(body, "reaction", 0, ([x]) => x > 199);
  expect(Math.abs(force / (1e-4 / (99.5 + 99.5 / 4)) - 1)).toBeLessThan(0.01);
});
