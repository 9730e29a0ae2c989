import { InputError, type Varying } from "@np/core";
import { cellCentroids, type Box, type Mesh, type Point } from "@np/core/mesh";
import { formatNumber, formatPoint, startingValue, valueAt } from "@np/core/options";
import { INITIAL_DENSITY, type Flow, type Grid } from "./api.js";

/** A formula that vanishes somewhere may miss zero there by this share of its peak. */
const ROUNDING = 1e-12;
/** A share of the domain that is far above rounding, and far below any cell. */
const NUDGE = 1e-10;

/** What a look over the domain tells of the starting density. */
export interface Survey {
  readonly initial: Flow["initial"];
  readonly peak: number;
  /** The box around the samples inside the support. */
  readonly support: Box;
}

/** Visits the points and the cell centres of a domain. */
function eachSample(domain: Grid | Mesh, visit: (x: Point) => void): void {
  if ("coordinates" in domain) {
    const x = new Array<number>(domain.dimension).fill(0);
    for (const places of [domain.coordinates, cellCentroids(domain)]) {
      for (let at = 0; at < places.length; visit(x))
        for (let axis = 0; axis < x.length; axis++) x[axis] = places[at++];
    }
    return;
  }
  const { box, cells } = domain;
  const x = [...box[0]];
  const sweep = (axis: number, shift: number): void => {
    for (let k = shift; k <= cells[axis]; k++) {
      const share = k / cells[axis];
      x[axis] = (1 - share) * box[0][axis] + share * box[1][axis];
      if (axis + 1 < x.length) sweep(axis + 1, shift);
      else visit(x);
    }
  };
  for (const shift of [0, 0.5]) sweep(0, shift);
}

/** Checks the starting density at the points and the cell centres of a domain, which `box` is around. */
export function survey(domain: Grid | Mesh, box: Box, start: Varying): Survey {
  if (typeof start !== "number" && typeof start !== "function")
    throw new InputError("give a number, or a function of the place", INITIAL_DENSITY);
  const [min, max] = [[...box[1]], [...box[0]]];
  let peak = 0;
  let lowest = { density: 0, x: box[0] };
  // On the support's very edge, rounding decides whether there is any density. Just inside there is far more.
  const isEdge = (x: Point, density: number, axis: number, inward: number): boolean => {
    const [low, high] = [box[0][axis], box[1][axis]];
    const inner = [...x];
    inner[axis] = Math.min(Math.max(x[axis] + inward * NUDGE * (high - low), low), high);
    return valueAt(start, inner, 0) > 1.5 * density;
  };
  eachSample(domain, (x) => {
    const density = startingValue(start, x, INITIAL_DENSITY);
    if (density < lowest.density) lowest = { density, x: [...x] };
    if (density <= 0) return;
    peak = Math.max(peak, density);
    for (let axis = 0; axis < x.length; axis++) {
      if (x[axis] < min[axis] && !isEdge(x, density, axis, 1)) min[axis] = x[axis];
      if (x[axis] > max[axis] && !isEdge(x, density, axis, -1)) max[axis] = x[axis];
    }
  });
  const initial = (x: Point): number => {
    const density = startingValue(start, x, INITIAL_DENSITY);
    if (density >= -ROUNDING * peak) return Math.max(density, 0);
    const reason = `is ${formatNumber(density)} at ${formatPoint(x)}; a density cannot be negative, so cut it off as in max(…, 0)`;
    throw new InputError(reason, INITIAL_DENSITY);
  };
  if (lowest.density < 0) initial(lowest.x);
  if (peak > 0 && min.every((low, axis) => low <= max[axis]))
    return { initial, peak, support: [min, max] };
  throw new InputError(
    "is 0 all over the domain; move the domain, or give it more cells",
    INITIAL_DENSITY,
  );
}
