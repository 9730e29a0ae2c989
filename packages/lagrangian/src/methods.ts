import { requireChoice, type Simulation } from "@np/core";
import { cellCount } from "@np/core/mesh";
import type { FlowDynamicOptions } from "./flow-dynamic/api.js";
import { flowDynamic } from "./flow-dynamic/index.js";
import type { Flow } from "./flow/api.js";
import { flowBytes } from "./flow/memory.js";
import type { MovingMeshOptions } from "./onsager/api.js";
import { movingMesh } from "./onsager/index.js";
import { trajectory, type TrajectoryOptions } from "./trajectory/index.js";
import type { VariationalOptions } from "./variational/api.js";
import { variational } from "./variational/index.js";

/** The options of each method, by its name. */
export interface MethodOptions {
  trajectory: TrajectoryOptions;
  "flow-dynamic": FlowDynamicOptions;
  variational: VariationalOptions;
  "moving-mesh": MovingMeshOptions;
}

/** A method: its name, or its name with options. */
export type Method = {
  [Name in keyof MethodOptions]: Name | ({ name: Name } & MethodOptions[Name]);
}[keyof MethodOptions];

/** Each checks its own options, whose errors have paths that start with `method`. */
const METHODS: {
  [Name in keyof MethodOptions]: (flow: Flow, options: MethodOptions[Name]) => Simulation;
} = {
  trajectory,
  "flow-dynamic": flowDynamic,
  variational,
  "moving-mesh": movingMesh,
};

/** The method for a flow that names none. */
export function defaultMethod(dimension: number, hasInteraction: boolean): keyof MethodOptions {
  if (dimension === 1) return "trajectory";
  return hasInteraction && dimension === 2 ? "flow-dynamic" : "variational";
}

/** Sets a method to work on a flow. */
export function startMethod(flow: Flow, method?: Method): Simulation {
  const chosen: unknown = method ?? defaultMethod(flow.dimension, !!flow.energy.interaction);
  const { name, ...options } = (typeof chosen === "object" ? chosen : { name: chosen }) as {
    name: unknown;
  };
  const methods = METHODS as Record<string, (flow: Flow, options: object) => Simulation>;
  const simulation = methods[requireChoice(name, Object.keys(methods), ["method"])](flow, options);
  const bytes = flowBytes(flow.dimension, cellCount(simulation.snapshot([]).mesh));
  return Object.assign(simulation, { bytes });
}
