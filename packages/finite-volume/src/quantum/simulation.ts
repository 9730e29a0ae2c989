import { Stepper, Warnings } from "@np/core/stepping";
import type { QuantumDiffusion, QuantumDiffusionOptions } from "./api.js";
import { readQuantum } from "./problem.js";
import { QuantumScheme } from "./scheme.js";

/**
 * The quantum drift-diffusion equation, which by default is that of Derrida, Lebowitz, Speer and
 * Spohn. The implicit methods keep the mass, a positive density and a falling energy at any step.
 */
export function quantumDiffusion(options: QuantumDiffusionOptions): QuantumDiffusion {
  const warnings = new Warnings();
  const problem = readQuantum(options, warnings);
  const scheme = new QuantumScheme(problem, warnings);
  const { stableStep } = scheme;
  return Object.assign(new Stepper(scheme, warnings), { bytes: problem.bytes, stableStep });
}
