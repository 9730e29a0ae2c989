/**
 * The mesh type and what can be asked of it.
 * @module mesh
 */
export type { Box, CellBlock, CellType, Dimension, Field, Group, Mesh, Point } from "./api.js";
export { cellShapes, type CellShape } from "./cell-types.js";
export { bounds, pointCount, readPoint, type Positions } from "./coordinates.js";
