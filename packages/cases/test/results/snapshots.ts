import { meshBox } from "@np/core/generators";
import { pointCount, readPoint } from "@np/core/mesh";
import { lattice } from "@np/core/points";

const domain = {
  box: [
    [0, 0],
    [2, 1],
  ],
  cells: [4, 2],
};

function snapshotOn(mesh) {
  const points = Array.from({ length: pointCount(mesh) }, (_, k) => readPoint([], mesh, k));
  const field = (components, value) => ({
    location: "point",
    components,
    values: Float64Array.from(points.flatMap(value)),
  });
  return {
    time: 2,
    mesh,
    fields: { u: field(1, ([x, y]) => x + 2 * y), v: field(2, ([x]) => [3 * x, 4 * x]) },
  };
}

/** u = x + 2y and v = (3x, 4x) on [0, 2] × [0, 1], at cell centres. */
export const onPoints = snapshotOn(lattice(domain));
/** The same on the nodes of a mesh. */
export const onNodes = snapshotOn(meshBox(domain));
