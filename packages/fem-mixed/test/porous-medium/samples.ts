import { meshBox, meshPolygon } from "@np/core/generators";
import { cellCentroids, readPoint } from "@np/core/mesh";

export const METHODS = ["log-density", "mixed"];

/** The unit cube of a dimension. */
export const unit = (dimension, cells, element?) =>
  meshBox({
    box: [Array(dimension).fill(0), Array(dimension).fill(1)],
    cells: Array(dimension).fill(cells),
    element,
  });

export const delaunay = (spacing) =>
  meshPolygon({ vertices: [0, 1, 1, 0].map((x, k) => [x, k >> 1]), spacing });

/** A mesh of the unit cube with its inner points moved smoothly. */
export function warped(mesh) {
  const coordinates = mesh.coordinates.map((value, k) => {
    const x = readPoint([], mesh, Math.floor(k / mesh.dimension));
    return value + 0.04 * x.reduce((product, v) => product * Math.sin(2 * Math.PI * v), 1);
  });
  return { ...mesh, coordinates };
}

/** A mound around the middle of the unit cube that is exactly 0 beyond 0.25. */
export const mound = (x) => Math.max(0, 1 - 16 * x.reduce((sum, v) => sum + (v - 0.5) ** 2, 0));

export const densityOf = (simulation) => simulation.snapshot(["density"]).fields.density.values;

/** The places of the values of the density. */
export function places(simulation) {
  const { mesh, fields } = simulation.snapshot(["density"]);
  const { location, values } = fields.density;
  const nodes = location === "point" ? mesh : { ...mesh, coordinates: cellCentroids(mesh) };
  return Array.from(values, (_, node) => readPoint([], nodes, node));
}

export function largestError(simulation, exact) {
  const density = densityOf(simulation);
  return Math.max(...places(simulation).map((x, node) => Math.abs(density[node] - exact(x))));
}

export function advance(simulation, steps, dt) {
  for (let step = 0; step < steps; step++) simulation.step(dt);
  return simulation;
}
