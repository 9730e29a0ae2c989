import { cellShapes, type CellType, type Field } from "@np/core/mesh";
import type { StoredGroup } from "./api.js";

/** A group while it is read. Cells are numbered in the file's order; members may repeat. */
export interface DraftGroup extends Omit<StoredGroup, "cells" | "points"> {
  readonly cells?: readonly number[];
  /** Left out where they are the nodes of the cells. */
  readonly points?: readonly number[];
}

/** A cell type, and for each of VTK's nodes its place in the file where the orders differ. */
export interface ElementType {
  readonly type: CellType;
  readonly order?: readonly number[];
}

/** Cells of one type, each with the number of the file's cell that it came from. */
export interface DraftBlock {
  readonly nodes: number[];
  readonly origins: number[];
}

/** What a format's reader collects. `finishMesh` does the rest, in one way for all formats. */
export class Draft {
  /** Three per point. */
  coordinates: number[] | Float64Array = [];
  volumes?: Float64Array;
  time?: number;
  /** Cells of the file so far. */
  cellCount = 0;
  readonly storedCells: Record<string, number> = {};
  readonly blocks = new Map<CellType, DraftBlock>();
  /** Kept whole until all coordinates are known. `nodes` has each one's count before its corners. */
  readonly polygons: DraftBlock = { nodes: [], origins: [] };
  readonly groups: DraftGroup[] = [];
  /** Cell values are in the file's order. */
  readonly fields: [name: string, field: Field][] = [];
  readonly warnings: string[] = [];

  constructor(public format: string) {}

  /** Counts a cell of the file under a name, and returns its number. */
  countCell(storedAs: string): number {
    this.storedCells[storedAs] = (this.storedCells[storedAs] ?? 0) + 1;
    return this.cellCount++;
  }

  /** Adds a cell that is all or part of the file's cell `origin`. Node k is `nodes[order[k]]`. */
  addPart(
    origin: number,
    type: CellType,
    nodes: ArrayLike<number>,
    order?: readonly number[],
  ): void {
    let block = this.blocks.get(type);
    if (!block) this.blocks.set(type, (block = { nodes: [], origins: [] }));
    const count = cellShapes[type].nodes;
    for (let k = 0; k < count; k++) block.nodes.push(nodes[order ? order[k] : k]);
    block.origins.push(origin);
  }

  /** Adds a cell of the file, and returns its number. */
  addCell(type: CellType, nodes: ArrayLike<number>, order?: readonly number[]): number {
    const cell = this.countCell(type);
    this.addPart(cell, type, nodes, order);
    return cell;
  }

  /** Adds a face with any number of corners, and returns its number. */
  addPolygon(corners: ArrayLike<number>): number {
    const { length } = corners;
    if (length <= 3)
      return this.addCell((["vertex", "line2", "tri3"] as const)[length - 1], corners);
    const cell = this.countCell(length === 4 ? "quad4" : "polygon");
    this.polygons.nodes.push(length);
    for (let k = 0; k < length; k++) this.polygons.nodes.push(corners[k]);
    this.polygons.origins.push(cell);
    return cell;
  }

  /** Adds a run of points, segments or triangles as one cell of the file, and returns its number. */
  addStrip(type: "vertex" | "line2" | "tri3", nodes: ArrayLike<number>): number {
    const size = cellShapes[type].nodes;
    if (nodes.length === size) return this.addCell(type, nodes);
    const cell = this.countCell({ vertex: "polyvertex", line2: "polyline", tri3: "strip" }[type]);
    for (let k = 0; k + size <= nodes.length; k++) {
      // Every other triangle of a strip runs the other way round.
      const order = size === 3 && k % 2 ? [k + 1, k, k + 2] : [k, k + 1, k + 2];
      this.addPart(cell, type, nodes, order);
    }
    return cell;
  }
}

/** The reason for refusing a cell that has no {@link CellType}. */
export function unsupportedCell(name: string): string {
  const mend = /wedge|pyramid|polyhedron/.test(name)
    ? "mesh the body with tetrahedra or hexahedra only"
    : "use lines, triangles, quadrilaterals, tetrahedra or hexahedra of first or second order";
  return `${name} cells are not supported; ${mend}`;
}
