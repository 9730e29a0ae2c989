/**
 * What every solver shares: the `Simulation` interface, the run loop and the errors.
 * @module core
 */
export { InputError, SolveError, type OptionPath, type SolveFailure } from "./errors/errors.js";
export type { SpaceTimeFunction, Varying } from "./options/varying.js";
export type * from "./simulation/api.js";
export { recordHistory, type History, type HistoryOptions } from "./simulation/history.js";
export { run, type RunOptions, type RunResult } from "./simulation/run.js";
export { scalarField, scalarNames } from "./simulation/scalar-field.js";
