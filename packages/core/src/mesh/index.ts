/**
 * The mesh type and what can be asked of it.
 * @module mesh
 */
export type { Box, CellBlock, CellType, Dimension, Field, Group, Mesh, Point } from "./api.js";
export { cellShapes, type CellShape } from "./cell-types.js";
export { bounds, pointCount, readPoint, type Positions } from "./coordinates.js";
export { boundaryGroup, findGroup, meshEdges, meshFacets, pointCells } from "./adjacency.js";
export type { Edges, Facets, Incidence } from "./adjacency.js";
export { cellField, pointField } from "./fields.js";
export { cellBasis, type Basis } from "./basis.js";
export { cellCount, cellDimension, type Cells } from "./cells.js";
export { materialMesh, type MaterialMesh } from "./material.js";
export { cellCentroids, cellMeasures, measure } from "./measures.js";
export { cellRule, referenceCells, type ReferenceCell } from "./reference-cells.js";
export { refineMesh, secondOrderMesh, type SecondOrderOptions } from "./subdivide.js";
export { BoxTree } from "./box-tree.js";
export { cellBoxes, fieldAt, PointLocator, type LocatorOptions } from "./locate.js";
export { matchPoints, periodicImages } from "./periodic.js";
export { cellHalves, turnTetrahedra } from "./halves.js";
export { BoundaryContact, facetNormal } from "./contact.js";
