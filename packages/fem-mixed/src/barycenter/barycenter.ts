import { requireKnownKeys } from "@np/core/options";
import type {
  BarycenterOptions,
  TransportDistanceOptions,
  TransportSolution,
  TransportSolver,
} from "./api.js";
import { readProblem } from "./problem/read.js";
import { Solver } from "./solver.js";

// prettier-ignore
const KEYS = ["domain", "inputs", "normalize", "alpha", "reactions", "beta", "duration", "method", "threads"] as const;

/** Checks a {@link barycenter} problem, and returns a solver to drive some iterations at a time. */
export function prepareBarycenter(options: BarycenterOptions): TransportSolver {
  requireKnownKeys(options, [...KEYS, "weights"]);
  return new Solver(readProblem(options, false));
}

/** Checks a {@link transportDistance} problem, and returns a solver to drive some iterations at a time. */
export function prepareTransportDistance(options: TransportDistanceOptions): TransportSolver {
  requireKnownKeys(options, [...KEYS, "targets", "mobility"]);
  return new Solver(readProblem(options, true));
}

/**
 * The density that all inputs reach at the least total cost by transport and reaction, and their paths
 * to it. With α = β = 0 it is the Wasserstein barycenter. After Vijaywargiya, Fu, Osher and Li,
 * arXiv:2404.01586.
 */
export function barycenter(options: BarycenterOptions): TransportSolution {
  return prepareBarycenter(options).solve();
}

/**
 * The cheapest paths from the inputs to the targets. Without entropy the diagnostic `distance` is
 * √(2J), which for α = 0 and T = 1 is the Wasserstein-2 distance.
 */
export function transportDistance(options: TransportDistanceOptions): TransportSolution {
  return prepareTransportDistance(options).solve();
}
