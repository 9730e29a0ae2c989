/**
 * Reacting mixtures, chemotaxis, quantum and Maxwell-Stefan diffusion, kept positive at any step.
 * @module finite-volume
 */
export type { GridDomain } from "./grid/index.js";
