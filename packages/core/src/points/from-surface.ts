import { InputError } from "../errors/errors.js";
import { formatPoint } from "../errors/format.js";
import type { Mesh } from "../mesh/api.js";
import { cellShapes } from "../mesh/cell-types.js";
import { cellDimension, materialBlocks, requireCells } from "../mesh/cells.js";
import { bounds, readPoint } from "../mesh/coordinates.js";
import { cellBoxes, PointLocator } from "../mesh/locate.js";
import { TupleTable } from "../mesh/tuple-table.js";
import { requireMemory } from "../wasm/index.js";
import type { Grid } from "./api.js";
import { gridSize } from "./grid.js";
import { cellCentre } from "./lattice.js";
import type { Shape } from "./shapes.js";
import { SurfaceRays } from "./surface-rays.js";

/** The corners of the surface's triangles, nine coordinates each; a quadrilateral gives two. */
function trianglesOf(mesh: Mesh): Float64Array {
  const corners: number[] = [];
  for (const { type, nodes } of materialBlocks(mesh)) {
    const picks = cellShapes[type].corners === 3 ? [0, 1, 2] : [0, 1, 2, 0, 2, 3];
    for (let at = 0; at < nodes.length; at += cellShapes[type].nodes) {
      for (const pick of picks) corners.push(nodes[at + pick]);
    }
  }
  // Adding 0 turns −0 into 0, so that equal coordinates have equal bits.
  return new Float64Array(3 * corners.length).map(
    (_, k) => mesh.coordinates[3 * corners[Math.floor(k / 3)] + (k % 3)] + 0,
  );
}

/** Refuses a surface with a hole. Returns whether neighbouring triangles all face the same way. */
function checkClosed(triangles: Float64Array): boolean {
  const bits = new Int32Array(triangles.buffer);
  const places = new TupleTable(6, triangles.length / 18);
  const corners = new Int32Array(triangles.length / 3).map((_, corner) => {
    for (let k = 0; k < 6; k++) places.key[k] = bits[6 * corner + k];
    return places.add();
  });
  const edges = new TupleTable(2, corners.length / 2);
  const balance = new Int32Array(corners.length);
  corners.forEach((from, k) => {
    const to = corners[k % 3 === 2 ? k - 2 : k + 1];
    edges.key[0] = Math.min(from, to);
    edges.key[1] = Math.max(from, to);
    balance[edges.add()] += Math.sign(to - from);
  });
  const open = balance.findIndex((excess) => excess % 2 !== 0);
  if (open < 0) return balance.every((excess) => excess === 0);
  const points = { dimension: 3, coordinates: new Float64Array(places.entries().buffer) } as const;
  const ends = edges.entries().subarray(2 * open, 2 * open + 2);
  const [from, to] = Array.from(ends, (end) => formatPoint(readPoint([], points, end)));
  const count = balance.filter((excess) => excess % 2 !== 0).length;
  throw new InputError(
    `the surface is not closed: ${count} edges have no partner, one of them from ${from} to ${to}; ` +
      `fill the hole there, or export the body as a watertight solid`,
  );
}

/**
 * The inside of a closed surface of triangles and quadrilaterals; equal coordinates count as one
 * point. If the faces are consistently oriented, overlapping bodies unite and an inner shell that
 * faces the other way is a cavity. If not, the inside is what lies behind an odd number of faces.
 *
 * A point exactly on the surface counts as moved a little towards larger x, y and z.
 */
export function shapeFromSurface(mesh: Mesh): Shape {
  if (mesh.dimension !== 3 || cellDimension(mesh) !== 2) {
    throw new InputError(
      `this mesh has ${cellDimension(mesh)}D cells in ${mesh.dimension}D; ` +
        `give a closed surface of triangles or quadrilaterals in 3D`,
    );
  }
  const triangles = trianglesOf(mesh);
  const box = bounds({ dimension: 3, coordinates: triangles });
  const [min, max] = box;
  const oriented = checkClosed(triangles);
  if (!min.every((low, a) => max[a] > low && Number.isFinite(max[a] - low))) {
    const span = `${formatPoint(min)} to ${formatPoint(max)}`;
    throw new InputError(`the surface spans ${span} and encloses nothing; give that of a solid`);
  }
  const rays = new SurfaceRays(triangles, box);
  // Lattices are swept along x, so one ray serves a whole row.
  const last = Float64Array.of(NaN, NaN);
  let count = 0;
  return {
    box,
    contains(x) {
      for (let a = 0; a < 3; a++) if (!(x[a] >= min[a] && x[a] <= max[a])) return false;
      if (x[1] !== last[0] || x[2] !== last[1])
        count = rays.cast((last[0] = x[1]), (last[1] = x[2]));
      let winding = 0;
      for (let k = 0; k < count; k++) if (rays.crossings[k] > x[0]) winding += rays.signs[k];
      return oriented ? winding !== 0 : winding % 2 !== 0;
    },
  };
}

/** The body that a mesh describes: the space that its cells fill, or the inside of a surface. */
export function shapeFromMesh(mesh: Mesh): Shape {
  const cells = requireCells(mesh, "filling a body");
  if (cellDimension(mesh) < mesh.dimension) return shapeFromSurface(mesh);
  const locator = new PointLocator(mesh);
  let guess = -1;
  return {
    box: bounds({ dimension: mesh.dimension, coordinates: cellBoxes({ ...mesh, cells }) }),
    contains: (x) => (guess = locator.locate(x, guess)) >= 0,
  };
}

/** For each cell of a grid, x fastest: 1 if its centre is in the shape, else 0. */
export function voxelise(shape: Shape, grid: Grid): Uint8Array {
  if (shape.box[0].length !== grid.dimension) {
    const reason = `is ${grid.dimension}D but the shape is ${shape.box[0].length}D; make them match`;
    throw new InputError(reason, ["grid"]);
  }
  const size = gridSize(grid);
  requireMemory(size, `a grid of ${size} voxels`, "use larger cells", ["grid"]);
  const x: number[] = [];
  return new Uint8Array(size).map((_, cell) => +shape.contains(cellCentre(x, grid, cell)));
}
