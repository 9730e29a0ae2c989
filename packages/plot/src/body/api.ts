import type { Field } from "@np/core/mesh";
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

/**
 * Draws any scalar field on a body in one position. What fields share is done once, and a drawing
 * may be overwritten by the next.
 */
export type Drawer = (field: Field) => Drawing;
