/**
 * Reacting mixtures, chemotaxis, quantum and Maxwell-Stefan diffusion, kept positive at any step.
 * @module finite-volume
 */
export type * from "./drift-diffusion/api.js";
export { fokkerPlanck, kellerSegel } from "./drift-diffusion/simulation.js";
export type * from "./maxwell-stefan/api.js";
export { maxwellStefan } from "./maxwell-stefan/simulation.js";
export type * from "./quantum/api.js";
export { quantumDiffusion } from "./quantum/simulation.js";
export type * from "./reaction-diffusion/api.js";
export type * from "./reaction-diffusion/device/api.js";
export { reactionDiffusionOn } from "./reaction-diffusion/device/simulation.js";
export { reactionDiffusion } from "./reaction-diffusion/simulation.js";
