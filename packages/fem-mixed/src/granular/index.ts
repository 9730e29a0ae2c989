export type {
  GranularCondition,
  GranularFlow,
  GranularFlowOptions,
  GranularMaterial,
  GranularMethod,
  GranularProblem,
  GranularSector,
  GranularVector,
  SteadyGranularFlow,
  SteadyGranularFlowOptions,
} from "./api.js";
export { granularProfile, type GranularProfileOptions } from "./profile.js";
export { steadyGranularFlow } from "./steady/solve.js";
export { granularFlow } from "./transient/simulation.js";
export { granularStress } from "./transient/stress-update.js";
export type { GranularStress, GranularStressOptions } from "./transient/stress-update.js";
