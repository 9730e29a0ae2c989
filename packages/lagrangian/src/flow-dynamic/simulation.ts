import { InputError, type Simulation } from "@np/core";
import { cellCount } from "@np/core/mesh";
import { refuseKeys, requireChoice } from "@np/core/options";
import type { Flow } from "../flow/api.js";
import { simulateLine } from "../line/scheme.js";
import type { FlowDynamicMethod } from "./api.js";
import { FlowDynamicRule } from "./line.js";
import { planeFlowDynamic } from "./plane/simulation.js";
import { readRegulariser, warnOfZigzag } from "./regulariser.js";

/** A cell does not feel its own repulsion, so without diffusion a faint stiffness must keep it open. */
const ELASTICITY = 1e-3;
/** The default `increment` is of second order in the step, and damps what Crank-Nicolson lets ring. */
const VISCOSITY = 1e-2;
const TIMINGS = ["explicit", "target", "source", "both", "implicit"] as const;

function onLine(flow: Flow, options: FlowDynamicMethod): Simulation {
  refuseKeys(options, ["force"], "is for 2D; leave it out", ["method"]);
  const { internal, interaction } = flow.energy;
  const { length, density, time } = flow.scales;
  const choose = <Choice extends string>(
    key: keyof FlowDynamicMethod,
    choices: readonly Choice[],
    usual = choices[0],
  ): Choice => requireChoice(options[key] ?? usual, choices, ["method", key]);
  const centred = choose("stepping", ["implicit", "crank-nicolson"]) === "crank-nicolson";
  if (options.timing !== undefined && !interaction)
    throw new InputError("has no effect without an interaction; remove it", ["method", "timing"]);
  const cell = length / (flow.grid?.cells[0] ?? cellCount(flow.mesh));
  const kind = internal ? (centred ? "increment" : "none") : "elastic";
  const regulariser = readRegulariser(options, {
    kind,
    strength: (dt) =>
      (options.regulariser ?? kind) === "elastic"
        ? (ELASTICITY * density * cell ** 2) / time
        : (VISCOSITY * dt * density * length ** 2) / time ** 2,
    density,
  });
  // A function for epsilon is checked now, and not at the first step.
  regulariser?.strength(time);
  const lumped = choose("friction", ["consistent", "lumped"]) === "lumped";
  warnOfZigzag(flow, regulariser);
  const settings = {
    newShare: centred ? 1 / 2 : 1,
    lumped,
    timing: choose("timing", TIMINGS, centred ? "implicit" : "explicit"),
    regulariser,
    warnsOfBias: options.regulariser === "elastic",
  };
  return simulateLine(flow, () => ({
    sampling: "middles",
    waiting: options.waiting,
    rule: (line, sums) => new FlowDynamicRule(flow, line, settings, sums),
  }));
}

/** Moves a regularised grid with the mass. */
export function flowDynamic(flow: Flow, options: FlowDynamicMethod): Simulation {
  if (flow.dimension === 1) return onLine(flow, options);
  if (flow.dimension === 2) return planeFlowDynamic(flow, options);
  throw new InputError("flow-dynamic is for 1D and 2D; in 3D try variational", ["method"]);
}
