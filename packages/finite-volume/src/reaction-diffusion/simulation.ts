import { Stepper } from "@np/core/stepping";
import type { ConservedTotal, ReactionDiffusion, ReactionDiffusionOptions } from "./api.js";
import { readProblem, type Problem } from "./problem.js";
import { StrangScheme } from "./scheme.js";

class Run extends Stepper implements ReactionDiffusion {
  readonly conserved: readonly ConservedTotal[];
  readonly bytes: number;

  constructor(
    private readonly strang: StrangScheme,
    { warnings, bytes }: Problem,
  ) {
    super(strang, warnings);
    this.conserved = strang.conserved;
    this.bytes = bytes;
  }

  override step(dt: number, tolerance?: number): void {
    super.step(dt, tolerance);
    if (tolerance === undefined) this.strang.judgeStep(this.time);
  }
}

/**
 * Species that react by mass action and diffuse, or only react if there is no domain. At any step
 * the concentrations stay positive and the conserved totals exact. If all reactions are reversible
 * and in detailed balance, the free energy falls.
 *
 * The method is that of C. Liu, C. Wang and Y. Wang, SIAM J. Sci. Comput. 44 (2022) A2276.
 */
export function reactionDiffusion(options: ReactionDiffusionOptions): ReactionDiffusion {
  const problem = readProblem(options);
  return new Run(new StrangScheme(problem), problem);
}
