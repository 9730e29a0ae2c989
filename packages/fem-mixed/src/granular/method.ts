import { InputError, requireChoice, requireKnownKeys, requirePositive } from "@np/core";
import type { GranularMethod } from "./api.js";
import type { Grains } from "./material.js";

/** The option `method` as an object. It may also be a bare name, which must be the solver's own. */
export function methodKeys<Method extends GranularMethod & { name?: string }>(
  given: string | Method | undefined,
  name: string,
  own: keyof Method & string,
): Partial<Method> {
  const method = (typeof given === "string" ? { name: given } : (given ?? {})) as Partial<Method>;
  requireKnownKeys(method, ["name", "stressRatio", "tolerance", own], ["method"]);
  if (method.name === undefined || method.name === name) return method;
  const mend = "granularFlow is the method transient, and steadyGranularFlow is steady";
  throw new InputError(`is ${method.name}; ${mend}`, ["method"]);
}

/** Checks the settings that both solvers have, and fills in their defaults. */
export function readMethod(
  method: GranularMethod,
  grains: Grains,
  usualTolerance: number,
): Required<GranularMethod> {
  const { stressRatio = "point", tolerance = usualTolerance } = method;
  requireChoice(stressRatio, ["point", "mean"], ["method", "stressRatio"]);
  if (grains.local && method.stressRatio) {
    const reason = "has no meaning in the local law; leave it out";
    throw new InputError(reason, ["method", "stressRatio"]);
  }
  if (requirePositive(tolerance, ["method", "tolerance"]) > 1e-3 || tolerance < 1e-12)
    throw new InputError(`is ${tolerance}; give 1e-12 to 1e-3`, ["method", "tolerance"]);
  return { stressRatio, tolerance };
}

/** Replaces each of the first `count` rows of a table by their mean. */
export function average(
  table: Float64Array,
  count: number,
  width: number = table.length / count,
): void {
  for (let column = 0; column < width; column++) {
    let sum = 0;
    for (let row = 0; row < count; row++) sum += table[row * width + column];
    for (let row = 0; row < count; row++) table[row * width + column] = sum / count;
  }
}
