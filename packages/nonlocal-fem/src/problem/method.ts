import { InputError, requireChoice, requireKnownKeys, requirePositive } from "@np/core";
import type { Warnings } from "@np/core/stepping";
import type { NonlocalOptions, SolverOptions } from "../api.js";
import type { PairQuadrature } from "../assembly/api.js";
import type { Interior } from "../domain/interior.js";
import { MOLLIFIED_KEYS, mollifiedQuadrature } from "../mollified/quadrature.js";
import { OPTIMIZED_KEYS, optimizedQuadrature } from "../optimized/quadrature.js";
import type { Kernel } from "./kernel.js";

const SHARED_KEYS = ["name", "operator", "tolerance"] as const;

/** Checks the `method` option. */
export function readMethod(
  options: NonlocalOptions,
  kernel: Kernel,
  interior: Interior,
  warnings: Warnings,
): { quadrature: PairQuadrature; operator: SolverOptions["operator"]; tolerance: number } {
  const usual = options.kernel === "rational" || kernel.maxNorm ? "optimized" : "mollified";
  const given = options.method ?? usual;
  const method = typeof given === "object" ? given : { name: given };
  const path = typeof given === "object" ? ["method", "name"] : ["method"];
  const name = requireChoice(method.name, ["mollified", "optimized"], path);
  const own = name === "mollified" ? MOLLIFIED_KEYS : OPTIMIZED_KEYS;
  requireKnownKeys<Record<string, unknown>>({ ...method }, [...SHARED_KEYS, ...own], ["method"]);
  const { operator, tolerance = 1e-12 } = method as SolverOptions;
  if (requirePositive(tolerance, ["method", "tolerance"]) >= 1) {
    throw new InputError("is relative; give a number well below 1", ["method", "tolerance"]);
  }
  const quadrature =
    name === "mollified"
      ? mollifiedQuadrature({ ...method, name }, kernel, interior, warnings)
      : optimizedQuadrature({ ...method, name }, kernel, interior, warnings);
  return { quadrature, operator, tolerance };
}
