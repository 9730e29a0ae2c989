/**
 * Newton's method for every implicit step and steady problem.
 * @module newton
 */
export type { NewtonOptions, NewtonReport } from "./api.js";
export { Newton } from "./newton.js";
