/**
 * Nonlocal diffusion by finite elements on general meshes.
 * @module nonlocal-fem
 */
export {};
