import type { Simulation } from "@np/core";
import { Stepper } from "@np/core/stepping";
import type { MaxwellStefanOptions } from "./api.js";
import { readProblem } from "./problem.js";
import { MaxwellStefanScheme } from "./scheme.js";

/**
 * Diffusion in an ideal mixture, from the diffusivities of its pairs. At any step the fractions stay
 * positive and sum to one. Unless a region is held, each mass is kept and the mixing energy falls.
 *
 * The method is that of X. Huo, H. Liu, A. E. Tzavaras and S. Wang, SIAM J. Numer. Anal. (2021),
 * doi:10.1137/20M1338666.
 */
export function maxwellStefan(options: MaxwellStefanOptions): Simulation {
  const problem = readProblem(options);
  const stepper = new Stepper(new MaxwellStefanScheme(problem), problem.warnings);
  return Object.assign(stepper, { bytes: problem.bytes });
}
