import { cellField, type Field } from "@np/core/mesh";
import { indexAlong } from "../grid/grid.js";
import type { Problem } from "./problem.js";

/** A change in ln ρ over a cell that is no more than rounding. */
const FLAT = 1e-11;

/** The mean over each cell of a value on its edges along each axis, which are the faces. */
function onCells(
  { grid, faces }: Problem,
  onFace: (axis: number, node: number) => number,
): Float64Array {
  const { dimension, size, cells } = grid;
  const values = new Float64Array(dimension * cells.reduce((a, b) => a * b));
  const mean = (axis: number, node: number, across: number): number => {
    if (across === dimension) return onFace(axis, node);
    const near = mean(axis, node, across + 1);
    return across === axis
      ? near
      : (near + mean(axis, faces.upper[across * size + node], across + 1)) / 2;
  };
  for (let node = 0, at = 0; node < size; node++) {
    if (cells.some((count, axis) => indexAlong(grid, axis, node) === count)) continue;
    for (let axis = 0; axis < dimension; axis++) values[at++] = mean(axis, node, 0);
  }
  return values;
}

/** The cell fields of one species: its flux, its velocity, and 1 where it flows up its own gradient. */
export function flowFields(
  problem: Problem,
  name: string,
  density: Float64Array,
  faceFluxes: () => Float64Array,
): Record<string, () => Field> {
  const { faces, total } = problem;
  const { size, dimension, spacing } = problem.grid;
  const above = (axis: number, node: number): number => faces.upper[axis * size + node];
  let known: Float64Array | undefined;
  const flux = (axis: number, node: number): number => (known ??= faceFluxes())[axis * size + node];
  const velocity = (axis: number, node: number): number =>
    (2 * flux(axis, node)) / (density[node] + density[above(axis, node)]) || 0;
  const climb = (axis: number, node: number): number => {
    const next = above(axis, node);
    const [from, to] = [density[node] / total[node], density[next] / total[next]];
    return Math.abs(to - from) > FLAT * from ? (flux(axis, node) * (to - from)) / spacing[axis] : 0;
  };
  const uphill = (): Float64Array => {
    const parts = onCells(problem, climb);
    return Float64Array.from({ length: parts.length / dimension }, (_, cell) => {
      let sum = 0;
      for (let axis = 0; axis < dimension; axis++) sum += parts[cell * dimension + axis];
      return Number(sum > 0);
    });
  };
  return {
    [`flux.${name}`]: () => cellField(onCells(problem, flux), dimension),
    [`velocity.${name}`]: () => cellField(onCells(problem, velocity), dimension),
    [`uphill.${name}`]: () => cellField(uphill()),
  };
}
