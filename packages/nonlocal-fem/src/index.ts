/**
 * Nonlocal diffusion by finite elements on general meshes.
 * @module nonlocal-fem
 */
export type * from "./api.js";
export { ballRule } from "./optimized/ball-rule.js";
export { nonlocalDiffusion, nonlocalDiffusionInTime, prepareNonlocalDiffusion } from "./prepare.js";
