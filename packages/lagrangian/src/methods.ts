import { InputError, type Simulation } from "@np/core";
import { cellCount } from "@np/core/mesh";
import { requireMethod } from "@np/core/options";
import type { FlowDynamicMethod } from "./flow-dynamic/api.js";
import { flowDynamic } from "./flow-dynamic/simulation.js";
import type { Flow } from "./flow/api.js";
import { flowBytes } from "./flow/memory.js";
import type { MovingMeshMethod } from "./moving-mesh/api.js";
import { movingMesh } from "./moving-mesh/simulation.js";
import type { TrajectoryMethod } from "./trajectory/api.js";
import { SECOND_ORDER_KEYS, trajectory } from "./trajectory/simulation.js";
import type { VariationalMethod } from "./variational/api.js";
import { variational } from "./variational/simulation.js";

/** A method with its options. */
export type FlowMethod =
  TrajectoryMethod | FlowDynamicMethod | VariationalMethod | MovingMeshMethod;

/** A flow on a mesh that moves. */
export interface GradientFlow extends Simulation {
  /** The name of the method, whether it was given or chosen. */
  readonly method: FlowMethod["name"];
}

// prettier-ignore
const KEYS = {
  trajectory: ["timeOrder", "waiting", "merge", ...SECOND_ORDER_KEYS],
  "flow-dynamic": ["stepping", "regulariser", "epsilon", "weighted", "force", "friction", "timing", "waiting"],
  variational: ["friction", "stepping", "waiting", "walls"],
  "moving-mesh": ["stepping", "modified", "exactMass", "start", "grading", "walls"],
};

function usualMethod({ dimension, radial, energy }: Flow): FlowMethod["name"] {
  if (dimension === 1 && !radial) return "trajectory";
  return energy.interaction && dimension === 2 ? "flow-dynamic" : "variational";
}

function simulate(flow: Flow, method: FlowMethod): Simulation {
  if (method.name === "variational") return variational(flow, method);
  if (flow.radial)
    throw new InputError(`${method.name} is only for plane; try the method variational`, [
      "geometry",
    ]);
  if (method.name === "trajectory") return trajectory(flow, method);
  return method.name === "flow-dynamic" ? flowDynamic(flow, method) : movingMesh(flow, method);
}

/** Sets a method to work on a flow. */
export function startMethod(flow: Flow, given?: FlowMethod["name"] | FlowMethod): GradientFlow {
  const method = requireMethod<FlowMethod>(given, KEYS, usualMethod(flow));
  const simulation = simulate(flow, method);
  const bytes = flowBytes(flow.dimension, cellCount(simulation.snapshot([]).mesh));
  return Object.assign(simulation, { bytes, method: method.name });
}
