/**
 * Krylov solvers, their preconditioners, and extreme eigenvalues.
 * @module iterative
 */
export { ConjugateGradient } from "./conjugate-gradient.js";
export { KrylovSolver, type Convergence, type KrylovOptions } from "./krylov.js";
export { extremeEigenvalue, type EigenvalueEstimate, type LanczosOptions } from "./lanczos.js";
