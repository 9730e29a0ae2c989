import { InputError } from "@np/core";
import { requireCount, requireFlag, requireMethod, requireTolerance } from "@np/core/options";
import type { PeridynamicsOptions, SolidMethod } from "../api.js";
import { MultiTimeStep } from "./multi-time-step.js";
import { rungeKutta } from "./runge-kutta.js";
import type { Method } from "./scheme.js";
import { Static } from "./static.js";
import { verlet } from "./verlet.js";

const PATH = ["method"];
/** More than this are a slip, and a step cannot be interrupted. */
const MAX_SUBSTEPS = 1000;

const KEYS = {
  verlet: ["allowUnstable"],
  "runge-kutta": ["order", "allowUnstable"],
  "multi-time-step": ["order", "substeps", "fine", "follow", "allowUnstable"],
  static: ["tolerance", "maxIterations"],
};

function checkOrder(order: unknown = 4): 3 | 4 {
  if (order === 3 || order === 4) return order;
  throw new InputError(`is ${String(order)}; give 3 or 4`, [...PATH, "order"]);
}

/** Checks the `method` option. */
export function chooseMethod({ method, initial, domain }: PeridynamicsOptions): Method {
  const options = requireMethod<SolidMethod>(method, KEYS, "verlet");
  if (domain?.part && options.name !== "verlet" && options.name !== "runge-kutta") {
    const reason = `${options.name} cannot be split over ranks; use verlet or runge-kutta, or one process`;
    throw new InputError(reason, PATH);
  }
  const explicit = {
    inertia: true,
    allowUnstable: "allowUnstable" in options && options.allowUnstable === true,
  };
  switch (options.name) {
    case "verlet":
      return { ...explicit, vectors: 0, create: verlet };
    case "runge-kutta": {
      const order = checkOrder(options.order);
      return {
        ...explicit,
        order,
        vectors: order,
        create: (body, frequency) => rungeKutta(body, frequency, order),
      };
    }
    case "multi-time-step": {
      const { fine } = options;
      const follow = requireFlag(options.follow ?? fine === undefined, [...PATH, "follow"]);
      if (!follow && fine === undefined && options.substeps !== undefined) {
        const reason =
          "has no effect, since no point is fine; give a fine region, or let it follow";
        throw new InputError(reason, [...PATH, "substeps"]);
      }
      const order = checkOrder(options.order);
      const substeps = requireCount(options.substeps ?? 2, [...PATH, "substeps"]);
      if (substeps > MAX_SUBSTEPS) {
        const reason = `is ${substeps}, and the limit is ${MAX_SUBSTEPS}; shorten the step instead`;
        throw new InputError(reason, [...PATH, "substeps"]);
      }
      const checked = { order, substeps, fine, follow };
      return {
        ...explicit,
        multirate: checked,
        vectors: order + 6,
        create: (body, frequency, warn) => new MultiTimeStep(body, frequency, checked, warn),
      };
    }
    case "static": {
      if (initial?.velocity !== undefined)
        throw new InputError("has no effect in statics; leave it out", ["initial", "velocity"]);
      const tolerance = requireTolerance(options.tolerance ?? 1e-6, [...PATH, "tolerance"]);
      const maxIterations = requireCount(options.maxIterations ?? 20_000, [
        ...PATH,
        "maxIterations",
      ]);
      return {
        inertia: false,
        allowUnstable: false,
        vectors: 9,
        create: (body) => new Static(body, tolerance, maxIterations),
      };
    }
  }
}
