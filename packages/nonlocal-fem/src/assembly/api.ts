import type { CellType } from "@np/core/mesh";
import type { Rule } from "@np/core/quadrature";
import type { Csr } from "@np/core/sparse";
import type { Reach } from "../domain/body.js";
import type { Grid } from "../domain/grid.js";
import type { CellRecords } from "./cell-records.js";

/** What sets one method apart from the other: how it integrates over a pair of cells. */
export interface PairQuadrature extends Reach {
  readonly name: "mollified" | "optimized";
  /** Whether all four terms of the weak form are summed, or twice the two of the owner's rows. */
  readonly symmetric: boolean;
  /** A factor of every entry. */
  readonly scale: number;
  /** 2∫γ, the operator's value on the shortest waves. */
  readonly saturation: number;
  /** Whether two cells interact alike wherever they lie. */
  readonly isInvariant: boolean;
  /** The settings in use, given or chosen. */
  readonly settings: Readonly<Record<string, number>>;
  kernel(r: number): number;
  rule(type: CellType): Rule;
  /** The depth of the tree of sub-cells, for a cell of this size. */
  levels(size: number): number;
  /** Writes the method's tables. Returns a maker of its record for a desk of so many owners. */
  furnish(records: CellRecords): (owners: number) => number;
  /** A way to the whole matrix on a grid that needs no pairs. */
  readonly assemble?: (grid: Grid) => Csr;
}
