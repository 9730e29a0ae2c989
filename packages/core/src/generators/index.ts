/**
 * Meshes of simple shapes and of polygons, with their boundaries as named groups.
 * @module generators
 */
export { meshBox, meshInterval, type BoxMeshOptions, type IntervalMeshOptions } from "./box.js";
export { meshBall, meshCylinder, meshDisc, meshSphere } from "./round.js";
export type {
  CellOptions,
  CylinderMeshOptions,
  DiscMeshOptions,
  RoundMeshOptions,
} from "./round.js";
export { meshPolygon, type PolygonMeshOptions } from "./polygon.js";
export { meshRegion, type RegionMeshOptions } from "./region.js";
