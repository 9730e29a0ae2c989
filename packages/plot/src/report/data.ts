// What a report page holds, as JSON: the writer and the viewer share only these types.
import type { Range } from "../picture/colours.js";
import type { Curve } from "../picture/curve.js";

/** One field of one frame: a byte per pixel, deflated, in base64. 0 is the background. */
export interface Layer {
  /** The values that bytes 1 and 255 stand for. */
  readonly range: Range;
  readonly bytes: string;
}

export interface BodyFrame {
  readonly time: number;
  readonly layers: Readonly<Record<string, Layer>>;
  /** 3D only: the face that each pixel shows, packed like a layer. */
  readonly faces?: string;
}

export interface CurveFrame {
  readonly time: number;
  readonly curves: Readonly<Record<string, Curve>>;
}

export interface ReportData {
  /** The field to show first. */
  readonly field: string;
  readonly fields: readonly string[];
  readonly frames: readonly (BodyFrame | CurveFrame)[];
  readonly width: number;
  readonly height: number;
  /** Brightness of each face. */
  readonly light: readonly number[];
  readonly history: Readonly<Record<string, number[]>>;
}
