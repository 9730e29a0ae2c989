// A bent, lumpy body of triangles, which the solver cuts into unstructured quadrilaterals.
import { meshSphere } from "@np/core/generators";
import { PointLocator, type Mesh } from "@np/core/mesh";
import { barycenter } from "@np/fem-mixed";
import { memo, type Measure } from "@np/verify";
import { converged, inputMass, type Profile } from "./common.js";

const deform = ([x, y, z]: ArrayLike<number> & Iterable<number>): number[] => [
  x,
  0.5 * y * (1 + 0.3 * x),
  0.5 * z + 0.3 * x * x,
];

function body(): Mesh {
  const sphere = meshSphere({ centre: [0, 0, 0], radius: 1, spacing: 0.9 });
  const coordinates = sphere.coordinates.slice();
  for (let at = 0; at < coordinates.length; at += 3)
    coordinates.set(deform(coordinates.subarray(at, at + 3)), at);
  return { ...sphere, coordinates };
}

/** Head, tail and two feet. */
const inputs = [
  [1, 0, 0],
  [-1, 0, 0],
  [0, 0.7, -0.7],
  [0, -0.7, -0.7],
].map((place, i): Profile => {
  const centre = deform(place);
  return (x) => +(Math.hypot(...centre.map((c, a) => x[a] - c)) < 0.5 - 0.03 * i);
});

const solve = memo((alpha: number, beta: number) =>
  converged(
    barycenter({
      domain: body(),
      inputs,
      alpha,
      beta,
      method: { degree: 4, timeCells: 4, tolerance: 5e-4 },
    }),
  ),
);

/** The unit normal of the triangle that each Gauss point lies on. */
function normals(positions: Float64Array): number[][] {
  const mesh = body();
  const locator = new PointLocator(mesh);
  return Array.from({ length: positions.length / 3 }, (_, q) => {
    const cell = locator.locate([...positions.subarray(3 * q, 3 * q + 3)]);
    const [a, b, c] = Array.from(mesh.cells[0].nodes.subarray(3 * cell, 3 * cell + 3), (n) =>
      mesh.coordinates.subarray(3 * n, 3 * n + 3),
    );
    const normal = [
      [1, 2],
      [2, 0],
      [0, 1],
    ].map(([i, j]) => (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]));
    return normal.map((entry) => entry / Math.hypot(...normal));
  });
}

export const measure: Measure<{ alpha: number; beta: number }> = ({ params, quantity }) => {
  const solution = solve(params.alpha, params.beta);
  const { gauss, diagnostics } = solution;
  if (quantity.startsWith("barycenter mass"))
    return (
      (diagnostics.mass * inputs.length) /
      inputs.reduce((sum, _, i) => sum + inputMass(solution, i), 0)
    );
  const all = normals(gauss.positions);
  let [across, largest] = [0, 0];
  for (const i of inputs.keys()) {
    for (const time of gauss.times.keys()) {
      const flux = gauss.flux(i, time);
      all.forEach((normal, q) => {
        across = Math.max(
          across,
          Math.abs(normal.reduce((sum, n, a) => sum + n * flux[3 * q + a], 0)),
        );
        largest = Math.max(largest, Math.hypot(flux[3 * q], flux[3 * q + 1], flux[3 * q + 2]));
      });
    }
  }
  return across / largest;
};
