/**
 * Quadrature rules of any order on intervals, boxes and simplices.
 * @module quadrature
 */
export type { Rule } from "./api.js";
export { productRule, simplexRule } from "./cells.js";
export { gaussRule, lobattoRule } from "./interval.js";
export { integrateRadially, type RadialIntegral } from "./radial.js";
