// What a report page holds, as JSON: the writer and the viewer share only these types.
import type { Range } from "../picture/colours.js";
import type { Curve } from "../picture/curve.js";

/** Bytes as their differences modulo 256, compressed by zlib, in base64. */
export type Packed = string;

/** One field of one frame: a level for each visible point, after a 0 for the background. */
export interface Layer {
  /** The values that levels 1 and 255 stand for. */
  readonly range: Range;
  readonly levels: Packed;
}

/** A frame of a 2D or 3D body. */
export interface BodyFrame {
  readonly time: number;
  /** For each pixel, the entry of a layer that it shows: all low bytes, then middle, then high. */
  readonly entries: Packed;
  readonly layers: Readonly<Record<string, Layer>>;
  /** 3D only: the face that each pixel shows. */
  readonly faces?: Packed;
}

/** A frame in 1D. */
export interface CurveFrame {
  readonly time: number;
  readonly curves: Readonly<Record<string, Curve>>;
}

/** All that the viewer is given. */
export interface ReportData {
  /** The field to show first. */
  readonly field: string;
  /** The name of a curve's abscissa. */
  readonly axis: string;
  readonly fields: readonly string[];
  readonly frames: readonly (BodyFrame | CurveFrame)[];
  readonly width: number;
  readonly height: number;
  /** Brightness of each face. */
  readonly light: readonly number[];
  readonly history: Readonly<Record<string, number[]>>;
}
