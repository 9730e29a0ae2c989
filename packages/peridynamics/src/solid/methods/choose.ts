import { InputError, requireChoice, requireKnownKeys } from "@np/core";
import type { PeridynamicsOptions, SolidMethod } from "../api.js";
import { rungeKutta } from "./runge-kutta.js";
import type { Method } from "./scheme.js";
import { verlet } from "./verlet.js";

const PATH = ["method"];

function checkOrder(order: unknown = 4): 3 | 4 {
  if (order === 3 || order === 4) return order;
  throw new InputError(`is ${String(order)}; give 3 or 4`, [...PATH, "order"]);
}

/** Checks the `method` option. */
export function chooseMethod({ method = "verlet" }: PeridynamicsOptions): Method {
  const options = (typeof method === "string" ? { name: method } : method) as SolidMethod;
  const names = ["verlet", "runge-kutta"] as const;
  requireChoice(options.name, names, typeof method === "string" ? PATH : [...PATH, "name"]);
  const explicit = {
    inertia: true,
    allowUnstable: "allowUnstable" in options && options.allowUnstable === true,
  };
  switch (options.name) {
    case "runge-kutta": {
      requireKnownKeys(options, ["name", "order", "allowUnstable"], PATH);
      const order = checkOrder(options.order);
      return {
        ...explicit,
        vectors: order,
        create: (body, frequency) => rungeKutta(body, frequency, order),
      };
    }
    default:
      return { ...explicit, vectors: 0, create: verlet };
  }
}
