import { bounds, pointCount, type Positions } from "@np/core/mesh";

/** Points sorted into equal boxes, which lie symmetrically about their middle. Empty boxes are left out. */
export class Boxes {
  readonly count: number;
  /** The box of each point. */
  readonly of: Int32Array;
  /** Per box, `stride` boxes that touch it; where there are fewer, it stands in for them itself. */
  private readonly adjacent: Int32Array;
  private readonly stride: number;

  constructor(positions: Positions, width: number) {
    const { dimension, coordinates } = positions;
    const [min, max] = bounds(positions);
    // Keys leave a gap on either side, so that a neighbour's key is never that of a far box.
    const counts = max.map((high, axis) => 2 * Math.ceil((high - min[axis]) / (2 * width)) + 3);
    const numbers = new Map<number, number>();
    this.of = new Int32Array(pointCount(positions)).map((_, point) => {
      let key = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const offset = coordinates[point * dimension + axis] - (min[axis] + max[axis]) / 2;
        key = key * counts[axis] + Math.round(offset / width);
      }
      return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
    });
    const steps = counts.reduce(
      (keys, count) => keys.flatMap((key) => [-1, 0, 1].map((step) => key * count + step)),
      [0],
    );
    this.count = numbers.size;
    this.stride = steps.length;
    this.adjacent = new Int32Array(this.stride * this.count);
    for (const [key, box] of numbers) {
      steps.forEach(
        (step, k) => (this.adjacent[box * this.stride + k] = numbers.get(key + step) ?? box),
      );
    }
  }

  /** Marks, one byte per box, that also cover some layers of boxes around the marked ones. */
  widen(marks: Uint8Array, layers: number): Uint8Array {
    if (layers === 0) return marks;
    const { adjacent, stride } = this;
    const wider = new Uint8Array(marks.length);
    for (let box = 0; box < marks.length; box++) {
      if (marks[box]) for (let k = 0; k < stride; k++) wider[adjacent[box * stride + k]] = 1;
    }
    return this.widen(wider, layers - 1);
  }
}
