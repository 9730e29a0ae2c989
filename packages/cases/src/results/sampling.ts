import { InputError } from "@np/core";
import { cellQuadrature, functionSpace } from "@np/core/elements";
import {
  cellCentroids,
  cellMeasures,
  fieldAt,
  pointCount,
  PointLocator,
  type Field,
  type Mesh,
  type Point,
} from "@np/core/mesh";
import { formatPoint, requireVector } from "@np/core/options";
import { pointSize } from "@np/core/points";
import { Ranks } from "@np/core/ranks";

/** The places of a field's entries, as a point set with the measure that each stands for. */
export function entriesOf(
  mesh: Mesh,
  location: Field["location"],
): { places: Mesh; weights: Float64Array } {
  if (location === "cell") {
    const weights = cellMeasures(mesh);
    const groups = mesh.groups.map((group) => ({ ...group, points: group.cells }));
    return {
      places: { ...mesh, coordinates: cellCentroids(mesh), cells: [], groups, volumes: weights },
      weights,
    };
  }
  if (mesh.volumes) return { places: mesh, weights: mesh.volumes };
  // With the integrals of the shape functions as weights, a sum is the interpolant's integral.
  const weights = new Float64Array(pointCount(mesh));
  const space = functionSpace(mesh);
  const { sourcePoints } = space.mesh;
  cellQuadrature(space).forEach((cell) => {
    const { nodes, values } = cell;
    for (let k = 0; k < values.length; k++)
      weights[sourcePoints[nodes[k % nodes.length]]] +=
        cell.weights[Math.floor(k / nodes.length)] * values[k];
  });
  return { places: mesh, weights };
}

/** The nearest point, or all that are equally near, as on a line of symmetry. */
function nearestPoints(mesh: Mesh, at: Point, ranks: Ranks): number[] {
  const { dimension, coordinates, volumes } = mesh;
  const distances = new Float64Array(pointCount(mesh)).map((_, point) =>
    Math.sqrt(
      at.reduce((sum, x, axis) => sum + (coordinates[point * dimension + axis] - x) ** 2, 0),
    ),
  );
  const first = distances.indexOf(distances.reduce((a, b) => Math.min(a, b)));
  const [least, , volume] = ranks.least([
    distances[first],
    ranks.order(first),
    volumes?.[first] ?? 0,
  ]);
  const size = pointSize(dimension, volume);
  if (least > 1.5 * size) {
    const [min, max] = ranks.bounds().map(formatPoint);
    throw new InputError(`is not in the body, whose points lie between ${min} and ${max}`, ["at"]);
  }
  return [...distances.keys()].filter((point) => distances[point] <= least + 1e-6 * size);
}

/** Returns the value of a scalar field at a place: interpolated in cells, or else from the nearest point. */
export function samplerAt(
  mesh: Mesh,
  at: Point,
  emptyOutside: boolean = false,
): (field: Field) => number {
  requireVector(at, mesh.dimension, ["at"]);
  if (mesh.cells.length) {
    const locator = new PointLocator(mesh, emptyOutside ? {} : { reach: 0.25 });
    if (emptyOutside && locator.locate(at) < 0) return () => 0;
    return (field) => fieldAt(locator, field, at)[0];
  }
  const ranks = new Ranks(mesh);
  const points = nearestPoints(mesh, at, ranks);
  const count = ranks.sum(points.length);
  return ({ values }) => ranks.sum(points.reduce((sum, point) => sum + values[point], 0)) / count;
}
