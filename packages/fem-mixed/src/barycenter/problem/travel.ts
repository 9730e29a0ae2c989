// What it takes to follow mass over many times its own width. The paths are polynomials in time at fixed
// places, so a density that passes between two Gauss times is lost, although the iteration converges.
import { range } from "@np/core/dense";
import { extent } from "../space/domain.js";
import { featureWidth } from "../space/feature-width.js";
import { placeOf, type Space } from "../space/space.js";
import { sum } from "../space/tables.js";
import type { Data, Physics } from "./api.js";

type Densities = Omit<Data, "timeCells">;

/** Gauss times for each width that is travelled. With them a Gaussian's cost is right to 1e-4. */
const TIMES_PER_WIDTH = 5.5;

/** The distance between Gauss points: on a box the greatest along any axis that is divided. */
function pointSpacing({ domain, degree, weights }: Space): number {
  const divided = domain.grid?.spacing.filter((_, a) => domain.grid?.cells[a] !== 1);
  if (divided) return Math.max(...(divided.length ? divided : [extent(domain)])) / degree;
  return (weights.reduce((a, b) => a + b) / weights.length) ** (1 / domain.cellDimension);
}

/** For each species, the width of its features halfway along its path. */
function pathWidths({ space, inputs, targets }: Densities): number[] {
  const spacing = pointSpacing(space);
  const widthOf = (values: Float64Array): number =>
    Math.min(featureWidth(space, values) * spacing, extent(space.domain));
  const starts = inputs.map(widthOf);
  const mean = sum(starts) / starts.length;
  return starts.map((width, i) => Math.sqrt(width * (targets ? widthOf(targets[i]) : mean)));
}

/** The most times its own width that any species travels, given the distance of each. */
export function widthsTravelled(data: Densities, distances: readonly number[]): number {
  return Math.max(...pathWidths(data).map((width, i) => distances[i] / width));
}

/** The cells in time, not rounded, that resolve a way of so many widths. */
export function timeCellsFor(widths: number, degree: number): number {
  return (TIMES_PER_WIDTH * widths) / degree;
}

/**
 * The factor on the usual tolerance. An error in a density's shape weighs in the cost as the square of
 * its width against the way, so the iteration shows less of it the further mass travels.
 */
export function toleranceFactor(widths: number): number {
  return Math.max(0.3, Math.min(1, widths ** -2));
}

/** About how far each species will travel: as far as a Gaussian of its mean and spread would. */
export function expectedTravel(
  { weights, alpha }: Physics,
  { space, inputs, targets }: Densities,
): number[] {
  const outline = (values: Float64Array): number[] => {
    const { mean, variance } = placeOf(space, [values]);
    return [...mean, Math.sqrt(variance)];
  };
  const starts = inputs.map(outline);
  const middle = range(starts[0].length).map(
    (a) => sum(starts.map((start, i) => weights[i] * start[a])) / starts.length,
  );
  return starts.map((start, i) => {
    const end = targets ? outline(targets[i]) : middle;
    // Over longer ways, reactions take the place of transport.
    return Math.min(Math.hypot(...start.map((x, a) => x - end[a])), Math.PI / Math.sqrt(alpha));
  });
}
