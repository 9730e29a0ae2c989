import { InputError } from "@np/core";
import {
  refuseKeys,
  requireChoice,
  requireCount,
  requireFlag,
  requireMethod,
  requirePositive,
} from "@np/core/options";
import type { GranularSteadyMethod, GranularTransientMethod } from "./api.js";
import type { Grains } from "./material.js";

type Name = "transient" | "steady";
type Method = Omit<GranularTransientMethod, "name"> & Omit<GranularSteadyMethod, "name">;

const KEYS = {
  transient: ["stressRatio", "tolerance", "reuseJacobian"],
  steady: ["stressRatio", "tolerance", "maxIterations"],
};
const USUAL_TOLERANCE = { transient: 1e-7, steady: 1e-6 };

/** Checks the option `method` of one of the two solvers, and fills in its defaults. */
export function readMethod(
  given: Name | (Method & { name?: Name }) | undefined,
  name: Name,
  grains: Grains,
): Required<Method> {
  const method = requireMethod<Method & { name?: Name }>(given, KEYS, name);
  if (method.name !== name) {
    const mend = "granularFlow is the method transient, and steadyGranularFlow is steady";
    throw new InputError(`is ${method.name}; ${mend}`, ["method"]);
  }
  if (grains.local)
    refuseKeys(method, ["stressRatio"], "has no meaning in the local law; leave it out", [
      "method",
    ]);
  const { stressRatio = "point", tolerance = USUAL_TOLERANCE[name] } = method;
  if (requirePositive(tolerance, ["method", "tolerance"]) > 1e-3 || tolerance < 1e-12)
    throw new InputError(`is ${tolerance}; give 1e-12 to 1e-3`, ["method", "tolerance"]);
  return {
    stressRatio: requireChoice(stressRatio, ["point", "mean"], ["method", "stressRatio"]),
    tolerance,
    reuseJacobian: requireFlag(method.reuseJacobian ?? true, ["method", "reuseJacobian"]),
    maxIterations: requireCount(method.maxIterations ?? 400, ["method", "maxIterations"]),
  };
}
