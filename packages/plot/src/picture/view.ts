import type { Snapshot } from "@np/core";
import { bounds, pointCount, type Mesh } from "@np/core/mesh";
import { pointSize } from "@np/core/points";
import { rangeOf } from "./colours.js";

/** Which point each pixel shows. */
export interface Raster {
  /** A point's number, or −1 for the background. */
  readonly points: Int32Array;
  /** 3D only: the axis that the visible face is normal to. */
  readonly faces?: Uint8Array;
}

/** Brightness of the faces normal to x, y and z. */
export const FACE_LIGHT: readonly number[] = [0.72, 0.86, 1];

/** Room round the body for it to move in, as a share of its size. */
const MARGIN = 0.06;

// The camera of a 3D view looks down on the body from beyond its +x, −y corner, with z up.
const [TURN, TILT] = [Math.PI / 6, Math.PI / 6];
const RIGHT = [Math.cos(TURN), Math.sin(TURN), 0];
const UP = [-Math.sin(TURN) * Math.sin(TILT), Math.cos(TURN) * Math.sin(TILT), Math.cos(TILT)];
const TOWARDS = [Math.sin(TURN) * Math.cos(TILT), -Math.cos(TURN) * Math.cos(TILT), Math.sin(TILT)];

/** Where the points are drawn: moved by their displacement, if the snapshot has one. */
function placed({ mesh, fields }: Snapshot): Float64Array {
  const moved = fields.displacement?.values;
  if (moved?.length !== mesh.coordinates.length) return mesh.coordinates;
  const coordinates = mesh.coordinates.slice();
  for (let k = 0; k < moved.length; k++) coordinates[k] += moved[k];
  return coordinates;
}

/** The side of the square or cube that stands for each point. */
function sides(mesh: Mesh): (point: number) => number {
  const { dimension, volumes } = mesh;
  if (volumes) return (point) => pointSize(dimension, volumes[point]);
  const [min, max] = bounds(mesh);
  const volume = min.reduce((product, low, axis) => product * (max[axis] - low), 1);
  const side = pointSize(dimension, volume / pointCount(mesh));
  return () => side;
}

/** A fixed camera on a 2D or 3D body, which draws each point as a small square or cube. */
export class View {
  readonly width: number;
  readonly height: number;
  private readonly right: readonly number[];
  private readonly up: readonly number[];
  /** Pixels per unit of length, and the place of the top left corner. */
  private readonly scale: number;
  private readonly left: number;
  private readonly top: number;

  /** Frames a snapshot in a picture whose longer side has `size` pixels. */
  constructor(snapshot: Snapshot, size: number) {
    const { dimension } = snapshot.mesh;
    [this.right, this.up] =
      dimension === 3
        ? [RIGHT, UP]
        : [
            [1, 0],
            [0, 1],
          ];
    const coordinates = placed(snapshot);
    const side = sides(snapshot.mesh)(0);
    // Fragments that fly far are left out rather than shrink the body to a dot.
    const [across, along] = [this.right, this.up].map((direction) => {
      const [low, high] = rangeOf(project(snapshot.mesh.coordinates, direction));
      const [movedLow, movedHigh] = rangeOf(project(coordinates, direction));
      const limit = 0.3 * (high - low);
      return [
        Math.max(Math.min(low, movedLow), low - limit),
        Math.min(Math.max(high, movedHigh), high + limit),
      ];
    });
    const pad = side + MARGIN * Math.max(across[1] - across[0], along[1] - along[0]);
    const [wide, tall] = [across, along].map(([low, high]) => high - low + 2 * pad);
    this.scale = size / Math.max(wide, tall);
    [this.width, this.height] = [Math.round(wide * this.scale), Math.round(tall * this.scale)];
    [this.left, this.top] = [across[0] - pad, along[1] + pad];
  }

  /** Finds the point that each pixel shows. */
  draw(snapshot: Snapshot): Raster {
    const { width, height, scale } = this;
    const { mesh } = snapshot;
    const solid = mesh.dimension === 3;
    const coordinates = placed(snapshot);
    const [across, along] = [project(coordinates, this.right), project(coordinates, this.up)];
    const nearness = solid ? project(coordinates, TOWARDS) : undefined;
    const sideOf = sides(mesh);
    // Oversized, so that strain and an irregular cloud open no gaps; the nearest point wins a pixel.
    const oversize = "lattice" in mesh ? (solid ? 1.04 : 1.3) : solid ? 1.3 : 1.9;
    const points = new Int32Array(width * height).fill(-1);
    const faces = solid ? new Uint8Array(width * height) : undefined;
    const best = new Float32Array(width * height).fill(-Infinity);
    const hit = { depth: 0, face: 0 };
    for (let point = 0; point < across.length; point++) {
      const x = (across[point] - this.left) * scale - 0.5;
      const y = (this.top - along[point]) * scale - 0.5;
      const half = Math.max(0.6, (oversize * sideOf(point) * scale) / 2);
      const reach = solid ? 1.6 * half : half;
      for (
        let row = Math.max(0, Math.ceil(y - reach));
        row <= Math.min(height - 1, y + reach);
        row++
      ) {
        for (
          let column = Math.max(0, Math.ceil(x - reach));
          column <= Math.min(width - 1, x + reach);
          column++
        ) {
          if (nearness && !hitCube(hit, column - x, y - row, half)) continue;
          const rank = nearness
            ? nearness[point] * scale + hit.depth
            : -((column - x) ** 2 + (row - y) ** 2);
          const pixel = row * width + column;
          if (rank <= best[pixel]) continue;
          best[pixel] = rank;
          points[pixel] = point;
          if (faces) faces[pixel] = hit.face;
        }
      }
    }
    return { points, faces };
  }
}

function project(coordinates: Float64Array, direction: readonly number[]): Float64Array {
  const { length } = direction;
  const out = new Float64Array(coordinates.length / length);
  for (let point = 0; point < out.length; point++) {
    for (let axis = 0; axis < length; axis++)
      out[point] += coordinates[point * length + axis] * direction[axis];
  }
  return out;
}

/** Casts the ray of a pixel at a cube about the origin; on a hit, gives its nearness and face. */
function hitCube(
  hit: { depth: number; face: number },
  right: number,
  up: number,
  half: number,
): boolean {
  let far = -Infinity;
  hit.depth = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const middle = -(right * RIGHT[axis] + up * UP[axis]) / TOWARDS[axis];
    const span = half / Math.abs(TOWARDS[axis]);
    far = Math.max(far, middle - span);
    if (middle + span < hit.depth) {
      hit.depth = middle + span;
      hit.face = axis;
    }
  }
  return far <= hit.depth;
}
