import { requireLength } from "../dense/vectors.js";
import { InputError } from "../errors/errors.js";
import type { Field, Point } from "../mesh/api.js";
import { sampleBasis } from "../mesh/basis.js";
import { numberedBlocks } from "../mesh/cells.js";
import { pointCount, readPoint } from "../mesh/coordinates.js";
import { interpolateInCell, requireInside, type PointLocator } from "../mesh/locate.js";
import { referenceCells } from "../mesh/reference-cells.js";
import { elementAt, type Space } from "./space.js";

/** The function in a space that agrees with f at the nodes. */
export function interpolate(space: Space, f: (x: Point) => number): Float64Array {
  const x: number[] = [];
  return new Float64Array(space.size).map((_, node) => f(readPoint(x, space, node)));
}

/** The number of components of a function in a space, from the length of its values. */
export function componentsOf(space: Space, values: Float64Array): number {
  const components = Math.max(1, Math.round(values.length / space.size));
  requireLength(values, components * space.size, "values");
  return components;
}

/** The components of a function in a space at a position. The locator is that of `space.mesh`. */
export function functionAt(
  space: Space,
  values: Float64Array,
  locator: PointLocator,
  at: Point,
): number[] {
  if (locator.mesh !== space.mesh) throw new InputError("make it from space.mesh", ["locator"]);
  const { basis, nodes } = elementAt(space, numberedBlocks(space.mesh), requireInside(locator, at));
  return interpolateInCell(basis, locator.reference, nodes, values, componentsOf(space, values));
}

/** A function in a space as a field on the points of `space.mesh`, for output. */
export function functionField(space: Space, values: Float64Array): Field {
  const components = componentsOf(space, values);
  const out = new Float64Array(pointCount(space.mesh) * components);
  space.mesh.cells.forEach(({ type, nodes: points }, b) => {
    const { basis, nodesPerCell, nodes } = space.blocks[b];
    const samples = referenceCells[type].positions.map((xi) => sampleBasis(basis, xi).values);
    points.forEach((point, k) => {
      const first = Math.floor(k / samples.length) * nodesPerCell;
      const weights = samples[k % samples.length];
      for (let c = 0; c < components; c++) {
        let sum = 0;
        for (let n = 0; n < nodesPerCell; n++)
          sum += weights[n] * values[nodes[first + n] * components + c];
        out[point * components + c] = sum;
      }
    });
  });
  return { location: "point", components, values: out };
}
