/**
 * For those who write a solver: turns the numerics of a step into a simulation with error control and
 * monitored guarantees, and has the pieces of the run loop.
 * @module stepping
 */
export { appendRow } from "../simulation/history.js";
export { checkRun, STEP_TOLERANCE, stepsIn } from "../simulation/run.js";
export { yieldIfDue } from "../simulation/yield.js";
export type { Guarantee, Scheme } from "./api.js";
export { pickFields } from "./fields.js";
export { resolvingStep, Stepper } from "./stepper.js";
export { Warnings } from "./warnings.js";
