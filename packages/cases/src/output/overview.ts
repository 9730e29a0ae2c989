import type { Snapshot } from "@np/core";
import type { Field, Mesh } from "@np/core/mesh";
import { pointSize, type PointSet } from "@np/core/points";
import { Ranks, sendRows } from "@np/core/ranks";

/** Pictures have few more pixels on the body than this, and rank 0 must have room for its own part. */
const MAX_POINTS = 200_000;

/** A rank's points in equal boxes, each of which is drawn as one point. */
interface Boxes {
  /** The box of each point. */
  readonly of: Int32Array;
  /** The first point in each box. */
  readonly first: Int32Array;
  /** A box's centre, and its volume. */
  row(box: number, k: number): number;
}

/** Sorts a part's points into boxes so many times as wide as a typical point. */
function boxesOf(part: PointSet, ranks: Ranks, factor: number, size: number): Boxes {
  const { dimension, coordinates, volumes, lattice } = part;
  const [min, max] = ranks.bounds();
  const spacing = lattice?.grid.spacing ?? min.map(() => size);
  const origin = min.map((low, axis) => low - spacing[axis] / 2);
  const widths = spacing.map((side, axis) => Math.min(factor * side, max[axis] - min[axis] + side));
  const index = (point: number, axis: number): number =>
    Math.floor((coordinates[point * dimension + axis] - origin[axis]) / widths[axis]);
  const counts = widths.map((width, axis) => Math.ceil((max[axis] - origin[axis]) / width) + 1);
  const numbers = new Map<number, number>();
  const first: number[] = [];
  const of = new Int32Array(volumes.length).map((_, point) => {
    const key = counts.reduce((sum, count, axis) => sum * count + index(point, axis), 0);
    if (!numbers.has(key)) numbers.set(key, first.push(point) - 1);
    return numbers.get(key) ?? 0;
  });
  const volume = widths.reduce((product, width) => product * width);
  return {
    of,
    first: Int32Array.from(first),
    row: (box, k) =>
      k < dimension
        ? origin[k] + (index(first[box], k) + 0.5) * widths[k]
        : Math.max(volume, volumes[first[box]]),
  };
}

/** The finest boxes of which all ranks together have no more than a limit. At best each is a point. */
function fewBoxes(part: PointSet, ranks: Ranks, limit: number): Boxes {
  const { dimension, coordinates, volumes } = part;
  if (ranks.points <= limit) {
    const each = Int32Array.from(volumes.keys());
    const row: Boxes["row"] = (point, k) =>
      k < dimension ? coordinates[point * dimension + k] : volumes[point];
    return { of: each, first: each, row };
  }
  const size = pointSize(dimension, ranks.exactSum(volumes) / ranks.points);
  for (let factor = 1, count = ranks.points; ;) {
    factor = Math.ceil(factor * (count / limit) ** (1 / dimension));
    const boxes = boxesOf(part, ranks, factor, size);
    count = ranks.sum(boxes.first.length);
    if (count <= Math.max(limit, ranks.communicator.size)) return boxes;
  }
}

/**
 * Gathers the frames of a split body on rank 0, for its pictures. A large body is thinned, and a box
 * then shows its most damaged point, so that no crack goes unseen.
 */
export class Overview {
  private readonly ranks: Ranks;
  private readonly boxes: Boxes;
  /** The rows that reach rank 0, in the order of the whole body. */
  private readonly order: Int32Array;
  private readonly mesh: Mesh;

  constructor(part: PointSet, limit: number = MAX_POINTS) {
    const { dimension, lattice } = part;
    const ranks = (this.ranks = new Ranks(part));
    const { first, row } = (this.boxes = fewBoxes(part, ranks, limit));
    const places = this.send(1, (box) => ranks.order(first[box]));
    this.order = Int32Array.from(places.keys()).sort((a, b) => places[a] - places[b]);
    this.mesh = {
      dimension,
      coordinates: this.gather(dimension, row),
      volumes: this.gather(1, (box) => row(box, dimension)),
      cells: [],
      groups: [],
      // Pictures ask only whether the points are in rows.
      ...(lattice && { lattice: true }),
    };
  }

  /** The whole body on rank 0, from each rank's snapshot of its part. On the others it has no points. */
  of({ time, fields }: Snapshot): Snapshot {
    const shown = this.boxes.first.slice();
    const damage = fields.damage?.values;
    if (damage) {
      this.boxes.of.forEach((box, point) => {
        if (damage[point] > damage[shown[box]]) shown[box] = point;
      });
    }
    const whole = (field: Field): Field => {
      const { values, components: own } = field;
      // A flat piece that is read from a file has lost its last axis.
      const components = this.ranks.max(own);
      const value = (box: number, k: number): number =>
        k < own ? values[shown[box] * own + k] : 0;
      return { ...field, components, values: this.gather(components, value) };
    };
    const gathered = Object.entries(fields).map(([name, field]) => [name, whole(field)]);
    return { time, mesh: this.mesh, fields: Object.fromEntries(gathered) };
  }

  private send(width: number, value: Boxes["row"]): Float64Array {
    const boxes = this.boxes.first.map((_, box) => box);
    return sendRows(this.ranks.communicator, new Map([[0, boxes]]), width, value);
  }

  private gather(width: number, value: Boxes["row"]): Float64Array {
    const rows = this.send(width, value);
    return rows.map((_, k) => rows[this.order[Math.floor(k / width)] * width + (k % width)]);
  }
}
