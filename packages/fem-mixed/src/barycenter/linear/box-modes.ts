// On a box the eigenvectors of K against M are products of those along each axis, so solving is dividing.
import { denseTranspose, range, symmetricEigen, type Dense, type Eigenpairs } from "@np/core/dense";
import { taskCount, type Arena } from "../iteration/arena.js";
import { axisNodes, type Domain } from "../space/domain.js";
import { lineMatrices } from "../space/line.js";
import { entryOf, matrixOf } from "../space/tables.js";
import type { Space } from "../space/space.js";
import type { ShiftedSolver, ShiftedSystems } from "./api.js";

/** The longest axis for each dimension. Beyond it a sparse factor costs less than the dense transforms. */
const MAX_AXIS_NODES = [130, 1100, 1100];
/** Doubles in the panels of `transformAxis`. */
const PANEL = 32;

export function hasAxisModes({ grid, dimension }: Domain, degree: number): boolean {
  return (
    grid !== undefined && Math.max(...axisNodes(grid, degree)) <= MAX_AXIS_NODES[dimension - 1]
  );
}

/** The even and the odd modes of an axis, in terms of sums and differences of mirrored nodes. */
function foldedModes(
  { mass, stiffness }: Record<"mass" | "stiffness", Dense>,
  skip: number,
): Eigenpairs[] {
  const size = mass.rows;
  const odd = (size - skip) >> 1;
  const mirror = (node: number): number => (size - 1 + skip - node) % size;
  const halves = [range(size - odd), range(odd).map((j) => j + skip)];
  return halves.map((nodes, parity) => {
    if (!nodes.length)
      return {
        values: new Float64Array(0),
        vectors: { ...mass, rows: 0, columns: 0, value: new Float64Array(0) },
      };
    const copies = (node: number): number => (mirror(node) === node ? 1 : 2);
    const fold = (matrix: Dense): Dense =>
      matrixOf(nodes.length, nodes.length, (i, j) => {
        const [a, b] = [nodes[Math.min(i, j)], nodes[Math.max(i, j)]];
        const across = copies(b) === 2 ? (parity ? -1 : 1) * entryOf(matrix, a, mirror(b)) : 0;
        return copies(a) * (entryOf(matrix, a, b) + across);
      });
    return symmetricEigen(fold(stiffness), fold(mass));
  });
}

export function boxModes(
  arena: Arena,
  { line, degree, nodes }: Space,
  grid: NonNullable<Domain["grid"]>,
  { rows, width, shifts }: ShiftedSystems,
): ShiftedSolver {
  const sizes = axisNodes(grid, degree);
  const tasks = taskCount(rows.length);
  const scratch = arena.scratch(2 * PANEL * Math.max(...sizes));
  const eigenvalues = arena.float64(nodes);
  let inner = 1;
  const transforms = sizes.map((size, a) => {
    const skip = +grid.periodic[a];
    const modes = foldedModes(
      lineMatrices(line, grid.cells[a], grid.spacing[a], grid.periodic[a]),
      skip,
    );
    const values = modes.flatMap(({ values }) => [...values]);
    // The constant's eigenvalue is 0 but for round-off, which a small shift must not drown in.
    values[0] = 0;
    for (let node = 0; node < nodes; node++)
      eigenvalues[node] += values[Math.floor(node / inner) % size];
    const back = arena.doubles(modes.flatMap(({ vectors }) => [...vectors.value]));
    const forth = arena.doubles(
      modes.flatMap(({ vectors }) => (vectors.rows ? [...denseTranspose(vectors).value] : [])),
    );
    const [stride, lines] = [8 * width * inner, nodes / (inner * size)];
    inner *= size;
    return (toModes: boolean): void =>
      arena.parallel(
        "transformAxis",
        { tasks },
        tasks,
        rows.byteOffset,
        lines,
        size,
        stride,
        skip,
        toModes ? forth : back,
        toModes,
        scratch,
      );
  });
  const shiftTable = arena.doubles(shifts);
  const energies = arena.float64(tasks);
  return {
    enter: () => transforms.forEach((transform) => transform(true)),
    leave: () => transforms.forEach((transform) => transform(false)),
    solve(first, end) {
      arena.parallel(
        "divideModes",
        { tasks },
        tasks,
        rows.byteOffset,
        nodes,
        8 * width,
        first,
        end,
        eigenvalues.byteOffset,
        shiftTable,
        energies.byteOffset,
      );
      return energies.reduce((a, b) => a + b);
    },
  };
}
