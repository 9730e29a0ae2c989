import { scalarField, type Snapshot } from "@np/core";
import { cellCentroids } from "@np/core/mesh";

/** Values against a rising abscissa. */
export interface Curve {
  readonly x: number[];
  readonly y: number[];
}

/** More points than a picture has columns of pixels. */
const MAX_POINTS = 2000;

/** A field of a 1D snapshot. A long one keeps the extremes of each stretch, so that no spike is lost. */
export function curveOf(snapshot: Snapshot, name: string): Curve {
  const { location, values } = scalarField(snapshot, name);
  const places = location === "cell" ? cellCentroids(snapshot.mesh) : snapshot.mesh.coordinates;
  const order = Int32Array.from(places.keys()).sort((a, b) => places[a] - places[b]);
  const stretch = order.length <= MAX_POINTS ? 1 : Math.ceil((2 * order.length) / MAX_POINTS);
  const kept: number[] = [];
  for (let first = 0; first < order.length; first += stretch) {
    const part = order.subarray(first, first + stretch);
    const lowest = part.reduce((a, b) => (values[b] < values[a] ? b : a));
    const highest = part.reduce((a, b) => (values[b] > values[a] ? b : a));
    kept.push(...part.filter((entry) => entry === lowest || entry === highest));
  }
  return { x: kept.map((entry) => places[entry]), y: kept.map((entry) => values[entry]) };
}
