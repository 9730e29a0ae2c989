import { requireMethod, requireTolerance } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import type {
  MollifiedMethod,
  NonlocalDiffusionOptions,
  NonlocalMethod,
  OptimizedMethod,
} from "../api.js";
import type { PairQuadrature } from "../assembly/api.js";
import type { Interior } from "../domain/interior.js";
import { MOLLIFIED_KEYS, mollifiedQuadrature } from "../mollified/quadrature.js";
import { OPTIMIZED_KEYS, optimizedQuadrature } from "../optimized/quadrature.js";
import type { Kernel } from "./kernel.js";

const SHARED_KEYS = ["operator", "tolerance"];
const KEYS = {
  mollified: [...SHARED_KEYS, ...MOLLIFIED_KEYS],
  optimized: [...SHARED_KEYS, ...OPTIMIZED_KEYS],
};

/** Checks the `method` option. */
export function readMethod(
  options: NonlocalDiffusionOptions,
  kernel: Kernel,
  interior: Interior,
  warnings: Warnings,
): { quadrature: PairQuadrature; operator: NonlocalMethod["operator"]; tolerance: number } {
  const usual = options.kernel === "rational" || kernel.maxNorm ? "optimized" : "mollified";
  const method = requireMethod<MollifiedMethod | OptimizedMethod>(options.method, KEYS, usual);
  const { operator } = method;
  const tolerance = requireTolerance(method.tolerance ?? 1e-12, ["method", "tolerance"]);
  const quadrature =
    method.name === "mollified"
      ? mollifiedQuadrature(method, kernel, interior, warnings)
      : optimizedQuadrature(method, kernel, interior, warnings);
  return { quadrature, operator, tolerance };
}
