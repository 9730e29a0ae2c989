import { InputError } from "@np/core";
import { requireChoice, requireFlag, requirePositive } from "@np/core/options";
import { Stepper } from "@np/core/stepping";
import type { Simulation } from "@np/core";
import { refuseTerms, requireInternalEnergy } from "../energy/refusals.js";
import type { Flow } from "../flow/api.js";
import { findSupport } from "../line/support.js";
import { SimplexMesh } from "../simplex/simplex-mesh.js";
import { lineSupport, meshSupport, readWalls, type Support } from "../simplex/support.js";
import type { MovingMeshMethod } from "./api.js";
import { bestFit } from "./best-fit.js";
import { MovingMeshScheme } from "./scheme.js";
import { graded, interpolated, projected, requireMass, splitEmptyCells } from "./start.js";

const STARTS = ["interpolation", "projection", "best-fit"] as const;
/** The front creeps from the start, so it counts as resting within this share of a cell. */
const CREEP = 0.1;

function startingMesh(flow: Flow, { start, grading, walls }: MovingMeshMethod): Support {
  const sliding = readWalls(flow, walls);
  if (grading === undefined && start !== "best-fit") return meshSupport(flow, sliding);
  if (flow.dimension > 1) {
    const reason = "acts only in one dimension; in more, give a domain whose own mesh is graded";
    throw new InputError(reason, ["method", grading === undefined ? "start" : "grading"]);
  }
  const exponent = requirePositive(grading ?? 1, ["method", "grading"]);
  const intervals = findSupport(flow).map((interval) => graded(interval, exponent));
  return lineSupport(start === "best-fit" ? intervals.map((one) => bestFit(flow, one)) : intervals);
}

/** Above the exponent 2 the density has a root at the front, which even cells resolve poorly. */
function warnIfUniform({ warnings, energy, dimension }: Flow, mesh: SimplexMesh): void {
  const { startVolumes } = mesh;
  const cells = mesh.frontCells();
  const mean = cells.reduce((sum, cell) => sum + startVolumes[cell], 0) / cells.length;
  const isUniform = mean > (0.6 * mesh.measure()) / startVolumes.length;
  if (!isUniform || (energy.internal?.power?.exponent ?? 2) <= 2) return;
  const mend =
    dimension === 1 ? "set start: best-fit" : "grade the domain's mesh towards the front";
  warnings.add(
    "uniform",
    `for exponents above 2, moving-mesh is below first order on a uniform mesh; ${mend}, or try the method variational`,
  );
}

/** Starts the method `moving-mesh`. */
export function movingMesh(flow: Flow, options: MovingMeshMethod): Simulation {
  refuseTerms(flow.energy, ["interaction"], "moving-mesh", "flow-dynamic");
  refuseTerms(flow.energy, ["speed"], "moving-mesh", "variational");
  const internal = requireInternalEnergy(flow.energy, "moving-mesh");
  const { stepping = "explicit", start = "interpolation" } = options;
  requireChoice(start, STARTS, ["method", "start"]);
  const settings = {
    implicit:
      requireChoice(stepping, ["explicit", "implicit"], ["method", "stepping"]) === "implicit",
    modified: requireFlag(options.modified ?? false, ["method", "modified"]),
    exactMass: requireFlag(options.exactMass ?? false, ["method", "exactMass"]),
  };
  const support = splitEmptyCells(startingMesh(flow, options));
  if (support.mesh.cells[0].nodes.length < 2 * (flow.dimension + 1))
    throw new InputError("has one cell; give it two or more", ["domain"]);
  const density = interpolated(flow, internal, support);
  if (start !== "interpolation") density.set(projected(flow, support.mesh, support.front));
  requireMass(support, density);
  const mesh = new SimplexMesh(flow, support, CREEP);
  if (start !== "best-fit") warnIfUniform(flow, mesh);
  return new Stepper(new MovingMeshScheme(flow, mesh, density, internal, settings), flow.warnings);
}
