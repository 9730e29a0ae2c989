// The primal steps. The linear step's matrix is weighted to match, so any choice converges; these are
// the ones that took the fewest iterations over smooth data, Gaussians, blocks and shapes.
import type { TransportHistory } from "../api.js";
import type { Physics, Problem } from "../problem/api.js";
import { extent } from "../space/domain.js";
import { sum } from "../space/tables.js";
import { integral, placeOf, type Space } from "../space/space.js";

/** A step for each kind of unknown. */
export interface Steps {
  readonly density: number;
  readonly flux: number;
  readonly source: number;
  /** That of the barycenter; 0 for a distance. */
  readonly end: number;
  /** Whether a factor on all four falls as the iteration goes on. */
  readonly scheduled: boolean;
  /**
   * For each species, a constant that the iteration takes off the entropy per mass, β ln ρ. As mass
   * is conserved that leaves the paths alone, and it frees the iterates from the unit of density.
   */
  readonly entropyDatum: readonly number[];
}

/** Steps over their natural units: ρ for the flux, ρT²/ℓ² for the density, αρ for the source. */
const [FLUX_STEP, DENSITY_STEP, SOURCE_STEP] = [0.3, 0.6, 1];
/** The barycenter's step over that of the density, times the duration and the number of inputs. */
const END_STEP = 20;

/** The variance of the position under all densities together, as a measure of how far mass must go. */
function squaredSpread(space: Space, densities: readonly Float64Array[]): number {
  const { weights, domain } = space;
  return Math.max(
    placeOf(space, densities).variance,
    extent(domain) ** 2 / (12 * weights.length ** (2 / domain.cellDimension)),
  );
}

/** Reactions conserve only the total mass, and the source of a single species not even that. */
function entropyDatum({ alpha, beta }: Physics, typical: number): number[] {
  const shared = beta.length > 1 ? sum(beta) / beta.length : 0;
  return beta.map((own) => (alpha > 0 ? shared : own) * (Math.log(typical) + 1));
}

export function chooseSteps({ physics, settings, data }: Problem): Steps {
  const { space, inputs, targets = [] } = data;
  const { duration, alpha, mobility } = physics;
  const all = [...inputs, ...targets];
  const moment = (power: number): number =>
    sum(
      all.map((values) =>
        integral(
          space,
          values.map((value) => value ** power),
        ),
      ),
    );
  const typical = moment(2) / moment(1);
  const atEnd = targets.length ? 0 : 1 / duration;

  if (settings.stepRatio !== undefined || settings.linearStep === "sweep") {
    const flux = settings.stepRatio ?? typical;
    const source = flux / extent(space.domain) ** 2;
    const density = source * duration ** 2;
    // A step that is given asks for the paper's own iterates.
    const datum = settings.stepRatio ? physics.beta.map(() => 0) : entropyDatum(physics, typical);
    return { density, flux, source, end: atEnd * density, scheduled: false, entropyDatum: datum };
  }
  const density = (DENSITY_STEP * typical * duration ** 2) / squaredSpread(space, all);
  return {
    density,
    flux: FLUX_STEP * typical,
    source: SOURCE_STEP * alpha * (mobility === "constant" ? 1 : typical),
    end: (END_STEP * atEnd * density) / inputs.length,
    scheduled: true,
    entropyDatum: entropyDatum(physics, typical),
  };
}

/** Iterations that a coarse start is worth in {@link stepFactor}. */
export const WARM_ITERATIONS = 60;

/**
 * The factor on all steps in iteration n. Long steps move the bulk of the mass, and short ones settle the
 * thin tails. It falls to a limit, so the iteration keeps converging; cycling it would diverge.
 */
export function stepFactor(n: number): number {
  return 0.25 + 15 / (1 + n / 25) ** 2;
}

/** The iterations in which {@link rebalanced} acts. From then on the steps settle, as convergence needs. */
const [FIRST_BALANCED, LAST_BALANCED] = [60, 5000];

/**
 * A further factor, which creeps down while the continuity equations lag far behind the barycenter, and up
 * in the opposite case. The change is itself proportional to the steps, whose whole factor is `factor`.
 */
export function rebalanced(
  balance: number,
  factor: number,
  { change, residual }: TransportHistory,
): number {
  const last = change.length - 1;
  if (last < FIRST_BALANCED || last > LAST_BALANCED) return balance;
  if (residual[last] > 30 * change[last]) return Math.max(0.05, balance / 1.01);
  return change[last] > 10 * factor * residual[last] ? Math.min(400, balance * 1.01) : balance;
}
