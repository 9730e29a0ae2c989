import type { Snapshot } from "@np/core";
import { bounds, pointCount, type Mesh } from "@np/core/mesh";
import { pointSize } from "@np/core/points";
import { rangeOf } from "../picture/colours.js";

/** Room round the body for it to move in, as a share of its size. */
const MARGIN = 0.06;

// The camera of a 3D view looks down on the body from beyond its +x, −y corner, with z up.
const [TURN, TILT] = [Math.PI / 6, Math.PI / 6];
export const RIGHT = [Math.cos(TURN), Math.sin(TURN), 0];
export const UP = [
  -Math.sin(TURN) * Math.sin(TILT),
  Math.cos(TURN) * Math.sin(TILT),
  Math.cos(TILT),
];
export const TOWARDS = [
  Math.sin(TURN) * Math.cos(TILT),
  -Math.cos(TURN) * Math.cos(TILT),
  Math.sin(TILT),
];
// prettier-ignore
const PLANE = [[1, 0], [0, 1]];

/** The part of the camera's plane that a picture covers, in units of length. */
export type Window = readonly [left: number, top: number, width: number, height: number];

/** Points in pixels from the top left corner. `nearness` is 0 in 2D. */
export interface Projected {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly nearness: Float64Array;
}

/** Where the points are drawn: moved by their displacement, if the snapshot has one. */
export function placed({ mesh, fields }: Snapshot): Float64Array {
  const moved = fields.displacement?.values;
  if (moved?.length !== mesh.coordinates.length) return mesh.coordinates;
  return mesh.coordinates.map((x, k) => x + moved[k]);
}

/** The side of the square or cube that stands for each point of a cloud. */
export function sides(mesh: Mesh): (point: number) => number {
  const { dimension, volumes } = mesh;
  if (volumes) return (point) => pointSize(dimension, volumes[point]);
  const [min, max] = bounds(mesh);
  const volume = min.reduce((product, low, axis) => product * (max[axis] - low), 1);
  const side = pointSize(dimension, volume / pointCount(mesh));
  return () => side;
}

function along(coordinates: Float64Array, direction: readonly number[]): Float64Array {
  const { length } = direction;
  const out = new Float64Array(coordinates.length / length);
  for (let point = 0; point < out.length; point++) {
    for (let axis = 0; axis < length; axis++)
      out[point] += coordinates[point * length + axis] * direction[axis];
  }
  return out;
}

/** A parallel projection that frames a 2D or 3D body. */
export class Camera {
  readonly width: number;
  readonly height: number;
  /** Pixels per unit of length. */
  readonly scale: number;
  readonly window: Window;
  private readonly axes: readonly (readonly number[])[];

  /** Frames a snapshot in a picture whose longer side has `size` pixels. */
  constructor(snapshot: Snapshot, size: number) {
    const { mesh } = snapshot;
    this.axes = mesh.dimension === 3 ? [RIGHT, UP] : PLANE;
    const coordinates = placed(snapshot);
    // Fragments that fly far are left out rather than shrink the body to a dot.
    const [across, upwards] = this.axes.map((direction) => {
      const [low, high] = rangeOf(along(mesh.coordinates, direction));
      const [movedLow, movedHigh] = rangeOf(along(coordinates, direction));
      const limit = mesh.cells.length ? Infinity : 0.3 * (high - low);
      return [
        Math.max(Math.min(low, movedLow), low - limit),
        Math.min(Math.max(high, movedHigh), high + limit),
      ];
    });
    const side = mesh.cells.length ? 0 : sides(mesh)(0);
    const pad = side + MARGIN * Math.max(across[1] - across[0], upwards[1] - upwards[0]);
    const [wide, tall] = [across, upwards].map(([low, high]) => high - low + 2 * pad);
    this.scale = size / Math.max(wide, tall);
    [this.width, this.height] = [Math.round(wide * this.scale), Math.round(tall * this.scale)];
    this.window = [
      across[0] - pad,
      upwards[1] + pad,
      this.width / this.scale,
      this.height / this.scale,
    ];
  }

  /** Whole values of `x` and `y` are the centres of pixels. */
  project(coordinates: Float64Array): Projected {
    const { scale, axes } = this;
    const [left, top] = this.window;
    const x = along(coordinates, axes[0]).map((across) => (across - left) * scale - 0.5);
    const y = along(coordinates, axes[1]).map((upwards) => (top - upwards) * scale - 0.5);
    const nearness =
      axes === PLANE
        ? new Float64Array(x.length)
        : along(coordinates, TOWARDS).map((z) => z * scale);
    return { x, y, nearness };
  }
}
