import { requireKnownKeys, requirePositive, requireVector } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { formatPoint } from "../errors/format.js";
import type { Field, Mesh, Point } from "./api.js";
import { cellBasis, sampleBasis, type Basis } from "./basis.js";
import { BoxTree } from "./box-tree.js";
import { cellShapes } from "./cell-types.js";
import { blockIndex, cellAt, cellCount, cellDimension, numberedBlocks } from "./cells.js";
import { requireCells, type Cells, type NumberedBlock } from "./cells.js";
import { bounds, pointCount, type Positions } from "./coordinates.js";
import { Inverter } from "./inverse-map.js";
import { referenceCells } from "./reference-cells.js";

/** How far a {@link PointLocator} looks. */
export interface LocatorOptions {
  /**
   * A point that misses every cell goes to the nearest one within this many cell sizes.
   * @defaultValue 1e-9, and 0.25 for surfaces and curves, which a point is never exactly on
   */
  reach?: number;
}

/** A miss that is only rounding, in cell sizes. */
const HIT = 1e-12;

/**
 * A box around each cell: the lowest and then the highest corner, cell after cell. The boxes hold
 * curved cells whole, and are widened by `reach` times their longest side.
 */
export function cellBoxes(mesh: Positions & Cells, reach: number = 0): Float64Array {
  const { dimension, coordinates } = mesh;
  const boxes = new Float64Array(2 * dimension * cellCount(mesh));
  for (const { type, nodes, first, end } of numberedBlocks(mesh)) {
    const { nodes: size, corners } = cellShapes[type];
    const { positions, cornerType } = referenceCells[type];
    const blends = positions.map((xi) => sampleBasis(cellBasis(cornerType), xi).values);
    for (let cell = first, at = 0; cell < end; cell++, at += size) {
      const box = 2 * dimension * cell;
      let longest = 0;
      for (let a = 0; a < dimension; a++) {
        let low = Infinity;
        let high = -Infinity;
        let bulge = 0;
        for (let n = 0; n < size; n++) {
          let x = coordinates[nodes[at + n] * dimension + a];
          if (n < corners) {
            low = Math.min(low, x);
            high = Math.max(high, x);
            continue;
          }
          for (let c = 0; c < corners; c++) {
            x -= blends[n][c] * coordinates[nodes[at + c] * dimension + a];
          }
          bulge = Math.max(bulge, Math.abs(x));
        }
        // The shape functions of the further nodes never add up to more than 3 in magnitude.
        boxes[box + a] = low - 3 * bulge;
        boxes[box + dimension + a] = high + 3 * bulge;
        longest = Math.max(longest, high - low);
      }
      for (let a = 0; a < dimension; a++) {
        boxes[box + a] -= reach * longest;
        boxes[box + dimension + a] += reach * longest;
      }
    }
  }
  return boxes;
}

/** Finds the material cell that holds a point. Make a new one after the mesh has moved. */
export class PointLocator {
  /** Where the point last found lies on the reference cell. */
  readonly reference: Float64Array;
  private readonly blocks: NumberedBlock[];
  private readonly inverters: (Inverter | undefined)[];
  private readonly tree: BoxTree;
  private readonly reach: number;
  private readonly candidates: number[] = [];

  constructor(
    /** The mesh that is searched. */
    readonly mesh: Mesh,
    options: LocatorOptions = {},
  ) {
    requireKnownKeys(options, ["reach"]);
    requireCells(mesh, "locating a point");
    const dimension = cellDimension(mesh);
    const usual = dimension < mesh.dimension ? 0.25 : 1e-9;
    this.reach = requirePositive(options.reach ?? usual, ["reach"]);
    this.reference = new Float64Array(dimension);
    this.blocks = numberedBlocks(mesh);
    this.inverters = this.blocks.map(({ type }) =>
      cellShapes[type].dimension === dimension ? new Inverter(mesh, type) : undefined,
    );
    this.tree = new BoxTree(mesh.dimension, cellBoxes(mesh, this.reach));
  }

  /** The cell that holds x, or −1. A `guess`, such as the last answer, is tried first. */
  locate(x: ArrayLike<number>, guess: number = -1): number {
    if (guess >= 0 && this.attempt(guess, x, HIT) <= HIT) return guess;
    let best = -1;
    let least = this.reach;
    const count = this.tree.search(this.candidates, x);
    for (let k = 0; k < count; k++) {
      const miss = this.attempt(this.candidates[k], x, least);
      if (!(miss <= least)) continue;
      best = this.candidates[k];
      least = miss;
      if (miss <= HIT) break;
    }
    return best;
  }

  /** The miss for one cell; sets `reference` if it is within `limit`. */
  private attempt(cell: number, x: ArrayLike<number>, limit: number): number {
    const index = blockIndex(this.blocks, cell);
    const inverter = this.inverters[index];
    if (!inverter) return Infinity;
    const { nodes, first } = this.blocks[index];
    const miss = inverter.invert(nodes, cell - first, x);
    if (miss <= limit) {
      for (let r = 0; r < this.reference.length; r++) this.reference[r] = inverter.xi[r];
    }
    return miss;
  }
}

/** The cell that holds x; refuses a point outside the mesh. */
export function requireInside(locator: PointLocator, x: Point): number {
  const cell = locator.locate(requireVector(x, locator.mesh.dimension, ["at"]));
  if (cell >= 0) return cell;
  const [min, max] = bounds(locator.mesh).map(formatPoint);
  throw new InputError(
    `${formatPoint(x)} is in no cell of the mesh, which spans ${min} to ${max}; move it inside`,
    ["at"],
  );
}

/**
 * The components of a field at a position: interpolated by the shape functions if it lives on
 * points, and the cell's own if it lives on cells. For many positions pass a {@link PointLocator}.
 *
 * With a mesh, a position up to a quarter of a cell outside counts as on the boundary, since straight
 * cells cut the corners of a curved body. Any other outside is refused.
 */
export function fieldAt(where: Mesh | PointLocator, field: Field, at: Point): number[] {
  const locator = where instanceof PointLocator ? where : new PointLocator(where, { reach: 0.25 });
  const { mesh } = locator;
  const { location, components, values } = field;
  const entries = location === "cell" ? cellCount(mesh) : pointCount(mesh);
  if (values.length !== entries * components) {
    const reason = `has ${values.length} values; give ${components} for each of ${entries} ${location}s`;
    throw new InputError(reason, ["field"]);
  }
  const cell = requireInside(locator, at);
  if (location === "cell") return [...values.subarray(cell * components, (cell + 1) * components)];
  const { type, nodes } = cellAt(numberedBlocks(mesh), cell);
  return interpolateInCell(cellBasis(type), locator.reference, nodes, values, components);
}

/** The sum of a cell's nodal values under its basis at ξ. */
export function interpolateInCell(
  basis: Basis,
  xi: ArrayLike<number>,
  nodes: Int32Array,
  values: Float64Array,
  components: number,
): number[] {
  const weights = sampleBasis(basis, xi).values;
  return Array.from({ length: components }, (_, c) =>
    weights.reduce((sum, weight, n) => sum + weight * values[nodes[n] * components + c], 0),
  );
}
