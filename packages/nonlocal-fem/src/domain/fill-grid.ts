// Meshes the boxes of a grid, and continues one into a layer.
import { cellShapes, type Dimension, type Mesh } from "@np/core/mesh";
import { halfLengths, nodeTable, ROUNDING, uniformSpacing, type Grid } from "./grid.js";
import { flatIndex, forEachIndex } from "./indices.js";

/** The boxes that continue a grid beyond one end of an axis. */
export interface Margin {
  readonly count: number;
  /** How far the first `boxes` of them reach. */
  readonly depth: (boxes: number) => number;
}

/**
 * Meshes the boxes of a grid that are not `taken`, with a block for each piece. The nodes and cells
 * of `base`, whose places are the grid's `steps`, come first.
 */
export function fillGrid(
  grid: Grid,
  base?: Mesh,
  taken: (box: readonly number[]) => boolean = () => false,
): { mesh: Mesh; grid: Grid } {
  const { axes, pieces } = grid;
  const dimension = axes.length as Dimension;
  const lengths = halfLengths(grid);
  const table = nodeTable(grid);
  const boxes: number[] = [];
  const counts = axes.map(({ length }) => length - 1);
  forEachIndex(Array(dimension).fill(0), counts, (box) => {
    if (!taken(box)) boxes.push(2 * flatIndex(box, lengths));
  });
  const known = grid.steps.length / dimension;
  const added: number[] = [];
  const blocks = pieces.map(({ type, steps }) => {
    const shifts = Array.from({ length: cellShapes[type].nodes }, (_, n) =>
      flatIndex(steps.slice(n * dimension), lengths),
    );
    const nodes = new Int32Array(boxes.length * shifts.length);
    for (let box = 0, k = 0; box < boxes.length; box++) {
      for (let n = 0; n < shifts.length; n++) {
        const place = boxes[box] + shifts[n];
        if (table[place] < 0) table[place] = known + added.push(place) - 1;
        nodes[k++] = table[place];
      }
    }
    return { type, nodes };
  });
  const steps = new Int32Array((known + added.length) * dimension);
  const coordinates = new Float64Array(steps.length);
  steps.set(grid.steps);
  coordinates.set(base?.coordinates ?? []);
  for (let n = 0, k = known * dimension; n < added.length; n++) {
    for (let a = 0, rest = added[n]; a < dimension; rest = Math.floor(rest / lengths[a++]), k++) {
      const step = (steps[k] = rest % lengths[a]);
      coordinates[k] = (axes[a][step >> 1] + axes[a][(step + 1) >> 1]) / 2;
    }
  }
  const cells = [...(base?.cells ?? []), ...blocks];
  return { mesh: { dimension, coordinates, cells, groups: [] }, grid: { axes, pieces, steps } };
}

/**
 * Boxes as long as the last one. Where a grid is refined towards its end, they double until they
 * are half as long as its `mean` box, or a fine wall cell would make the layer vast.
 */
function margin(last: number, mean: number, thickness: number): Margin {
  const doublings = Math.max(0, Math.ceil(Math.log2(mean / (2 * last)) - ROUNDING));
  const depth = (boxes: number): number => {
    const growing = Math.min(boxes, doublings);
    return last * (2 ** growing * (1 + boxes - growing) - 1);
  };
  const wanted = thickness * (1 - ROUNDING);
  let count = 0;
  while (count < doublings && depth(count) < wanted) count++;
  count += Math.max(0, Math.ceil((wanted - depth(count)) / (last * 2 ** doublings)));
  return { count, depth };
}

/** For each axis, the boxes to add below and above for a layer. */
export function marginsOf(grid: Grid, thickness: number): Margin[][] {
  const even = uniformSpacing(grid);
  return grid.axes.map((lines, a) => {
    const mean = (lines[lines.length - 1] - lines[0]) / (lines.length - 1);
    return [1, lines.length - 1].map((k) =>
      margin(even?.[a] ?? lines[k] - lines[k - 1], mean, thickness),
    );
  });
}

/** Continues a grid outwards by at least `thickness`. */
export function extendGrid(mesh: Mesh, grid: Grid, thickness: number): { mesh: Mesh; grid: Grid } {
  const margins = marginsOf(grid, thickness);
  const axes = grid.axes.map((lines, a) => {
    const [below, above] = margins[a];
    const last = lines[lines.length - 1];
    return [
      ...Array.from({ length: below.count }, (_, k) => lines[0] - below.depth(below.count - k)),
      ...lines,
      ...Array.from({ length: above.count }, (_, k) => last + above.depth(k + 1)),
    ];
  });
  const shift = margins.map(([below]) => below.count);
  const steps = grid.steps.map((step, k) => step + 2 * shift[k % axes.length]);
  return fillGrid({ ...grid, axes, steps }, mesh, (box) =>
    box.every((k, a) => k >= shift[a] && k < shift[a] + grid.axes[a].length - 1),
  );
}
