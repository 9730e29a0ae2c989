import type { Snapshot } from "@np/core";
import { fieldAt, pointCount, PointLocator, readPoint, type Field, type Mesh } from "@np/core/mesh";
import { nearestSearch } from "../data/nearest.js";
import type { FieldError } from "../results/errors.js";
import { entriesOf } from "../results/sampling.js";

/** A mesh's edge moves a little from level to level, if it is curved or a front. */
const REACH = { reach: 0.5 };

/** Nodal values of a fine mesh at the nodes of a coarse one; NaN where it does not reach. */
function interpolated(coarse: Mesh, fine: Mesh, field: Field): Float64Array {
  const { components } = field;
  const out = new Float64Array(pointCount(coarse) * components).fill(NaN);
  const locator = new PointLocator(fine, REACH);
  const x: number[] = [];
  for (let point = 0; point < pointCount(coarse); point++) {
    if (locator.locate(readPoint(x, coarse, point)) >= 0)
      out.set(fieldAt(locator, field, x), point * components);
  }
  return out;
}

/** Finds the cell, or in a cloud the point, that a place belongs to. */
function ownerIn(mesh: Mesh): (x: readonly number[]) => number {
  if (!mesh.cells.length) return nearestSearch(mesh);
  const locator = new PointLocator(mesh, REACH);
  return (x) => locator.locate(x);
}

/** Means of fine values over each coarse cell or point. Sampling one of them would be first order. */
function averaged(coarse: Mesh, entries: number, fine: Mesh, field: Field): Float64Array {
  const { components, values } = field;
  const { places, weights } = entriesOf(fine, field.location);
  const [sums, measures] = [new Float64Array(entries * components), new Float64Array(entries)];
  const ownerOf = ownerIn(coarse);
  const x: number[] = [];
  weights.forEach((weight, entry) => {
    const owner = ownerOf(readPoint(x, places, entry));
    if (owner < 0) return;
    measures[owner] += weight;
    for (let c = 0; c < components; c++)
      sums[owner * components + c] += weight * values[entry * components + c];
  });
  return sums.map((sum, k) => sum / measures[Math.floor(k / components)]);
}

/** How far a field on a coarse level lies from the same on a finer one, where both have it. */
export function levelDifference(coarse: Snapshot, fine: Snapshot, name: string): FieldError {
  const { location, components, values } = coarse.fields[name];
  const { weights } = entriesOf(coarse.mesh, location);
  const finer =
    location === "point" && fine.mesh.cells.length
      ? interpolated(coarse.mesh, fine.mesh, fine.fields[name])
      : averaged(coarse.mesh, weights.length, fine.mesh, fine.fields[name]);
  let [integral, most] = [0, 0];
  weights.forEach((weight, entry) => {
    let square = 0;
    for (let k = entry * components; k < (entry + 1) * components; k++)
      square += (values[k] - finer[k]) ** 2;
    if (Number.isNaN(square)) return;
    // The corners of quadratic cells have negative weights.
    integral += Math.abs(weight) * square;
    most = Math.max(most, square);
  });
  return { l2: Math.sqrt(integral), max: Math.sqrt(most) };
}
