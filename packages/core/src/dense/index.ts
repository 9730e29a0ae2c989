/**
 * Vectors, full matrices and what all linear solvers share.
 * @module dense
 */
export { DenseCholesky } from "./cholesky.js";
export type { Factor, Operator } from "./factor.js";
export { DenseLu } from "./lu.js";
export { dense, denseMultiply, denseTranspose, type Dense } from "./matrix.js";
export { addScaled, dot, extremes, maxNorm, norm, range, setScaled } from "./vectors.js";
export { symmetricEigen, type Eigenpairs } from "./eigen.js";
export { denseProduct, type Transposition } from "./product.js";
export { nullSpace, pseudoinverse } from "./rank.js";
