/**
 * For those who write a solver: checks and reads its options, and words its errors as the others do.
 * @module options
 */
export { formatPath } from "../errors/errors.js";
export { formatBytes, formatNumber, formatPoint, suggest } from "../errors/format.js";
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
} from "./checks.js";
export { finiteValue, ignoresTime, isSteady, startingValue, valueAt } from "./varying.js";
