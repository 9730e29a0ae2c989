import { InputError } from "@np/core";
import type { Mesh } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import { vacuumSlope } from "../energy/internal.js";
import type { Flow } from "../flow/api.js";

/** How the density meets an end: it falls to 0, jumps to 0, or fades and was cut off. */
export type Edge = "vanishing" | "jump" | "tail";

/** One interval of the starting support, meshed. */
export interface Interval {
  /** In rising order. */
  readonly nodes: Float64Array;
  /** Left, then right. */
  readonly ends: readonly ("wall" | "free")[];
  readonly edges: readonly Edge[];
}

/**
 * Shares of the peak below which a tail is cut off. A front sweeps up the cells ahead of it, and
 * lighter ones would be pressed thinner than positions can tell. Without fronts only underflow counts.
 */
const [SWEPT_TAIL, UNDERFLOW] = [1e-14, 1e-200];
/** The fewest cells of an interval, for the differences at its ends. */
const FEWEST_CELLS = 4;

type Density = (x: number) => number;
type Bound = { at: number; tail: boolean };

function equalNodes(from: number, to: number, cells: number): Float64Array {
  const nodes = new Float64Array(cells + 1);
  for (let i = 0; i <= cells; i++) nodes[i] = ((cells - i) / cells) * from + (i / cells) * to;
  return nodes;
}

/**
 * Crowds the nodes of an interval towards each free end at which the density jumps. Diffusion turns
 * a jump into a slope at once, and the outermost cells would stretch far beyond the rest.
 */
export function gradeAtJumps(interval: Interval): Interval {
  const { nodes, ends, edges } = interval;
  const [left, right] = ends.map((end, side) => end === "free" && edges[side] === "jump");
  if (!left && !right) return interval;
  const last = nodes.length - 1;
  const [first, final] = [left ? -1 : 0, right ? 1 : 0];
  const place = (_: number, i: number): number => {
    const angle = (Math.PI / 2) * (first + ((final - first) * i) / last);
    const share = (Math.sin(angle) - first) / (final - first);
    return (1 - share) * nodes[0] + share * nodes[last];
  };
  return { ...interval, nodes: nodes.map(place) };
}

/** The ends of a mesh's cells in rising order, however they are numbered. */
function chainNodes({ cells, coordinates }: Mesh): Float64Array {
  const spans: number[][] = [];
  for (const { type, nodes } of cells) {
    if (type === "vertex") continue;
    for (let k = 0; k < nodes.length; k += type === "line3" ? 3 : 2)
      spans.push([coordinates[nodes[k]], coordinates[nodes[k + 1]]].sort((a, b) => a - b));
  }
  spans.sort((a, b) => a[0] - b[0]);
  const broken = spans.find(([from, to], k) => from === to || (k > 0 && from !== spans[k - 1][1]));
  if (spans.length > 0 && !broken)
    return Float64Array.from([spans[0][0], ...spans.map((span) => span[1])]);
  const fault = broken ? `has a gap, an overlap or an empty cell at ${broken[0]}` : "has no cells";
  throw new InputError(`${fault}; give one chain of line cells`, ["domain"]);
}

/** The first place from `inside` towards `outside` where the density is down to `level`. */
function crossing(density: Density, level: number, inside: number, outside: number): number {
  for (let halvings = 0; halvings < 64; halvings++) {
    const middle = (inside + outside) / 2;
    if (density(middle) > level) inside = middle;
    else outside = middle;
  }
  return outside;
}

