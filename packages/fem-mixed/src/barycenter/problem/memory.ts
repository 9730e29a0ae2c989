import { requireMemory } from "@np/core/wasm";
import { layout } from "../iteration/layout.js";
import { hasAxisModes } from "../linear/box-modes.js";
import { axisNodes, type Domain } from "../space/domain.js";
import type { Physics, Settings } from "./api.js";

/** Above this, multigrid takes the place of the factors. */
const MAX_FACTOR_BYTES = 2e9;
/** For each node: the inputs, the mesh of the results and their fields. */
const BYTES_PER_NODE = 200;
const MULTIGRID_BYTES_PER_NODE = 3000;

/** Entries in one Cholesky factor: the cells' own blocks, and the fill of nested dissection. */
function factorEntries(nodes: number, degree: number, d: number): number {
  const fill = d === 1 ? 4 : d === 2 ? 3 * Math.log2(nodes) : 7 * Math.cbrt(nodes);
  return nodes * (fill + (degree + 1) ** d / 2);
}

/** Chooses the solver in space, estimates the memory, and refuses a problem that cannot fit. */
export function planMemory(
  domain: Domain,
  physics: Physics,
  method: Pick<Settings, "degree" | "timeCells" | "linearStep"> & Partial<Pick<Settings, "solver">>,
): { bytes: number; solver: Settings["solver"] } {
  const { degree, timeCells, linearStep } = method;
  const { cellDimension: d, cells, grid } = domain;
  const { species, reactions, timeNodes, nodeRow, stateRow } = layout(
    physics,
    d,
    degree,
    timeCells,
  );
  const points = cells * degree ** d;
  const nodes = grid
    ? axisNodes(grid, degree).reduce((product, size) => product * size)
    : 1.1 * points;
  const coarse = 1 + 2 ** -d;
  const unknowns =
    8 * coarse * (points * (stateRow + 2 * species + 4 + (grid ? 0 : d * d)) + 2 * nodes * nodeRow);
  const mend = "use fewer cells, fewer timeCells or a lower degree";
  requireMemory(unknowns, "the paths", mend, ["domain"]);

  const shifts = timeNodes * (reactions || linearStep === "sweep" ? species : 2);
  const factors = hasAxisModes(domain, degree)
    ? 0
    : 8 * shifts * factorEntries(nodes, degree, d) + 36 * nodes * (degree + 2) ** d;
  const solver =
    method.solver ??
    (factors > MAX_FACTOR_BYTES && linearStep === "exact" ? "multigrid" : "direct");
  if (solver === "direct")
    requireMemory(factors, "the direct solver", `${mend}, or solver: multigrid`, ["method"]);
  const linear = solver === "direct" ? factors : MULTIGRID_BYTES_PER_NODE * nodes;
  return { bytes: unknowns + linear + BYTES_PER_NODE * nodes, solver };
}
