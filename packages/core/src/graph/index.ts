/**
 * Meshes as volumes and conductances, for two-point flux schemes.
 * @module graph
 */
export type { CellGraph, CellSides, FluxGraph, GraphOptions } from "./api.js";
export { cellGraph } from "./cells.js";
export { vertexGraph } from "./vertices.js";
