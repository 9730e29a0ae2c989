/**
 * Where each point's values sit in the kernels' arrays. A scalar is at its point's slot; component
 * `axis` of a vector is at `slot * pointStride + axis * axisStride`. Unused slots hold zeros.
 */
export class Layout {
  readonly pointStride: number;
  readonly axisStride: number;
  /** Length of a vector. */
  readonly size: number;

  constructor(
    readonly dimension: number,
    readonly slotOf: Int32Array,
    /** Length of a scalar array. */
    readonly slots: number,
    interleaved: boolean,
  ) {
    this.pointStride = interleaved ? dimension : 1;
    // An odd number of cache lines keeps the components out of each other's cache sets.
    this.axisStride = interleaved ? 1 : 8 * (Math.ceil(slots / 8) | 1);
    this.size = dimension * (interleaved ? slots : this.axisStride);
  }

  index(point: number, axis: number): number {
    return this.slotOf[point] * this.pointStride + axis * this.axisStride;
  }

  /** Copies a vector into the order of the points. */
  byPoint(vector: Float64Array): Float64Array {
    const { dimension, slotOf } = this;
    const values = new Float64Array(dimension * slotOf.length);
    for (let point = 0, k = 0; point < slotOf.length; point++) {
      for (let axis = 0; axis < dimension; axis++) values[k++] = vector[this.index(point, axis)];
    }
    return values;
  }
}
