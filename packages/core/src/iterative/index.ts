/**
 * Krylov solvers, their preconditioners, and extreme eigenvalues.
 * @module iterative
 */
export { ConjugateGradient } from "./conjugate-gradient.js";
export type { Convergence, KrylovOptions, KrylovSolver } from "./krylov.js";
export { extremeEigenvalue, type EigenvalueEstimate, type LanczosOptions } from "./lanczos.js";
export { BiCgStab } from "./bicgstab.js";
export { Gmres, type GmresOptions } from "./gmres.js";
export { IncompleteCholesky, IncompleteLu } from "./incomplete.js";
export { Jacobi } from "./jacobi.js";
export { Multigrid, type MultigridOptions } from "./multigrid.js";
