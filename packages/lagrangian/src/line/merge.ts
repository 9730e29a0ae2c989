import { endCell, FRONT, HELD, LOADED, WALL, type Line } from "./line.js";

/** An interval keeps at least this many cells. */
export const FEWEST_MERGED = 2;

/** Replaces the two nodes of a cell by one at their centre of mass, and drops the cell. */
function mergeCell(line: Line, cell: number): void {
  const { x, old, velocity, start, startDensity, nodeMass, cellMass, count } = line;
  const end = line.ends.find((end) => endCell(end) === cell);
  const mass = nodeMass[cell] + nodeMass[cell + 1];
  const share = end?.role === WALL ? end.node - cell : nodeMass[cell + 1] / mass;
  for (const values of [x, old, velocity, start, startDensity]) {
    values[cell] = (1 - share) * values[cell] + share * values[cell + 1];
    values.copyWithin(cell + 1, cell + 2, count);
  }
  nodeMass[cell] = mass;
  nodeMass.copyWithin(cell + 1, cell + 2, count);
  cellMass.copyWithin(cell, cell + 1, count);
  if (end && (end.role === FRONT || end.role === HELD)) end.role = LOADED;
  for (const other of line.ends) if (other.node > cell) other.node--;
  line.count--;
}

/**
 * Merges the nodes that have come within `distance`, at the old time as well, so that the step can
 * be solved again for those that are left.
 * @returns A cell that has closed but must stay, or else whether any were merged.
 */
export function mergeClosed(line: Line, distance: number): { cell: number } | boolean {
  const { x, cellMass, ends, count } = line;
  for (let k = ends.length - 2; k >= 0; k -= 2) {
    const [left, right] = [ends[k], ends[k + 1]];
    for (let cell = right.node - 1; cell >= left.node; cell--) {
      if (cellMass[cell] === 0 || x[cell + 1] - x[cell] > distance) continue;
      if (right.node - left.node <= FEWEST_MERGED) return { cell };
      mergeCell(line, cell);
    }
  }
  return line.count < count;
}
