import { pointCount, type CellType } from "@np/core/mesh";
import { Workspace } from "@np/core/wasm";
import type { CellTable } from "../domain/cells.js";
import { binary } from "../generated/pairs.js";
import type { PairQuadrature } from "./api.js";
import { CELL_DOUBLES, writeBoxes, writeRecord } from "./records.js";
import type { PairWorkspace } from "./records.js";
import { writeShape, type Shape } from "./shapes.js";

/** A mesh and its rules, written into a workspace of their own. */
export class CellRecords {
  readonly workspace: PairWorkspace;
  /** The address of the plan. */
  readonly plan: number;
  /** The largest stride, count of couples and tree of any shape. */
  readonly stride: number;
  readonly couples: number;
  readonly treeSize: number;
  /** For each cell, whether it has a wanted node. */
  readonly isWanted: Uint8Array;

  /** @param wanted 1 for each node whose row is needed. */
  constructor(
    readonly cells: CellTable,
    readonly quadrature: PairQuadrature,
    readonly wanted: Uint8Array,
    threads?: number,
  ) {
    const workspace = (this.workspace = new Workspace(binary, threads));
    const { mesh, count, types, start } = cells;
    const { dimension } = mesh;
    const records = writeBoxes(workspace, cells.boxes, dimension, CELL_DOUBLES);
    const words = new Int32Array(records.buffer, records.byteOffset, 2 * records.length);
    const nodes = workspace.int32(cells.nodes);
    const needs = new Map<CellType, { levels: number; curved: boolean }>();
    this.isWanted = new Uint8Array(count);
    for (let cell = 0, at = 0; cell < count; cell++, at += CELL_DOUBLES) {
      const need = needs.get(types[cell]) ?? { levels: 1, curved: false };
      needs.set(types[cell], need);
      records[at + 8] = cells.affineJacobian(cell);
      words[2 * at + 19] = nodes.byteOffset + 4 * start[cell];
      words[2 * at + 20] = this.isWanted[cell] = +cells.touches(cell, wanted);
      words[2 * at + 21] = quadrature.levels(cells.resolution(cell));
      need.levels = Math.max(need.levels, words[2 * at + 21]);
      need.curved ||= records[at + 8] === 0;
    }
    const shapes: Partial<Record<CellType, Shape>> = {};
    for (const [type, need] of needs) {
      shapes[type] = writeShape(workspace, type, quadrature.rule(type), need);
    }
    types.forEach(
      (type, cell) => (words[2 * CELL_DOUBLES * cell + 18] = shapes[type]?.address ?? 0),
    );
    const most = (key: keyof Shape): number =>
      Math.max(...Object.values(shapes).map((of) => of[key]));
    [this.stride, this.couples, this.treeSize] = [most("stride"), most("couples"), most("size")];

    const coordinates = workspace.float64(3 * pointCount(mesh));
    for (let k = 0; k < mesh.coordinates.length; k++) {
      coordinates[3 * Math.floor(k / dimension) + (k % dimension)] = mesh.coordinates[k];
    }
    const { reach, scale, maxNorm, symmetric } = quadrature;
    const { stride, couples } = this;
    this.plan = writeRecord(
      workspace,
      { reach, scale },
      { dimension, maxNorm, symmetric, stride, couples, coordinates, cells: records },
    );
  }
}
