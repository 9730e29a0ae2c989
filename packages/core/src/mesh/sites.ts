import type { CellType, Point } from "./api.js";
import { cellBasis, sampleBasis } from "./basis.js";
import { referenceCells } from "./reference-cells.js";
import { TupleTable } from "./tuple-table.js";

/**
 * A place in a cell, as a weighted mean of corners. Neighbours describe a place on their common
 * edge or face by the same corners and weights, however they are turned.
 */
export interface Site {
  /** The corners with a weight above zero. */
  readonly corners: readonly number[];
  /** Their weights, as whole numbers. */
  readonly weights: readonly number[];
}

/** The site at a reference position whose coordinates are simple fractions. */
export function siteAt(type: CellType, xi: Point): Site {
  const { values } = sampleBasis(cellBasis(referenceCells[type].cornerType), xi);
  const weights = Array.from(values, (value) => Math.round(value * 2 ** 24));
  const corners = [...weights.keys()].filter((corner) => weights[corner] > 0);
  return { corners, weights: corners.map((corner) => weights[corner]) };
}

const HEX_FRAME = [0, 1, 3, 4];

/** Gives each site of a mesh one number, whichever cell asks. */
export class SiteTable {
  private readonly table = new TupleTable(8);

  /** Number of distinct sites so far. */
  get count(): number {
    return this.table.count;
  }

  /** The number of a site of the cell whose nodes begin at `nodes[first]`; new ones count up. */
  add(nodes: Int32Array, first: number, { corners, weights }: Site): number {
    const { key } = this.table;
    for (let k = 0; k < 8; k++) key[k] = -1;
    if (corners.length > 4) {
      // Inside a hexahedron. Corner 0 and its three neighbours fix both the cell and the place.
      for (let k = 0; k < 4; k++) {
        key[k] = nodes[first + HEX_FRAME[k]];
        key[4 + k] = -weights[HEX_FRAME[k]];
      }
      return this.table.add();
    }
    for (let k = 0; k < corners.length; k++) {
      const node = nodes[first + corners[k]];
      let place = k;
      for (; place > 0 && key[place - 1] > node; place--) {
        key[place] = key[place - 1];
        key[place + 4] = key[place + 3];
      }
      key[place] = node;
      key[place + 4] = weights[k];
    }
    return this.table.add();
  }
}
