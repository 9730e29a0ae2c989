import { barycenter, type TransportSolution } from "@np/fem-mixed";
import { memo, pick, type Measure } from "@np/verify";
import {
  converged,
  inputMass,
  l1Error,
  mean,
  methodOf,
  quantileBarycenter,
  unitBox,
} from "./common.js";
import type { Params, Profile } from "./common.js";

const CENTRES = [
  [0.8, 0.5, 0.5],
  [0.35, 0.5 + 0.15 * Math.sqrt(3), 0.5],
  [0.35, 0.5 - 0.15 * Math.sqrt(3), 0.5],
];

const bell =
  (centre: number[]): Profile =>
  (x) =>
    Math.exp(-50 * centre.reduce((sum, c, a) => sum + (x[a] - c) ** 2, 0));

/** The inputs are products, so their barycenter is that of the barycenters along each axis. */
function exact(): Profile {
  const [fx, fy, fz] = [0, 1, 2].map((a) =>
    quantileBarycenter(CENTRES.map((centre) => bell([centre[a]]))),
  );
  return ([x, y, z]) => fx(x) * fy(y) * fz(z);
}

/** A solution holds on to its solver's memory, so only the measures are kept. */
function measures(solution: TransportSolution): Record<string, number> {
  return {
    "input mass of rho_1": inputMass(solution, 0),
    "input mass of rho_2": inputMass(solution, 1),
    J: solution.diagnostics.cost,
    meanX: mean(solution, (x) => x[0]),
    meanY: mean(solution, (x) => x[1]),
    l1Error: l1Error(solution, exact()),
    "l1Error against (4.2)": l1Error(solution, bell([0.5, 0.5, 0.5])),
    "last err": solution.diagnostics.change * solution.diagnostics.mass,
  };
}

const solve = memo((params: Params & { normalise?: boolean }) => {
  const { mesh, normalise, asPrinted } = params;
  const options = { domain: unitBox(mesh), inputs: CENTRES.map(bell), normalize: normalise };
  // An iteration on the paper's mesh takes seconds, and its rows ask for no more than this.
  const tolerance = params.iterations === undefined ? 1e-3 : undefined;
  if (normalise)
    return measures(converged(barycenter({ ...options, method: methodOf(params, tolerance) })));
  const method = {
    ...methodOf(params),
    checkMasses: false,
    ...(!asPrinted && { maxIterations: 1 }),
  };
  return measures(barycenter({ ...options, method }));
});

export const measure: Measure<Params> = ({ params, quantity }) => pick(solve(params), quantity);
