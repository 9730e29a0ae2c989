import type { Simulation } from "@np/core";
import { formatNumber, requireChoice } from "@np/core/options";
import { Stepper } from "@np/core/stepping";
import { refuseTerms } from "../energy/refusals.js";
import type { Flow } from "../flow/api.js";
import { SimplexMesh } from "../simplex/simplex-mesh.js";
import { meshSupport, readWalls } from "../simplex/support.js";
import type { VariationalMethod } from "./api.js";
import { holdEnds } from "./held-ends.js";
import { chooseLaw, type Law } from "./law.js";
import { VariationalScheme } from "./scheme.js";

const STEPPINGS = ["implicit", "bdf2", "explicit", "discrete-gradient"] as const;
/** Below this exponent, a front whose cells bear this share of the largest pressure is unstable. */
const [SOFT, STEEP] = [1.5, 0.3];

/** Says what the law costs at this front. */
function warnOfFront(flow: Flow, mesh: SimplexMesh, law: Law): void {
  const { energy, warnings, scales } = flow;
  const exponent = energy.internal?.power?.exponent ?? 1;
  if (law.name === "density") {
    const mend = exponent > 1 && !energy.speed ? "; friction: uniform is of second order" : "";
    const message = `with friction that follows the density, the front's position is only of first order in the cell size${mend}`;
    return warnings.add("friction", message);
  }
  if (flow.dimension === 1 || exponent >= SOFT) return;
  const cells = mesh.frontCells();
  const pressureIn = (cell: number): number =>
    law.pressure(flow.initial(mesh.geometry.centre([], cell)));
  const mean = cells.reduce((sum, cell) => sum + pressureIn(cell), 0) / cells.length;
  if (mean < STEEP * law.pressure(scales.density)) return;
  warnings.add(
    "friction",
    `at the exponent ${formatNumber(exponent)} a front this steep tends to tangle, which spoils the density; try friction: density`,
  );
}

/** Starts the method `variational`. */
export function variational(flow: Flow, options: VariationalMethod): Simulation {
  refuseTerms(flow.energy, ["interaction"], "variational", "flow-dynamic");
  const stepping = requireChoice(options.stepping ?? "bdf2", STEPPINGS, ["method", "stepping"]);
  const waiting = requireChoice(
    options.waiting ?? "none",
    ["none", "stride"],
    ["method", "waiting"],
  );
  const walls = readWalls(flow, options.walls);
  const { radial } = flow;
  const law = chooseLaw(flow, options.friction);
  const support = meshSupport(flow, walls);
  if (radial && support.mesh.coordinates[0] === 0) [support.front[0], support.held[0]] = [0, 1];
  const mesh = new SimplexMesh(flow, support, 0);
  if (waiting === "stride") holdEnds(mesh, flow);
  if (mesh.frontNodes.length) warnOfFront(flow, mesh, law);
  const scheme = new VariationalScheme(flow, mesh, law, { stepping, waiting, walls });
  return new Stepper(scheme, flow.warnings);
}
