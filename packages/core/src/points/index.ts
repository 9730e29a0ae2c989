/**
 * Grids, lattices and point clouds, with their regions and neighbours.
 * @module points
 */
export type { Grid, PointSet } from "./api.js";
export { AXES, grid, gridSize, type GridOptions } from "./grid.js";
export { shapeBox, shapeCylinder, shapePolygon, shapeRound } from "./shapes.js";
export type { CylinderOptions, RoundOptions, Shape } from "./shapes.js";
