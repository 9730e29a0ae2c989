import { InputError } from "@np/core";
import { meshBox } from "@np/core/generators";
import { readPoint, type Box, type Mesh } from "@np/core/mesh";
import { requireMemory } from "@np/core/wasm";
import { INITIAL_DENSITY, type Flow, type Grid } from "../../flow/api.js";
import { flowBytes } from "../../flow/memory.js";

/** In free space, the empty band around the support is at least this share of its width. */
const MARGIN = 0.5;

/** The grid with empty cells added where the support would have too little room to grow. */
function withRoom(flow: Flow, { box, cells }: Grid): Grid {
  const [first, last] = [[...cells], [0, 0]];
  const at = (index: number, axis: number): number =>
    box[0][axis] * (1 - index / cells[axis]) + box[1][axis] * (index / cells[axis]);
  for (let j = 0; j <= cells[1]; j++) {
    for (let i = 0; i <= cells[0]; i++) {
      if (flow.initial([at(i, 0), at(j, 1)]) < 1e-6 * flow.scales.density) continue;
      [i, j].forEach((index, axis) => {
        first[axis] = Math.min(first[axis], index);
        last[axis] = Math.max(last[axis], index);
      });
    }
  }
  const room = cells.map((_, axis) => Math.ceil(MARGIN * (last[axis] - first[axis])));
  const from = cells.map((_, axis) => Math.min(0, first[axis] - room[axis]));
  const to = cells.map((count, axis) => Math.max(count, last[axis] + room[axis]));
  return { box: [from.map(at), to.map(at)], cells: to.map((end, axis) => end - from[axis]) };
}

/**
 * A rectangle of nodes that move with the mass, x fastest, with its edge held. A displacement is
 * one array of all x components and then all y components.
 */
export class Sheet {
  readonly box: Box;
  /** The grid at its start. */
  readonly mesh: Mesh;
  readonly columns: number;
  readonly rows: number;
  readonly size: number;
  readonly spacing: readonly number[];
  /** ρ₀. */
  readonly initial: Float64Array;
  /** The share of a cell that a node stands for: 1 inside, less on the edge. */
  readonly shares: Float64Array;
  readonly cellArea: number;
  /** The derivatives ∂x/∂X, ∂x/∂Y, ∂y/∂X and ∂y/∂Y at the nodes, as of the last {@link deform}. */
  readonly gradient: readonly Float64Array[];
  readonly determinant: Float64Array;
  readonly density: Float64Array;

  constructor(flow: Flow) {
    if (!flow.grid) {
      const reason =
        "flow-dynamic needs a box with cells in 2D; give one, or try the method variational";
      throw new InputError(reason, ["domain"]);
    }
    const given = flow.grid;
    if (given.cells.some((count) => count < 4))
      throw new InputError("give at least 4 along each axis", ["domain", "cells"]);
    const requireRoom = ({ cells: [across, up] }: Grid): void =>
      requireMemory(flowBytes(2, across * up), "the grid", "use fewer cells", ["domain", "cells"]);
    const grid = flow.boundary === "free" ? withRoom(flow, given) : given;
    requireRoom(grid);
    const { box, cells } = grid;
    this.box = box;
    this.mesh = meshBox(grid);
    [this.columns, this.rows] = cells.map((count) => count + 1);
    this.size = this.columns * this.rows;
    this.spacing = cells.map((count, axis) => (box[1][axis] - box[0][axis]) / count);
    this.cellArea = this.spacing[0] * this.spacing[1];
    const vector = (): Float64Array => new Float64Array(this.size);
    const [min, max] = given.box;
    this.initial = vector().map((_, node) => {
      const x = readPoint([], this.mesh, node);
      const inside = x.map((value, axis) => Math.max(min[axis], Math.min(max[axis], value)));
      const added = x.some(
        (value, axis) => Math.abs(value - inside[axis]) > this.spacing[axis] / 2,
      );
      return added ? 0 : flow.initial(inside);
    });
    const half = (index: number, count: number): number => (index % (count - 1) ? 1 : 0.5);
    this.shares = vector().map(
      (_, node) =>
        half(node % this.columns, this.columns) * half(Math.floor(node / this.columns), this.rows),
    );
    if (!this.initial.some((density, node) => density > 0 && this.shares[node] === 1))
      throw new InputError("is 0 at every inner node; give more cells", INITIAL_DENSITY);
    this.gradient = [vector(), vector(), vector(), vector()];
    this.determinant = vector();
    this.density = vector();
  }

  /** Works out the gradient, its determinant and the density: central differences, one-sided on the edge. */
  deform(displacement: Float64Array): void {
    const { columns, rows, size, initial, determinant, density } = this;
    const [xX, xY, yX, yY] = this.gradient;
    const [hx, hy] = this.spacing;
    for (let j = 0, node = 0; j < rows; j++) {
      const down = j > 0 ? columns : 0;
      const up = j < rows - 1 ? columns : 0;
      const perY = columns / ((down + up) * hy);
      for (let i = 0; i < columns; i++, node++) {
        const left = i > 0 ? node - 1 : node;
        const right = i < columns - 1 ? node + 1 : node;
        const perX = 1 / ((right - left) * hx);
        xX[node] = 1 + (displacement[right] - displacement[left]) * perX;
        yX[node] = (displacement[size + right] - displacement[size + left]) * perX;
        xY[node] = (displacement[node + up] - displacement[node - down]) * perY;
        yY[node] = 1 + (displacement[size + node + up] - displacement[size + node - down]) * perY;
        determinant[node] = xX[node] * yY[node] - xY[node] * yX[node];
        density[node] = initial[node] / determinant[node];
      }
    }
  }

  /** The node whose determinant is least. */
  tightest(): number {
    const { determinant } = this;
    let least = 0;
    for (let node = 1; node < determinant.length; node++)
      if (determinant[node] < determinant[least]) least = node;
    return least;
  }

  /** Writes where a node is now. */
  place(out: number[], displacement: Float64Array, node: number): number[] {
    out[0] = this.mesh.coordinates[2 * node] + displacement[node];
    out[1] = this.mesh.coordinates[2 * node + 1] + displacement[this.size + node];
    return out;
  }
}
