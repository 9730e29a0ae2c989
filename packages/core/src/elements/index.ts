/**
 * Finite elements: spaces, assembly, linear constraints, integrals and error norms.
 * @module elements
 */
export { Assembly, kernelLoad, kernelMass, kernelStiffness } from "./assembly.js";
export type { CellKernel, Coefficient } from "./assembly.js";
export type { CellValues } from "./cell-values.js";
export { ConstrainedSystem, type Constraint } from "./constraints.js";
export { functionAt, functionField, interpolate } from "./functions.js";
export { groupNodes } from "./groups.js";
export { errorNorms, fittedOrder, integrate } from "./norms.js";
export type { ErrorNorms, ErrorOptions, Integrand } from "./norms.js";
export { cellQuadrature, facetQuadrature } from "./quadrature.js";
export type { Quadrature, QuadratureOptions } from "./quadrature.js";
export { functionSpace, type ElementBlock, type Space, type SpaceOptions } from "./space.js";
