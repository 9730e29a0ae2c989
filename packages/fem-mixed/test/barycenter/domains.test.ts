import { meshBox, meshSphere } from "@np/core/generators";
import { measure, pointCount } from "@np/core/mesh";
import { shapeRound } from "@np/core/points";
import { expect, test } from "vitest";
import { barycenter, prepareBarycenter } from "../../src/index.js";
import { final, gap, integrate, unitBox, waves } from "./common.js";

const inputs = waves.slice(0, 3);
/** By quantiles. */
const EXACT = 0.01158578618;
const solve = (domain, method = {}, more = {}) =>
  barycenter({
    domain,
    inputs,
    normalize: true,
    method: { degree: 3, timeCells: 1, tolerance: 1e-5, ...method },
    ...more,
  });

/** Moves the inner points, so that no cell is a parallelogram. */
function warped(mesh) {
  const d = mesh.dimension;
  const bump = (k) =>
    mesh.coordinates
      .subarray(k - (k % d), k - (k % d) + d)
      .reduce((p, x) => p * Math.sin(Math.PI * x), 1);
  return { ...mesh, coordinates: mesh.coordinates.map((x, k) => x + 0.12 * bump(k)) };
}

test.each([[[3]], [[3, 2]], [[3, 1, 2]]])(
  "the box %j and its mesh have the same iterates",
  (cells) => {
    const tilted = inputs.map((input, i) => (x) => input(x) + 0.2 * i * x.at(-1));
    for (const linearStep of ["exact", "sweep"]) {
      const [box, mesh] = [unitBox(...cells), meshBox(unitBox(...cells))].map((domain) =>
        solve(domain, { maxIterations: 15, linearStep }, { inputs: tilted, alpha: 1 }),
      );
      expect(gap(final(box), final(mesh))).toBeLessThan(1e-8);
    }
  },
);

test.each([
  ["quad4", [6, 2], "direct"],
  ["quad4", [6, 2], "multigrid"],
  ["tri3", [3, 1], "direct"],
  ["tri6", [3, 2], "direct"],
  ["hex8", [4, 2, 2], "direct"],
  ["hex8", [4, 2, 2], "multigrid"],
  ["tet4", [2, 1, 1], "direct"],
])("warped %s cells %j, %s: data in x alone cost what they do in 1D", (element, cells, solver) => {
  const solution = solve(warped(meshBox({ ...unitBox(...cells), element })), {
    solver,
    tolerance: 1e-4,
  });
  expect(solution.converged).toBe(true);
  expect(Math.abs(solution.diagnostics.cost / EXACT - 1)).toBeLessThan(5e-3);
  expect(measure(solution.mesh)).toBeCloseTo(1, 9);
});

test("a sheet that is rolled up in space costs the same, and its fluxes are tangent", () => {
  const flat = meshBox({ ...unitBox(6, 1), element: "quad9" });
  const coordinates = Float64Array.from(
    Array.from({ length: pointCount(flat) }, (_, n) => flat.coordinates.subarray(2 * n)).flatMap(
      ([u, v]) => [Math.sin(u), v, Math.cos(u)],
    ),
  );
  const rolled = inputs.map(
    (input) =>
      ([x, , z]) =>
        input([Math.atan2(x, z)]),
  );
  const { diagnostics, gauss } = solve(
    { ...flat, dimension: 3, coordinates },
    {},
    { inputs: rolled },
  );
  expect(diagnostics.cost / solve(flat).diagnostics.cost).toBeCloseTo(1, 3);
  const flux = gauss.flux(0, 1);
  const radial = gauss.weights.map(
    (_, q) => flux[3 * q] * gauss.positions[3 * q] + flux[3 * q + 2] * gauss.positions[3 * q + 2],
  );
  // The cells follow the cylinder to this accuracy.
  expect(Math.max(...radial.map(Math.abs))).toBeLessThan(2e-4 * Math.max(...flux.map(Math.abs)));
});

test("fluxes lie in a tilted plane to round-off", () => {
  const flat = meshBox({ ...unitBox(2, 2), element: "tri3" });
  const coordinates = Float64Array.from(
    Array.from({ length: pointCount(flat) }, (_, n) => flat.coordinates.subarray(2 * n)).flatMap(
      ([x, y]) => [x, y, x - 2 * y],
    ),
  );
  const flux = solve({ ...flat, dimension: 3, coordinates }, { maxIterations: 5 }).gauss.flux(1, 0);
  expect(Math.max(...flux.map(Math.abs))).toBeGreaterThan(1e-3);
  for (let at = 0; at < flux.length; at += 3)
    expect(flux[at] - 2 * flux[at + 1] - flux[at + 2]).toBeCloseTo(0, 12);
});

test("voxels, shapes, closed surfaces and fields have their own masses", () => {
  const masses = (domain, list) => {
    const solution = barycenter({
      domain,
      inputs: list,
      alpha: 1,
      method: { timeCells: 1, maxIterations: 1 },
    });
    return list.map((_, i) => integrate(solution, solution.gauss.density(i, 0)));
  };
  const ball = { centre: [0.5, 0.5, 0.5], radius: 0.4 };
  const voxels = {
    cells: [2, 1, 1],
    values: [1, 3],
    box: [
      [0, 0, 0],
      [1, 0.5, 1],
    ],
  };
  const [ofVoxels, ofShape, ofSurface] = masses(unitBox(2, 2, 2), [
    voxels,
    shapeRound(ball),
    meshSphere({ ...ball, spacing: 0.06 }),
  ]);
  expect(ofVoxels).toBeCloseTo(1, 12);
  for (const mass of [ofShape, ofSurface])
    expect(mass).toBeCloseTo((4 / 3) * Math.PI * 0.4 ** 3, 2);

  const square = meshBox({ ...unitBox(1, 1), element: "tri3" });
  const onPoints = {
    location: "point",
    components: 1,
    values: square.coordinates.filter((_, k) => k % 2),
  };
  const [linear, constant] = masses(square, [
    onPoints,
    { location: "cell", components: 1, values: Float64Array.of(1, 5) },
  ]);
  expect(linear).toBeCloseTo(0.5, 10);
  expect(constant).toBeCloseTo(3, 10);
});

test("frames run from the inputs to the barycenter, and keep the mass", () => {
  const solver = prepareBarycenter({
    domain: { ...unitBox(6, 2), periodic: ["y"] },
    inputs,
    normalize: true,
  });
  solver.iterate(Infinity);
  const frames = [...solver.frames(4)];
  expect(frames.map(({ time }) => time)).toEqual([0, 0.25, 0.5, 0.75, 1]);
  const { coordinates, volumes } = solver.mesh;
  expect(
    gap(
      frames[0].fields.path3.values,
      volumes.map((_, n) => 0.5 + coordinates[2 * n]),
    ),
  ).toBeLessThan(1e-10);
  expect(frames[4].fields.path2.values).toEqual(solver.solution().fields.barycenter.values);
  for (const { fields } of frames)
    expect(fields.path1.values.reduce((sum, value, n) => sum + value * volumes[n], 0)).toBeCloseTo(
      1,
      3,
    );
});
