/**
 * Grids, lattices and point clouds, with their regions and neighbours.
 * @module points
 */
export type { Grid, PointSet } from "./api.js";
export { AXES, grid, gridSize, periodicAxes } from "./grid.js";
export type { GridDomain, GridOptions, MeshDomain, Periodic } from "./grid.js";
export { shapeBox, shapeCylinder, shapePolygon, shapeRound } from "./shapes.js";
export type { CylinderOptions, RoundOptions, Shape } from "./shapes.js";
export { CellList } from "./cell-list.js";
export { ballVolume, pointCloud, pointSize, type PointCloudOptions } from "./cloud.js";
export { lattice, type LatticeOptions } from "./lattice.js";
export { boxFace, regionCondition, regionNames, selectPoints } from "./regions.js";
export type { Condition, Region } from "./regions.js";
export { pointsFromMesh } from "./from-mesh.js";
export { shapeFromMesh, shapeFromSurface, voxelise } from "./from-surface.js";
