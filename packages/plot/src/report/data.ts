// What a report page holds, as JSON: the writer and the viewer share only these types.
import type { Window } from "../body/camera.js";
import type { Range } from "../picture/colours.js";
import type { Curve } from "../picture/curve.js";

/** Bytes as their differences modulo 256, compressed by zlib, in base64. */
export type Packed = string;

/** What the pixels of a frame show. */
export interface PackedRaster {
  /** For each pixel, the entry of a layer: all lowest bytes, then the next, for as many as it takes. */
  readonly entries: Packed;
  /** Brightness up to 255, where it varies. */
  readonly light?: Packed;
}

/** One field of one frame: a level for each visible value, after a 0 for the background. */
export interface Layer {
  /** The values that levels 1 and 255 stand for. */
  readonly range: Range;
  readonly levels: Packed;
  /** Which of the frame's rasters it is drawn on. */
  readonly raster: number;
}

/** A frame of a 2D or 3D body. */
export interface BodyFrame {
  readonly time: number;
  readonly width: number;
  readonly height: number;
  readonly window: Window;
  readonly rasters: readonly PackedRaster[];
  readonly layers: Readonly<Record<string, Layer>>;
}

/** A frame in 1D. */
export interface CurveFrame {
  readonly time: number;
  readonly curves: Readonly<Record<string, Curve>>;
}

/** Measurements to show on the chart of a history. */
export interface Measured {
  readonly points: readonly (readonly [time: number, value: number])[];
  /** Whose they are. */
  readonly source?: string;
}

/** All that the viewer is given. */
export interface ReportData {
  /** The field to show first. */
  readonly field: string;
  /** The name of a curve's abscissa. */
  readonly axis: string;
  readonly fields: readonly string[];
  readonly frames: readonly (BodyFrame | CurveFrame)[];
  readonly history: Readonly<Record<string, number[]>>;
  readonly measured: Readonly<Record<string, Measured>>;
}
