import { formatNumber, formatPoint } from "@np/core/options";
import type { Flow } from "../../flow/api.js";
import { endOfRun, mishapAt } from "../../flow/stops.js";
import type { Sheet } from "./sheet.js";

/** A node squeezed to this share of its area is as good as folded. */
const CRUSHED = 1e-5;
/** A node counts as part of the support if it started with this share of the largest density. */
const FILLED = 0.02;

/** Ends the run if the grid is about to fold. */
export function requireUnfolded(
  flow: Flow,
  sheet: Sheet,
  displacement: Float64Array,
  highest: number,
): void {
  const node = sheet.tightest();
  if (sheet.determinant[node] < CRUSHED)
    throw endOfRun(flow, mishapAt(flow, highest), sheet.place([], displacement, node));
}

/** Warns if matter is within a cell of the edge, whose nodes cannot even slide along it. */
export function watchEdge(
  flow: Flow,
  sheet: Sheet,
  displacement: Float64Array,
  time: number,
): void {
  const {
    initial,
    spacing,
    box: [min, max],
  } = sheet;
  const x = [0, 0];
  for (let node = 0; node < initial.length; node++) {
    if (initial[node] < FILLED * flow.scales.density) continue;
    sheet.place(x, displacement, node);
    const across = Math.min(x[0] - min[0], max[0] - x[0]) / spacing[0];
    if (Math.min(across, Math.min(x[1] - min[1], max[1] - x[1]) / spacing[1]) > 1) continue;
    flow.warnings.add(
      "edge",
      () =>
        `at t = ${formatNumber(time)} there is matter at ${formatPoint(x)}, next to the edge of the ` +
        `grid, whose nodes are fixed and hold it back; enlarge the box, or try the method variational`,
    );
    return;
  }
}

/** Warns if a cell that carries matter is inside out, which central differences cannot see. */
export function watchTangle(
  flow: Flow,
  sheet: Sheet,
  displacement: Float64Array,
  time: number,
): void {
  const { initial, columns, rows, size, spacing } = sheet;
  const [hx, hy] = spacing;
  for (let j = 0; j < rows - 1; j++) {
    for (let node = j * columns; node < (j + 1) * columns - 1; node++) {
      const above = node + columns;
      const most = Math.max(initial[node], initial[node + 1], initial[above], initial[above + 1]);
      if (most < FILLED * flow.scales.density) continue;
      // Twice the area is the cross product of the diagonals.
      const ax = hx + displacement[above + 1] - displacement[node];
      const ay = hy + displacement[size + above + 1] - displacement[size + node];
      const bx = -hx + displacement[above] - displacement[node + 1];
      const by = hy + displacement[size + above] - displacement[size + node + 1];
      if (ax * by - ay * bx > 0) continue;
      flow.warnings.add(
        "tangle",
        () =>
          `at t = ${formatNumber(time)} the grid zigzags so much that cells overlap at ` +
          `${formatPoint(sheet.place([], displacement, node))}, and the density there is unreliable; ` +
          `raise epsilon, or try the method variational`,
      );
      return;
    }
  }
}
