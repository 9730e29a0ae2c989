export type {
  GranularBoundary,
  GranularFlow,
  GranularFlowOptions,
  GranularMaterial,
  GranularMethod,
  GranularOptions,
  GranularSector,
  GranularSteadyMethod,
  GranularTransientMethod,
  GranularVector,
  SteadyGranularFlowOptions,
} from "./api.js";
export { granularProfile, type GranularProfileOptions } from "./profile.js";
export { prepareSteadyGranularFlow, steadyGranularFlow } from "./steady/solve.js";
export { granularFlow } from "./transient/simulation.js";
export { granularStress } from "./transient/stress-update.js";
export type { GranularStress, GranularStressOptions } from "./transient/stress-update.js";
