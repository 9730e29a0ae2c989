import { requireKnownKeys } from "@np/core";
import type {
  BarycenterOptions,
  DistanceOptions,
  TransportSolution,
  TransportSolver,
} from "./api.js";
import { checkProblem } from "./problem/check.js";
import { Solver } from "./solver.js";

export type * from "./api.js";

// prettier-ignore
const KEYS = ["domain", "inputs", "normalize", "alpha", "reactions", "beta", "duration", "method", "threads"] as const;

function solve(solver: TransportSolver): TransportSolution {
  solver.iterate(Infinity);
  return solver.solution();
}

/** Checks a {@link barycenter} problem, and returns a solver to drive some iterations at a time. */
export function prepareBarycenter(options: BarycenterOptions): TransportSolver {
  requireKnownKeys(options, [...KEYS, "weights"]);
  return new Solver(checkProblem(options, false));
}

/** Checks a {@link transportDistance} problem, and returns a solver to drive some iterations at a time. */
export function prepareTransportDistance(options: DistanceOptions): TransportSolver {
  requireKnownKeys(options, [...KEYS, "targets", "mobility"]);
  return new Solver(checkProblem(options, true));
}

/**
 * The density that all inputs reach at the least total cost by transport and reaction, and their paths
 * to it. With α = β = 0 it is the Wasserstein barycenter. After Vijaywargiya, Fu, Osher and Li,
 * arXiv:2404.01586.
 */
export function barycenter(options: BarycenterOptions): TransportSolution {
  return solve(prepareBarycenter(options));
}

/**
 * The cheapest paths from the inputs to the targets. Without entropy the diagnostic `distance` is
 * √(2J), which for α = 0 and T = 1 is the Wasserstein-2 distance.
 */
export function transportDistance(options: DistanceOptions): TransportSolution {
  return solve(prepareTransportDistance(options));
}
