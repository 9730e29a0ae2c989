import { InputError, SolveError } from "@np/core";
import { formatNumber } from "@np/core/options";
import { Stepper, Warnings } from "@np/core/stepping";
import type {
  DriftDiffusion,
  FokkerPlanckOptions,
  KellerSegelOptions,
  Monotonicity,
} from "./api.js";
import { criticalMassWarning } from "./blow-up.js";
import { sharpTest, simpleTest, uniformRate } from "./monotonicity.js";
import { readFokkerPlanck, readKellerSegel, type DriftProblem } from "./problem.js";
import { DriftScheme } from "./scheme.js";

/** Whether the attractant's own matrix is monotone, if there is one. */
function attractantIsMonotone({ grid, order, chemotaxis }: DriftProblem): boolean | undefined {
  if (!chemotaxis) return undefined;
  const rate = chemotaxis.decay / chemotaxis.attractantDiffusivity;
  return order === 2 || (grid.dimension < 3 && rate <= uniformRate(grid.spacing));
}

class DriftSimulation extends Stepper implements DriftDiffusion {
  constructor(
    private readonly problem: DriftProblem,
    private readonly drift: DriftScheme,
    warnings: Warnings,
  ) {
    super(drift, warnings);
  }

  get bytes(): number {
    return this.problem.bytes;
  }

  monotonicity(): Monotonicity {
    const { grid, order, diffusivity } = this.problem;
    const attractant = attractantIsMonotone(this.problem);
    const step = (rate: number): number => (rate > 0 ? 1 / (diffusivity * rate) : Infinity);
    if (order === 2 || grid.dimension === 3) {
      const shortestStep = order === 2 ? 0 : Infinity;
      return { shortestStep, shortestSimpleStep: shortestStep, attractant };
    }
    const equilibrium = this.drift.current();
    return {
      shortestStep: step(sharpTest(equilibrium, 0).rate),
      shortestSimpleStep: step(simpleTest(grid, equilibrium.values)),
      attractant,
    };
  }

  get stableStep(): number {
    return this.drift.stableStep();
  }
}

function startingWarnings(problem: DriftProblem): Warnings {
  const { grid, order, chemotaxis } = problem;
  const warnings = new Warnings();
  const critical = criticalMassWarning(problem);
  if (critical) warnings.add("critical", critical);
  if (order === 4 && grid.dimension === 3) {
    const found = "order 4 has no proof of positivity in 3D, so it is only monitored";
    warnings.add("monotonicity", `${found}; order 2 assures it`);
  } else if (chemotaxis && !chemotaxis.removeMean && !attractantIsMonotone(problem)) {
    const range = formatNumber(Math.sqrt(chemotaxis.attractantDiffusivity / chemotaxis.decay), 3);
    const found = `at order 4 the attractant, whose range is ${range}, may go negative on these cells`;
    warnings.add("attractant", `${found}; make them square and under 1.2 ranges, or use order 2`);
  }
  return warnings;
}

function simulate(problem: DriftProblem): DriftDiffusion {
  const warnings = startingWarnings(problem);
  try {
    return new DriftSimulation(problem, new DriftScheme(problem, warnings), warnings);
  } catch (error) {
    // An equilibrium that overflows from the start is the fault of the options.
    if (!(error instanceof SolveError)) throw error;
    throw new InputError(error.reason, [problem.chemotaxis ? "diffusivity" : "potential"]);
  }
}

/**
 * A density that diffuses and drifts down a potential. At order 2 it keeps its mass, stays
 * non-negative and loses free energy at any step, and exp(−V/D) is exactly steady.
 */
export function fokkerPlanck(options: FokkerPlanckOptions): DriftDiffusion {
  return simulate(readFokkerPlanck(options));
}

/**
 * Cells that diffuse and follow an attractant of their own making, with the guarantees of
 * {@link fokkerPlanck} up to blow-up and beyond.
 */
export function kellerSegel(options: KellerSegelOptions): DriftDiffusion {
  return simulate(readKellerSegel(options));
}
