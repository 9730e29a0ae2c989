import type { InflateOptions } from "../bytes/inflate.js";

/** Numbers from a data file. */
export interface DataArray {
  /** Length along each index: rows and columns for a table, height and width for a picture. */
  readonly shape: readonly number[];
  /** The last index runs fastest. */
  readonly values: Float64Array;
  /** The header of a table, where it has one. */
  readonly columns?: readonly string[];
}

/** Options of {@link readData}. */
export interface ReadDataOptions extends InflateOptions {
  /** Takes a picture's black as 1 and its white as 0. @defaultValue false */
  readonly invert?: boolean;
}
