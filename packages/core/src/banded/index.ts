/**
 * Tridiagonal, banded, block tridiagonal and cyclic systems.
 * @module banded
 */
export { BandedCholesky } from "./cholesky.js";
export { BandedLu } from "./lu.js";
export { banded, bandedIndex, bandedMultiply, blockTridiagonal } from "./matrix.js";
export type { Banded, BandedOptions, BlockTridiagonalOptions } from "./matrix.js";
export { tridiagonal, TridiagonalLu, type Tridiagonal } from "./tridiagonal.js";
