import { InputError, requireChoice, requireKnownKeys, type Simulation } from "@np/core";
import type { Flow } from "../flow/api.js";
import { simulateLine } from "../line/scheme.js";
import type { FlowDynamicOptions } from "./api.js";
import { FlowDynamicRule } from "./line.js";
import { readRegulariser } from "./regulariser.js";

const TIMINGS = ["explicit", "target", "source", "both", "implicit"] as const;
const LINE_KEYS = [
  "stepping",
  "regulariser",
  "epsilon",
  "weighted",
  "friction",
  "timing",
  "waiting",
] as const;

function onLine(flow: Flow, options: FlowDynamicOptions): Simulation {
  requireKnownKeys(options, LINE_KEYS, ["method"]);
  const { internal, interaction } = flow.energy;
  const { length, density, time } = flow.scales;
  const choose = <Choice extends string>(
    key: keyof FlowDynamicOptions,
    choices: readonly Choice[],
    usual = choices[0],
  ): Choice => requireChoice(options[key] ?? usual, choices, ["method", key]);
  const centred = choose("stepping", ["implicit", "crank-nicolson"]) === "crank-nicolson";
  if (options.timing !== undefined && !interaction)
    throw new InputError("has no effect without an interaction; remove it", ["method", "timing"]);
  const regulariser = readRegulariser(options, {
    kind: internal && !centred ? "none" : "increment",
    strength: (dt) => (1e-2 * dt * density * length ** 2) / time ** 2,
    density,
  });
  regulariser?.strength(time);
  const lumped = choose("friction", ["consistent", "lumped"]) === "lumped";
  if (!internal && !regulariser)
    flow.warnings.add(
      "zigzag",
      "without diffusion or a regulariser nothing damps a zigzag of the nodes; give an epsilon above 0",
    );
  if (regulariser?.kind === "elastic")
    flow.warnings.add(
      "elastic",
      "the elastic regulariser pulls the grid back to its start, which biases long runs; increment does not",
    );
  const settings = {
    newShare: centred ? 1 / 2 : 1,
    lumped,
    timing: choose("timing", TIMINGS, centred ? "implicit" : "explicit"),
    regulariser,
  };
  return simulateLine(flow, () => ({
    sampling: "middles",
    waiting: options.waiting,
    rule: (line, sums) => new FlowDynamicRule(flow, line, settings, sums),
  }));
}

/** Moves a regularised grid with the mass. */
export function flowDynamic(flow: Flow, options: FlowDynamicOptions): Simulation {
  if (flow.dimension === 1) return onLine(flow, options);
  throw new InputError(`flow-dynamic is for 1D; in ${flow.dimension}D try variational`, ["method"]);
}
