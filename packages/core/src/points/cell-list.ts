import { requirePositive } from "../options/checks.js";
import { pointCount, type Point, type Positions } from "../mesh/index.js";

/** Cells per search radius. Half-radius cells scan 15.6 r³ where whole ones scan 27 r³. */
const REACH = 2;
/** Cells further from the origin merge with this one, so that rounding stays below the slack. */
const LAST_CELL = 2 ** 29;
const SLACK = 1 + 1e-6;
const ORIGIN_SAMPLES = 31;

/** A place amid the points, however far a few have strayed: the median of a sample along each axis. */
function amid(positions: Positions): Point {
  const { dimension, coordinates } = positions;
  const count = pointCount(positions);
  return [0, 1, 2].map((axis) => {
    if (axis >= dimension || count === 0) return 0;
    const sample = new Float64Array(ORIGIN_SAMPLES).map(
      (_, k) => coordinates[Math.floor((k * count) / ORIGIN_SAMPLES) * dimension + axis],
    );
    return sample.sort()[ORIGIN_SAMPLES >> 1];
  });
}

/**
 * Finds the points within a fixed radius of any place, in time proportional to their number.
 * Rows of cells are hashed, so that far-flung points cost no more than a compact body.
 */
export class CellList {
  /** The result of the last {@link search}; only its first entries count. */
  found: Int32Array = new Int32Array(256);
  private readonly origin: Point;
  private readonly width: number;
  private readonly mask: number;
  /** Where each bucket starts in `points`. */
  private readonly start: Int32Array;
  private readonly points: Int32Array;
  /** Per sorted point: x, y, z and its row's two cell indices, which tell colliding rows apart. */
  private readonly records: Float64Array;

  constructor(
    positions: Positions,
    readonly radius: number,
  ) {
    const { dimension, coordinates } = positions;
    const count = pointCount(positions);
    this.origin = amid(positions);
    this.width = (requirePositive(radius, ["radius"]) / REACH) * SLACK;
    this.mask = 2 ** Math.ceil(Math.log2(2 * count + 16)) - 1;
    const along = (point: number, axis: number): number =>
      axis < dimension ? coordinates[point * dimension + axis] : 0;
    const cell = (point: number, axis: number): number => this.cellAlong(along(point, axis), axis);

    const buckets = new Int32Array(count);
    const start = (this.start = new Int32Array(this.mask + 3));
    for (let point = 0; point < count; point++) {
      buckets[point] = this.bucket(cell(point, 0), cell(point, 1), cell(point, 2));
      start[buckets[point] + 2]++;
    }
    for (let k = 2; k < start.length; k++) start[k] += start[k - 1];
    this.points = new Int32Array(count);
    this.records = new Float64Array(5 * count);
    for (let point = 0; point < count; point++) {
      const k = start[buckets[point] + 1]++;
      this.points[k] = point;
      for (let axis = 0; axis < 3; axis++) this.records[5 * k + axis] = along(point, axis);
      this.records[5 * k + 3] = cell(point, 1);
      this.records[5 * k + 4] = cell(point, 2);
    }
  }

  /** Puts the points at most `radius` from `place` into {@link found}, and returns their number. */
  search(place: Point): number {
    const { start, points, records, mask } = this;
    const [x, y = 0, z = 0] = place;
    const [cx, cy, cz] = [this.cellAlong(x, 0), this.cellAlong(y, 1), this.cellAlong(z, 2)];
    const reachY = place.length > 1 ? REACH : 0;
    const reachZ = place.length > 2 ? REACH : 0;
    const limit = this.radius ** 2;
    let count = 0;
    for (let rowZ = cz - reachZ; rowZ <= cz + reachZ; rowZ++) {
      for (let rowY = cy - reachY; rowY <= cy + reachY; rowY++) {
        const first = this.bucket(cx - REACH, rowY, rowZ);
        for (let step = 0; step <= 2 * REACH; step++) {
          const bucket = (first + step) & mask;
          const end = start[bucket + 1];
          if (count + end - start[bucket] > this.found.length) this.grow(end - start[bucket]);
          const { found } = this;
          for (let k = start[bucket]; k < end; k++) {
            const dx = records[5 * k] - x;
            const dy = records[5 * k + 1] - y;
            const dz = records[5 * k + 2] - z;
            const inRow = +(records[5 * k + 3] === rowY) & +(records[5 * k + 4] === rowZ);
            found[count] = points[k];
            count += inRow & +(dx * dx + dy * dy + dz * dz <= limit);
          }
        }
      }
    }
    return count;
  }

  private cellAlong(coordinate: number, axis: number): number {
    const cell = Math.floor((coordinate - this.origin[axis]) / this.width);
    return Math.max(-LAST_CELL, Math.min(LAST_CELL, cell));
  }

  /** Cells along x get consecutive buckets, so a row is read from consecutive memory. */
  private bucket(cx: number, cy: number, cz: number): number {
    const row = Math.imul(cy, 0x9e3779b1) + Math.imul(cz, 0x85ebca6b);
    return (cx + (row >>> 4)) & this.mask;
  }

  private grow(extra: number): void {
    const larger = new Int32Array(2 * this.found.length + extra);
    larger.set(this.found);
    this.found = larger;
  }
}
