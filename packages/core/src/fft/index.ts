/**
 * Fourier, cosine and sine transforms of any length and dimension, and Toeplitz products.
 * @module fft
 */
export type { ModalTransform, RealTransform, Transform, TransformShape } from "./api.js";
export { complexFft } from "./complex.js";
export { fastLength } from "./lengths.js";
export { realFft } from "./real.js";
export { toeplitz, type ToeplitzOptions, type ToeplitzProduct } from "./toeplitz.js";
export { dct1, dct2, dst1, mixedTransform } from "./trigonometric.js";
export type { AxisTransform, MixedTransformOptions, ModePair } from "./trigonometric.js";
