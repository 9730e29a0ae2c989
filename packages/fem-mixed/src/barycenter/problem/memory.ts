import { requireMemory } from "@np/core/wasm";
import { layout } from "../iteration/layout.js";
import { hasAxisModes } from "../linear/box-modes.js";
import { axisNodes, type Domain } from "../space/domain.js";
import type { Data, Physics, Settings } from "./api.js";

/** Above this, multigrid takes the place of the factors. */
const MAX_FACTOR_BYTES = 2e9;
/** For each node: the inputs, the mesh of the results and their fields. */
const BYTES_PER_NODE = 200;
const MULTIGRID_BYTES_PER_NODE = 3000;
/** What cells in time may come to if they are not given. */
const [CHOSEN_TIME_POINTS, CHOSEN_BYTES] = [64, 1e9];

/** Entries in one Cholesky factor: the cells' own blocks, and the fill of nested dissection. */
function factorEntries(nodes: number, degree: number, d: number): number {
  const fill = d === 1 ? 4 : d === 2 ? 3 * Math.log2(nodes) : 7 * Math.cbrt(nodes);
  return nodes * (fill + (degree + 1) ** d / 2);
}

type Sizes = Pick<Settings, "degree" | "linearStep"> &
  Partial<Pick<Settings, "solver">> &
  Pick<Data, "timeCells">;

/** Chooses the solver in space, and estimates the bytes of the unknowns, of the factors and of all. */
function estimate(
  domain: Domain,
  physics: Physics,
  method: Sizes,
): Record<"unknowns" | "factors" | "bytes", number> & Pick<Settings, "solver"> {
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
  const shifts = timeNodes * (reactions || linearStep === "sweep" ? species : 2);
  const factors = hasAxisModes(domain, degree)
    ? 0
    : 8 * shifts * factorEntries(nodes, degree, d) + 36 * nodes * (degree + 2) ** d;
  const solver =
    method.solver ??
    (factors > MAX_FACTOR_BYTES && linearStep === "exact" ? "multigrid" : "direct");
  const linear = solver === "direct" ? factors : MULTIGRID_BYTES_PER_NODE * nodes;
  return { unknowns, factors, bytes: unknowns + linear + BYTES_PER_NODE * nodes, solver };
}

/** Chooses the solver in space, estimates the memory, and refuses a problem that cannot fit. */
export function planMemory(
  domain: Domain,
  physics: Physics,
  method: Sizes,
): { bytes: number; solver: Settings["solver"] } {
  const { unknowns, factors, bytes, solver } = estimate(domain, physics, method);
  const mend = "use fewer cells, fewer timeCells or a lower degree";
  requireMemory(unknowns, "the paths", mend, ["domain"]);
  if (solver === "direct")
    requireMemory(factors, "the direct solver", `${mend}, or solver: multigrid`, ["method"]);
  return { bytes, solver };
}

/** Raises the cells in time towards those that are `wanted`, as far as that stays affordable. */
export function affordableTimeCells(
  domain: Domain,
  physics: Physics,
  method: Sizes,
  wanted: number,
): number {
  let timeCells = Math.min(Math.ceil(wanted), Math.floor(CHOSEN_TIME_POINTS / method.degree));
  const isCostly = (): boolean =>
    estimate(domain, physics, { ...method, timeCells }).bytes > CHOSEN_BYTES;
  while (timeCells > method.timeCells && isCostly()) timeCells--;
  return Math.max(timeCells, method.timeCells);
}
