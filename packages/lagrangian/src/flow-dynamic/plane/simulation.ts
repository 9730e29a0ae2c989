import type { Simulation } from "@np/core";
import { Stepper } from "@np/core/stepping";
import { refuseTerms } from "../../energy/refusals.js";
import type { Flow } from "../../flow/api.js";
import type { FlowDynamicMethod } from "../api.js";
import { PlaneScheme } from "./scheme.js";
import { readSettings } from "./settings.js";
import { Sheet } from "./sheet.js";

/** The method `flow-dynamic` on a rectangle. */
export function planeFlowDynamic(flow: Flow, options: FlowDynamicMethod): Simulation {
  refuseTerms(flow.energy, ["speed"], "flow-dynamic in 2D", "the method variational");
  const sheet = new Sheet(flow);
  const scheme = new PlaneScheme(flow, sheet, readSettings(flow, sheet, options));
  return new Stepper(scheme, flow.warnings);
}
