import { formatNumber, InputError, requireChoice, requireKnownKeys } from "@np/core";
import type { Simulation } from "@np/core";
import { Stepper } from "@np/core/stepping";
import type { Flow } from "../flow/api.js";
import { refuseTerms } from "../flow/stops.js";
import { MovingMesh } from "../simplex/moving-mesh.js";
import { meshSupport, readWalls } from "../simplex/support.js";
import type { VariationalOptions } from "./api.js";
import { checkLaw, chooseLaw, type Law } from "./law.js";
import { VariationalScheme } from "./scheme.js";

const STEPPINGS = ["implicit", "bdf2", "explicit", "discrete-gradient"] as const;
/** By the power of r in the volume element. */
const GEOMETRIES = ["plane", "axisymmetric", "spherical"] as const;
/** Below this exponent, a front whose cells bear this share of the largest pressure is unstable. */
const [SOFT, STEEP] = [1.5, 0.3];

function readRadial({ dimension, box }: Flow, geometry = "plane"): number {
  const path = ["method", "geometry"];
  const radial = GEOMETRIES.indexOf(requireChoice(geometry, GEOMETRIES, path));
  if (radial && dimension > 1)
    throw new InputError("makes x a radius, so it needs a domain of one dimension", path);
  if (radial && box[0][0] < 0) {
    const reason = `makes x a radius, but the domain starts at ${formatNumber(box[0][0])}; start it at 0 or beyond`;
    throw new InputError(reason, path);
  }
  return radial;
}

function holdEnds(flow: Flow, { frontNodes, inwards, front, held }: MovingMesh): void {
  const path = ["method", "waiting"];
  const { internal, speed, potential } = flow.energy;
  if (flow.dimension > 1 || !internal?.power || speed || potential)
    throw new InputError("stride needs a pressure κρᵐ alone, in one dimension; use none", path);
  frontNodes.forEach((end, k) => {
    if (front[end + inwards[k]] || held[end + inwards[k]])
      throw new InputError("stride needs two cells or more in each part of the support", path);
    held[end] = 1;
  });
}

/** Says what the law costs at this front. */
function warnOfFront(flow: Flow, mesh: MovingMesh, law: Law): void {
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
export function variational(flow: Flow, options: VariationalOptions): Simulation {
  requireKnownKeys(options, ["friction", "stepping", "geometry", "waiting", "walls"], ["method"]);
  refuseTerms(flow.energy, ["interaction"], "variational", "flow-dynamic");
  const stepping = requireChoice(options.stepping ?? "bdf2", STEPPINGS, ["method", "stepping"]);
  const waiting = requireChoice(
    options.waiting ?? "none",
    ["none", "stride"],
    ["method", "waiting"],
  );
  const walls = readWalls(flow, options.walls);
  const radial = readRadial(flow, options.geometry);
  const law = chooseLaw(flow, options.friction);
  checkLaw(law, flow.scales.density);
  const support = meshSupport(flow, walls);
  if (radial && support.mesh.coordinates[0] === 0) [support.front[0], support.held[0]] = [0, 1];
  const mesh = new MovingMesh(flow, support, { radial, threshold: 0 });
  if (waiting === "stride") holdEnds(flow, mesh);
  if (mesh.frontNodes.length) warnOfFront(flow, mesh, law);
  const scheme = new VariationalScheme(flow, mesh, law, { stepping, waiting, walls });
  return new Stepper(scheme, flow.warnings);
}
