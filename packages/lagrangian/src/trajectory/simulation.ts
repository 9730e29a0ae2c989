import { InputError, type Simulation } from "@np/core";
import {
  refuseKeys,
  requireKnownKeys,
  requireNonNegative,
  requirePositive,
} from "@np/core/options";
import { refuseTerms } from "../energy/refusals.js";
import type { Flow } from "../flow/api.js";
import { simulateLine, type LineMethod } from "../line/scheme.js";
import type { Interval } from "../line/support.js";
import type { TrajectoryMethod } from "./api.js";
import { firstOrderRule } from "./first-order.js";
import { SecondOrderRule } from "./second-order.js";
import { suitsSecondOrder } from "./smoothness.js";
import { splitInteraction, splitPotential } from "./split.js";

/** The options that only order 2 has. */
export const SECOND_ORDER_KEYS = ["stabiliser", "endPoints", "waitingPower", "units"] as const;

function firstOrder(flow: Flow, options: TrajectoryMethod): LineMethod {
  refuseKeys(options, SECOND_ORDER_KEYS, "belongs to order 2; remove it, or set timeOrder: 2", [
    "method",
  ]);
  const { internal } = flow.energy;
  const [dense, denser] = [1e4, 1e8].map(
    (factor) => internal?.pressure(factor * flow.scales.density) ?? 0,
  );
  const bounded = denser <= 1.01 * dense;
  const { merge = bounded, waiting } = options;
  if (bounded && merge === false)
    flow.warnings.add(
      "merge",
      "the pressure is bounded, so nothing keeps nodes apart; if the run fails, set merge: true",
    );
  const mergeDistance =
    typeof merge === "boolean"
      ? +merge * 1e-10 * flow.scales.length
      : requirePositive(merge, ["method", "merge"]);
  const parts = [splitPotential(flow), splitInteraction(flow)];
  return {
    sampling: "nodes",
    waiting,
    mergeDistance,
    rule: (line, sums) => firstOrderRule(flow, line, parts, sums, mergeDistance > 0),
  };
}

function secondOrder(
  flow: Flow,
  options: TrajectoryMethod,
  intervals: readonly Interval[],
): LineMethod {
  const { internal } = flow.energy;
  refuseTerms(flow.energy, ["speed", "potential", "interaction"], "order 2", "timeOrder: 1");
  const exponent = internal?.power?.exponent ?? 1;
  if (!internal || exponent === 1)
    throw new InputError("2 needs a power law with an exponent above 1; give 1", [
      "method",
      "timeOrder",
    ]);
  if (options.merge)
    throw new InputError("belongs to order 1; remove it, or set timeOrder: 1", ["method", "merge"]);
  const { stabiliser = 1, endPoints, units, waiting, waitingPower = exponent } = options;
  requireNonNegative(stabiliser, ["method", "stabiliser"]);
  if (endPoints !== undefined && endPoints !== 2 && endPoints !== 3)
    throw new InputError("give 2 or 3", ["method", "endPoints"]);
  if (units !== undefined) {
    requireKnownKeys(units, ["density", "time"], ["method", "units"]);
    for (const key of ["density", "time"] as const)
      requirePositive(units[key], ["method", "units", key]);
  }
  if (exponent > 2 && intervals.some(({ ends }) => ends.includes("free")))
    flow.warnings.add(
      "order",
      "with an exponent above 2 the density is steep at a front, and the error falls only in proportion to the cells' width; a mesh graded towards the front does better",
    );
  if (!suitsSecondOrder(flow, intervals))
    flow.warnings.add(
      "rough",
      "order 2 is for smooth densities; at a jump, a tail or a thin layer it can ring, or hold the front back, so compare with timeOrder: 1",
    );
  const settings = { internal, exponent, stabiliser, endPoints, units };
  return {
    sampling: "nodes",
    waiting,
    stretchPower: exponent - requirePositive(waitingPower, ["method", "waitingPower"]),
    rule: (line) => new SecondOrderRule(flow, line, settings),
  };
}

function defaultOrder(
  flow: Flow,
  options: TrajectoryMethod,
  intervals: readonly Interval[],
): number {
  if (SECOND_ORDER_KEYS.some((key) => options[key] !== undefined)) return 2;
  const plain = flow.model === "porous-medium" && !flow.energy.potential && !options.merge;
  return plain && suitsSecondOrder(flow, intervals) ? 2 : 1;
}

/** Moves particles of fixed mass along a line. */
export function trajectory(flow: Flow, options: TrajectoryMethod): Simulation {
  if (flow.dimension > 1) {
    const others = flow.dimension === 2 ? "variational or flow-dynamic" : "variational";
    throw new InputError(`trajectory is for 1D; in ${flow.dimension}D try ${others}`, ["method"]);
  }
  return simulateLine(flow, (intervals) => {
    const order = options.timeOrder ?? defaultOrder(flow, options, intervals);
    if (order !== 1 && order !== 2) throw new InputError("give 1 or 2", ["method", "timeOrder"]);
    return order === 1 ? firstOrder(flow, options) : secondOrder(flow, options, intervals);
  });
}
