import { InputError } from "@np/core";
import { cellQuadrature, functionSpace, type Space } from "@np/core/elements";
import { meshBox } from "@np/core/generators";
import {
  cellCentroids,
  cellDimension,
  cellShapes,
  meshFacets,
  readPoint,
  referenceCells,
  type Mesh,
  type Point,
} from "@np/core/mesh";
import { formatPoint, requireKnownKeys, requirePositive, withinOption } from "@np/core/options";
import { regionCondition, type Region } from "@np/core/points";
import type { NonlocalDiffusionOptions } from "../api.js";
import { CellTable } from "./cells.js";
import { indicesWhere } from "./indices.js";
import { findGrid, type Grid } from "./grid.js";
import { inner, meanOf, planeThrough } from "./polytope.js";

/** Cell sizes h in the domain. */
export interface Sizes {
  readonly least: number;
  /** Weighted by the space that the cells take. */
  readonly mean: number;
  readonly most: number;
}

/** The mesh that was given, checked, before any layer is built round it. */
export interface Interior {
  readonly space: Space;
  readonly cells: CellTable;
  readonly grid?: Grid;
  /** If the mesh brings its own layer: 1 for each cell of that. */
  readonly inLayer?: Uint8Array;
  /** The cells of the domain proper. */
  readonly inside: Int32Array;
  readonly sizes: Sizes;
}

function readSpace(domain: NonlocalDiffusionOptions["domain"]): Space {
  if (typeof domain !== "object" || domain === null) throw new InputError("give a mesh or a box");
  if ("periodic" in domain && domain.periodic)
    throw new InputError("cannot wrap round, as a layer surrounds it; leave it out", ["periodic"]);
  const mesh = "coordinates" in domain ? domain : meshBox(domain);
  const dimension = cellDimension(mesh);
  if (dimension && dimension !== mesh.dimension) {
    const found = `has ${dimension}D cells in ${mesh.dimension}D space, round which no layer lies`;
    throw new InputError(`${found}; mesh the body itself`);
  }
  const shapes = mesh.cells
    .map(({ type }) => cellShapes[type])
    .filter((of) => of.dimension === dimension);
  if (new Set(shapes.map(({ nodes, corners }) => nodes === corners)).size === 1 || !dimension)
    return functionSpace(mesh);
  throw new InputError("mixes cells of first and second order; mesh it with one");
}

function cornersOf(cells: CellTable, cell: number): Point[] {
  const corners = cells.nodesOf(cell).subarray(0, cellShapes[cells.types[cell]].corners);
  return Array.from(corners, (node) => readPoint([], cells.mesh, node));
}

/** Refuses a cell that is folded in itself, or that lies on the same side of a facet as its neighbour. */
function requireUnfolded(space: Space, cells: CellTable): void {
  const { mesh, dimension } = space;
  const isCurved = ({ type }: Mesh["cells"][number]): boolean =>
    cellShapes[type].nodes > dimension + 1;
  if (mesh.cells.some(isCurved)) cellQuadrature(space, { degree: 5 }).forEach(() => {});
  const facets = meshFacets(mesh);
  const centroids = { dimension, coordinates: cellCentroids(mesh) };
  for (let k = 0; k < facets.cells.length; k += 2) {
    const [cell, other] = [facets.cells[k], facets.cells[k + 1]];
    if (other < 0) continue;
    const { cornerType } = referenceCells[cells.types[cell]];
    const corners = referenceCells[cornerType].facets[facets.sides[k]].map((n) =>
      readPoint([], mesh, cells.nodes[cells.start[cell] + n]),
    );
    const { normal } = planeThrough(corners.slice(0, dimension));
    const middle = meanOf(corners);
    const side = (of: number): number =>
      Math.sign(inner(normal, readPoint([], centroids, of)) - inner(normal, middle));
    if (side(cell) !== side(other)) continue;
    throw new InputError(
      `a cell at ${formatPoint(middle)} is inverted and overlaps its neighbour; mesh again`,
    );
  }
}

/** Marks the cells of a region. Each is tested towards every corner, and must agree with itself. */
function cellsIn(cells: CellTable, region: Region): Uint8Array {
  const path = ["layer", "region"];
  const marks = new Uint8Array(cells.count);
  for (const group of cells.mesh.groups)
    if (group.name === region) for (const cell of group.cells) marks[cell] = 1;
  if (marks.includes(1)) return marks;
  const holds = regionCondition(cells.mesh, region, path);
  return marks.map((_, cell) => {
    const corners = cornersOf(cells, cell);
    const middle = meanOf(corners);
    const near = (x: Point): Point => x.map((value, a) => 0.9 * value + 0.1 * middle[a]);
    const count = corners.filter((x, n) => holds(near(x), cells.nodesOf(cell)[n])).length;
    if (count === corners.length || count === 0 || typeof region === "string")
      return +(count === corners.length);
    const found = `the cell at ${formatPoint(middle)} straddles its edge`;
    throw new InputError(`${found}; mesh along that edge, or name a group of cells`, path);
  });
}

function namedLayer(
  cells: CellTable,
  layer: NonlocalDiffusionOptions["layer"] = {},
): Uint8Array | undefined {
  requireKnownKeys(layer, ["thickness", "region"], ["layer"]);
  if (layer.thickness !== undefined) {
    requirePositive(layer.thickness, ["layer", "thickness"]);
    if (layer.region === undefined) return undefined;
    throw new InputError("give either thickness or region", ["layer"]);
  }
  const hasGroup = cells.mesh.groups.some((group) => group.name === "layer" && group.cells.length);
  if (layer.region === undefined && !hasGroup) return undefined;
  const marks = cellsIn(cells, layer.region ?? "layer");
  if (marks.includes(0) && marks.includes(1)) return marks;
  const reason = marks.includes(1)
    ? "holds every cell, which leaves no domain; name only the cells round it"
    : "holds no cell, so no value would be fixed; name a group of cells, or leave layer out to have one built";
  throw new InputError(reason, ["layer", "region"]);
}

/** Checks the domain, and finds a layer among its cells if it has one. */
export function readInterior({ domain, layer }: NonlocalDiffusionOptions): Interior {
  const space = withinOption(["domain"], () => readSpace(domain));
  const cells = new CellTable(space.mesh);
  const grid = findGrid(cells);
  if (!grid) withinOption(["domain"], () => requireUnfolded(space, cells));
  const inLayer = namedLayer(cells, layer);
  const inside = indicesWhere(cells.count, (cell) => !inLayer?.[cell]);
  let least = Infinity;
  let most = 0;
  let weighted = 0;
  let weights = 0;
  for (const cell of inside) {
    const size = cells.size(cell);
    const weight =
      space.dimension === 1 ? size : space.dimension === 2 ? size * size : size * size * size;
    least = Math.min(least, size);
    most = Math.max(most, size);
    weighted += weight * size;
    weights += weight;
  }
  return { space, cells, grid, inLayer, inside, sizes: { least, mean: weighted / weights, most } };
}
