/**
 * Turns the numerics of a step into a simulation with error control and monitored guarantees.
 * @module core/stepping
 */
export type { Guarantee, Scheme } from "./api.js";
export { pickFields } from "./fields.js";
export { resolvingStep, Stepper } from "./stepper.js";
export { Warnings } from "./warnings.js";
