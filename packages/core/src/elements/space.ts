import { range } from "../dense/vectors.js";
import { requireCount, requireKnownKeys } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import type { CellType, Dimension, Mesh, Point } from "../mesh/api.js";
import { cellBasis, sampleBasis, tensorBasis, type Basis } from "../mesh/basis.js";
import { CellMap } from "../mesh/cell-map.js";
import { cellShapes } from "../mesh/cell-types.js";
import { blockIndex, numberedBlocks, type NumberedBlock } from "../mesh/cells.js";
import { pointCount } from "../mesh/coordinates.js";
import { materialMesh, type MaterialMesh } from "../mesh/material.js";
import { referenceCells } from "../mesh/reference-cells.js";
import { siteAt, SiteTable, type Site } from "../mesh/sites.js";
import { lobattoRule } from "../quadrature/index.js";

/** The elements on one block of cells. */
export interface ElementBlock {
  readonly basis: Basis;
  readonly nodesPerCell: number;
  /** The space's nodes, cell after cell. */
  readonly nodes: Int32Array;
}

/** Continuous piecewise polynomials on a mesh. A function in it is its values at the nodes. */
export interface Space {
  /** The material part of the mesh that was given. Write to its coordinates to move it. */
  readonly mesh: MaterialMesh;
  readonly dimension: Dimension;
  /** Number of nodes. */
  readonly size: number;
  /** Positions of the nodes. Without `degree` this is the mesh's own array. */
  readonly coordinates: Float64Array;
  /** One for each block of the mesh. */
  readonly blocks: readonly ElementBlock[];
}

/** Which elements a space has. */
export interface SpaceOptions {
  /**
   * Lagrange elements of this degree, whatever the order of the cells: P1 or P2 on triangles and
   * tetrahedra, any degree on Lobatto nodes on intervals, quadrilaterals and hexahedra.
   * @defaultValue the cells' own shape functions, with the mesh's points as nodes
   */
  degree?: number;
}

/** The Lagrange element of a degree, and the site of each of its nodes. */
function lagrange(type: CellType, degree: number): { basis: Basis; sites: Site[] } {
  const { dimension } = cellShapes[type];
  const { simplex, cornerType } = referenceCells[type];
  if (simplex && dimension > 1) {
    if (degree > 2) {
      const reason = `is ${degree}, and ${type} cells take 1 or 2; use quadrilaterals or hexahedra`;
      throw new InputError(reason, ["degree"]);
    }
    const basis = cellBasis(degree === 1 ? cornerType : dimension === 2 ? "tri6" : "tet10");
    return { basis, sites: basis.positions.map((xi) => siteAt(type, xi)) };
  }
  const knots = Array.from(lobattoRule(degree + 1).points);
  const steps = range((degree + 1) ** dimension).map((node) =>
    range(dimension).map((axis) => Math.floor(node / (degree + 1) ** axis) % (degree + 1)),
  );
  const scaled = (scale: (k: number) => number): Point[] => steps.map((step) => step.map(scale));
  // Lobatto nodes are symmetric, so evenly spaced stand-ins match across turned faces as they do.
  const sites = scaled((k) => k / degree).map((xi) => siteAt(type, xi));
  return {
    basis: tensorBasis(
      knots,
      scaled((k) => knots[k]),
    ),
    sites,
  };
}

function placeNodes(mesh: Mesh, blocks: readonly ElementBlock[], size: number): Float64Array {
  const { dimension } = mesh;
  const coordinates = new Float64Array(size * dimension);
  numberedBlocks(mesh).forEach(({ type, nodes: points, first, end }, b) => {
    const { basis, nodes } = blocks[b];
    const map = new CellMap(mesh, type);
    const samples = basis.positions.map((xi) => sampleBasis(cellBasis(type), xi));
    for (let cell = 0, k = 0; cell < end - first; cell++) {
      map.load(points, cell * cellShapes[type].nodes);
      for (const { values } of samples) {
        map.place(values);
        const at = nodes[k++] * dimension;
        for (let a = 0; a < dimension; a++) coordinates[at + a] = map.origin[a] + map.offset[a];
      }
    }
  });
  return coordinates;
}

/** The finite element space on the material part of a mesh. */
export function functionSpace(given: Mesh, options: SpaceOptions = {}): Space {
  requireKnownKeys(options, ["degree"]);
  const mesh = materialMesh(given);
  const { dimension } = mesh;
  if (options.degree === undefined) {
    const blocks = mesh.cells.map(({ type, nodes }) => ({
      basis: cellBasis(type),
      nodesPerCell: cellShapes[type].nodes,
      nodes,
    }));
    if (blocks.some(({ basis }) => basis.degree !== blocks[0].basis.degree)) {
      throw new InputError("the mesh mixes cells of first and second order; give 1 or 2", [
        "degree",
      ]);
    }
    return { mesh, dimension, size: pointCount(mesh), coordinates: mesh.coordinates, blocks };
  }
  const degree = requireCount(options.degree, ["degree"]);
  if (degree > 32) throw new InputError(`is ${degree}; give 32 at most`, ["degree"]);
  const table = new SiteTable();
  const blocks = numberedBlocks(mesh).map(({ type, nodes: points, first, end }) => {
    const { basis, sites } = lagrange(type, degree);
    const nodes = new Int32Array((end - first) * sites.length);
    for (let at = 0, k = 0; at < points.length; at += cellShapes[type].nodes) {
      for (const site of sites) nodes[k++] = table.add(points, at, site);
    }
    return { basis, nodesPerCell: sites.length, nodes };
  });
  const size = table.count;
  return { mesh, dimension, size, coordinates: placeNodes(mesh, blocks, size), blocks };
}

/** The basis of a cell, and its nodes in the space. */
export function elementAt(
  space: Space,
  cells: readonly NumberedBlock[],
  cell: number,
): ElementBlock {
  const b = blockIndex(cells, cell);
  const { basis, nodesPerCell, nodes } = space.blocks[b];
  const at = (cell - cells[b].first) * nodesPerCell;
  return { basis, nodesPerCell, nodes: nodes.subarray(at, at + nodesPerCell) };
}
