/**
 * Sparse matrices, their assembly and their factorisations.
 * @module sparse
 */
export { csrFromCells, csrFromTriplets, type Couplings, type Triplets } from "./build.js";
export { addBlock, csrOperator, diagonalOf, entryIndex, multiply, transpose } from "./csr.js";
export type { Csr, Pattern } from "./csr.js";
export { SparseCholesky } from "./cholesky.js";
export { SparseLu } from "./lu.js";
export { ShiftedCholesky, type ShiftedOptions } from "./shifted-cholesky.js";
