/**
 * Meshes as volumes and conductances, for two-point flux schemes.
 * @module graph
 */
export type { FluxGraph, GraphOptions } from "./api.js";
export { cellGraph } from "./cells.js";
export { vertexGraph } from "./vertices.js";
