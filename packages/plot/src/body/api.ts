import type { Range } from "../picture/colours.js";

/** What each pixel of a picture shows. */
export interface Raster {
  /** The number of a value, or −1 for the background. */
  readonly shown: Int32Array;
  /** Brightness up to 255, where it varies. */
  readonly light?: Uint8Array;
}

/** One field of a body. Fields share their raster if they can. */
export interface Drawing {
  readonly raster: Raster;
  readonly values: Float64Array;
  /** Of the whole field, hidden parts too. */
  readonly range: Range;
}
