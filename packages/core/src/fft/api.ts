/** A length, or one length per axis with the first axis fastest in memory. */
export type TransformShape = number | readonly number[];

/** A planned transform. Calls allocate nothing, and `out` may be the input where sizes agree. */
export interface Transform {
  /** Writes the unscaled transform of `values` to `out`. */
  forward(out: Float64Array, values: Float64Array): void;
  /** Undoes {@link forward}, scale included. */
  inverse(out: Float64Array, spectrum: Float64Array): void;
}

/** A Fourier transform of real values, which keeps the modes 0 … ⌊n/2⌋ of the first axis. */
export interface RealTransform extends Transform {
  /** Numbers in a spectrum: a real and an imaginary part per mode. */
  readonly spectrumLength: number;
}

/** A real transform with as many modes as values. */
export interface ModalTransform extends Transform {
  /** Transforms `values`, multiplies each mode by its factor and transforms back, in one go. */
  filter(out: Float64Array, factors: Float64Array, values: Float64Array): void;
}