/** The two bounds of each stretch in which the density is above `floor`. */
function findStretches(density: Density, nodes: Float64Array, floor: number): Bound[][] {
  const last = 2 * nodes.length - 2;
  const place = (k: number): number => (nodes[k >> 1] + nodes[(k + 1) >> 1]) / 2;
  const values = Float64Array.from({ length: last + 1 }, (_, k) => density(place(k)));
  const bound = (from: number, way: number, span: number): Bound => {
    const end = way < 0 ? 0 : last;
    if (from === end) return { at: place(end), tail: false };
    const cut = crossing(density, floor, place(from), place(from + way));
    let k = from + way;
    while (k !== end && values[k] > 0 && values[k + way] < values[k]) k += way;
    const zero = values[k] > 0 ? place(k) : crossing(density, 0, place(k - way), place(k));
    const tail = Math.abs(zero - cut) > 1e-3 * span;
    return { at: tail ? cut : zero, tail };
  };
  const stretches: Bound[][] = [];
  for (let k = 0; k <= last; k++) {
    if (!(values[k] > floor)) continue;
    const first = k;
    while (values[k + 1] > floor) k++;
    const span = place(Math.min(k + 1, last)) - place(Math.max(first - 1, 0));
    const [left, right] = [bound(first, -1, span), bound(k, 1, span)];
    const before = stretches.at(-1);
    // A lone zero does not part two stretches.
    if (before && left.at - before[1].at <= 1e-6 * span) before[1] = right;
    else stretches.push([left, right]);
  }
  return stretches;
}

/** The nodes of a mesh between two places, without those that would leave a sliver there. */
function nodesBetween(nodes: Float64Array, from: number, to: number): Float64Array {
  const keeps = (x: number, i: number): boolean =>
    x - from > (x - nodes[i - 1]) / 2 && to - x > (nodes[i + 1] - x) / 2;
  return Float64Array.from([from, ...nodes.filter(keeps), to]);
}

/**
 * Finds the intervals on which a 1D flow starts, and meshes them. All the cells of a box go to the
 * support; a mesh keeps its nodes there.
 */
export function findSupport(flow: Flow): Interval[] {
  const { grid, scales, energy } = flow;
  const [[low], [high]] = flow.box;
  const point = [0];
  const density: Density = (x) => ((point[0] = x), flow.initial(point));
  const nodes = grid ? equalNodes(low, high, grid.cells[0]) : chainNodes(flow.mesh);
  const hasFronts = energy.internal && vacuumSlope(energy.internal, scales.density) > -Infinity;
  const floor = (hasFronts ? SWEPT_TAIL : UNDERFLOW) * scales.density;
  const stretches = findStretches(density, nodes, floor);
  const total = stretches.reduce((sum, [left, right]) => sum + right.at - left.at, 0);
  const rounding = 1e-12 * (high - low);

  return stretches.map((bounds) => {
    const [from, to] = bounds.map(({ at }) =>
      at - low < rounding ? low : high - at < rounding ? high : at,
    );
    const share = 2 * Math.round(((nodes.length - 1) * (to - from)) / total / 2);
    const cells = stretches.length > 1 ? Math.max(FEWEST_CELLS, share) : nodes.length - 1;
    const edge = (at: number, other: number): Edge => {
      const [near, far] = [1e-11, 1e-5].map((depth) => density(at + depth * (other - at)));
      return near > 0.9 * far && near > floor ? "jump" : "vanishing";
    };
    return {
      nodes: grid ? equalNodes(from, to, cells) : nodesBetween(nodes, from, to),
      ends: [from === low, to === high].map((onEdge) =>
        onEdge && flow.boundary === "walls" ? "wall" : "free",
      ),
      edges: [bounds[0].tail ? "tail" : edge(from, to), bounds[1].tail ? "tail" : edge(to, from)],
    };
  });
}

/** Refuses a support that is too coarse for differences at its ends. */
export function requireCells(intervals: readonly Interval[]): void {
  const coarse = intervals.find(({ nodes }) => nodes.length <= FEWEST_CELLS)?.nodes;
  if (!coarse) return;
  const reason = `the support from ${formatNumber(coarse[0])} has ${coarse.length - 1} cells; give it at least ${FEWEST_CELLS}`;
  throw new InputError(reason, ["domain"]);
}
