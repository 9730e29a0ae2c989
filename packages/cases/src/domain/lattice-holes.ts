import { InputError } from "@np/core";
import type { Grid, Shape } from "@np/core/points";

/** Whether a test holds at the centre of some cell within a shape's box. */
function holdsAtSomeCell(
  { origin, spacing, cells }: Grid,
  { box: [low, high] }: Shape,
  holds: (x: readonly number[]) => boolean,
): boolean {
  const x = cells.map(() => 0);
  const search = (axis: number): boolean => {
    if (axis < 0) return holds(x);
    const index = (place: number): number => Math.floor((place - origin[axis]) / spacing[axis]);
    const last = Math.min(cells[axis] - 1, index(high[axis]));
    for (let k = Math.max(0, index(low[axis])); k <= last; k++) {
      x[axis] = origin[axis] + (k + 0.5) * spacing[axis];
      if (search(axis - 1)) return true;
    }
    return false;
  };
  return search(cells.length - 1);
}

/** Refuses a hole that takes no point from a lattice. It asks the grid, so all ranks agree. */
export function checkHoles(grid: Grid, holes: readonly Shape[], body?: Shape): void {
  const missed = holes.findIndex(
    (hole) => !holdsAtSomeCell(grid, hole, (x) => hole.contains(x) && (body?.contains(x) ?? true)),
  );
  if (missed < 0) return;
  const reason = "holds no point; move or widen it, or make the spacing finer";
  throw new InputError(reason, ["holes", missed]);
}
