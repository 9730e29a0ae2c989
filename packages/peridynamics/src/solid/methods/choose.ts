import {
  InputError,
  requireChoice,
  requireCount,
  requireKnownKeys,
  requirePositive,
} from "@np/core";
import type { PeridynamicsOptions, SolidMethod } from "../api.js";
import { MultiTimeStep } from "./multi-time-step.js";
import { rungeKutta } from "./runge-kutta.js";
import type { Method } from "./scheme.js";
import { Static } from "./static.js";
import { verlet } from "./verlet.js";

const PATH = ["method"];

function checkOrder(order: unknown = 4): 3 | 4 {
  if (order === 3 || order === 4) return order;
  throw new InputError(`is ${String(order)}; give 3 or 4`, [...PATH, "order"]);
}

/** Checks the `method` option. */
export function chooseMethod({ method = "verlet", initial }: PeridynamicsOptions): Method {
  const options = (typeof method === "string" ? { name: method } : method) as SolidMethod;
  const names = ["verlet", "runge-kutta", "multi-time-step", "static"] as const;
  requireChoice(options.name, names, typeof method === "string" ? PATH : [...PATH, "name"]);
  const explicit = {
    inertia: true,
    allowUnstable: "allowUnstable" in options && options.allowUnstable === true,
  };
  switch (options.name) {
    case "verlet":
      requireKnownKeys(options, ["name", "allowUnstable"], PATH);
      return { ...explicit, vectors: 0, create: verlet };
    case "runge-kutta": {
      requireKnownKeys(options, ["name", "order", "allowUnstable"], PATH);
      const order = checkOrder(options.order);
      return {
        ...explicit,
        order,
        vectors: order,
        create: (body, frequency) => rungeKutta(body, frequency, order),
      };
    }
    case "multi-time-step": {
      requireKnownKeys(
        options,
        ["name", "order", "substeps", "fine", "follow", "allowUnstable"],
        PATH,
      );
      const { fine, follow = fine === undefined } = options;
      const order = checkOrder(options.order);
      const substeps = requireCount(options.substeps ?? 2, [...PATH, "substeps"]);
      const checked = { order, substeps, fine, follow };
      return {
        ...explicit,
        multirate: checked,
        vectors: order + 6,
        create: (body, frequency, warn) => new MultiTimeStep(body, frequency, checked, warn),
      };
    }
    case "static": {
      requireKnownKeys(options, ["name", "tolerance", "maxIterations"], PATH);
      if (initial?.velocity !== undefined)
        throw new InputError("has no effect in statics; leave it out", ["initial", "velocity"]);
      const tolerance = requirePositive(options.tolerance ?? 1e-6, [...PATH, "tolerance"]);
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
