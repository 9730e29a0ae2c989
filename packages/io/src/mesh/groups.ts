import { cellShapes, type CellBlock, type Group } from "@np/core/mesh";
import type { StoredGroup } from "./api.js";
import type { Draft } from "./draft.js";

/** Collects distinct indices below a bound, one collection after another, in linear time. */
class Distinct {
  private readonly seen: Uint8Array;
  private members: number[] = [];

  constructor(bound: number) {
    this.seen = new Uint8Array(bound);
  }

  add(index: number): void {
    if (!this.seen[index]) this.members.push(index);
    this.seen[index] = 1;
  }

  addAll(indices: Iterable<number>): this {
    for (const index of indices) this.add(index);
    return this;
  }

  /** The collection in rising order. The next one starts empty. */
  take(): Int32Array {
    const sorted = new Int32Array(this.members).sort();
    for (const index of sorted) this.seen[index] = 0;
    this.members = [];
    return sorted;
  }
}

function addNodes(points: Distinct, blocks: readonly CellBlock[], sortedCells: Int32Array): void {
  let [first, next] = [0, 0];
  for (const { type, nodes } of blocks) {
    const size = cellShapes[type].nodes;
    const end = first + nodes.length / size;
    for (; sortedCells[next] < end; next++) {
      const start = (sortedCells[next] - first) * size;
      for (let k = start; k < start + size; k++) points.add(nodes[k]);
    }
    first = end;
  }
}

/**
 * The draft's groups as stored, and merged by region for the mesh. `origins` has the file's cell for
 * each cell of `blocks`.
 */
export function finishGroups(
  draft: Draft,
  blocks: readonly CellBlock[],
  origins: Int32Array,
): { groups: Group[]; stored: StoredGroup[] } {
  // The parts of a file's cell are neighbours, so the first one leads to them all.
  const firstPart = new Int32Array(draft.cellCount).fill(-1);
  for (let cell = origins.length - 1; cell >= 0; cell--) firstPart[origins[cell]] = cell;
  const points = new Distinct(draft.coordinates.length / 3);
  const cells = new Distinct(Math.max(origins.length, draft.cellCount));

  const regions = new Map<string, { points: Int32Array; cells: Int32Array; listed: boolean }[]>();
  const stored = draft.groups.map(({ cells: ownCells, points: ownPoints, ...label }) => {
    const fileCells = cells.addAll(ownCells ?? []).take();
    for (const origin of fileCells) {
      for (let cell = firstPart[origin]; origins[cell] === origin; cell++) cells.add(cell);
    }
    const meshCells = cells.take();
    if (ownPoints) points.addAll(ownPoints);
    else addNodes(points, blocks, meshCells);
    const part = { points: points.take(), cells: meshCells, listed: Boolean(ownPoints) };
    regions.set(label.region, [...(regions.get(label.region) ?? []), part]);
    return { ...label, ...(ownCells && { cells: fileCells.length }), points: part.points.length };
  });

  const groups = [...regions].map(([name, parts]) => {
    // Abaqus writes a named edge as its nodes and, under the same name, the cells that touch it.
    // The other nodes of those cells are not on the edge.
    const anyListed = parts.some((part) => part.listed);
    for (const part of parts) {
      cells.addAll(part.cells);
      if (part.listed || !anyListed) points.addAll(part.points);
    }
    return { name, points: points.take(), cells: cells.take() };
  });
  return { groups, stored };
}
