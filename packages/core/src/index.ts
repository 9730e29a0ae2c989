/**
 * What every solver shares: the `Simulation` interface, the run loop and the errors.
 * @module core
 */
export {
  refuseKeys,
  requireChoice,
  requireCount,
  requireFinite,
  requireFlag,
  requireKnownKeys,
  requireMethod,
  requireNonNegative,
  requirePositive,
  requireTolerance,
  requireVector,
  withinOption,
} from "./errors/checks.js";
export { formatPath, InputError, SolveError } from "./errors/errors.js";
export type { OptionPath, SolveFailure } from "./errors/errors.js";
export { formatBytes, formatNumber, formatPoint, suggest } from "./errors/format.js";
export type {
  Iteration,
  Observer,
  RunEvent,
  Runnable,
  RunPosition,
  Simulation,
  Snapshot,
  Solution,
  State,
  SteadyProblem,
} from "./simulation/api.js";
export {
  appendRow,
  recordHistory,
  type History,
  type HistoryOptions,
} from "./simulation/history.js";
export {
  checkRun,
  run,
  STEP_TOLERANCE,
  stepsIn,
  type RunOptions,
  type RunResult,
} from "./simulation/run.js";
export { yieldIfDue } from "./simulation/yield.js";
export { finiteValue, isSteady, startingValue, valueAt } from "./simulation/varying.js";
export type { SpaceTimeFunction, Varying } from "./simulation/varying.js";
export { scalarField, scalarNames } from "./simulation/scalar-field.js";
