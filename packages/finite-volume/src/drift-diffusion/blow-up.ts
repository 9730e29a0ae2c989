import { extremes } from "@np/core/dense";
import { formatNumber } from "@np/core/options";
import { nodePoint } from "../grid/grid.js";
import { integral } from "../grid/mass.js";
import { isRipple, squaredWavenumbers } from "../stepping/instability.js";
import type { DriftProblem } from "./problem.js";

/**
 * A collapsing peak in 2D has the shape 8λ²/(λ² + r²)², so −h²Δ ln M at its top is 8h²/λ². At this
 * value its width λ is 1.4 cells.
 */
const COLLAPSED = 4;
/** A peak is near a wall within this share of the box. */
const NEAR = 0.25;

/** Whether the highest value of a density, its `peak`, is too narrow for the grid. */
export function isCollapsed(
  { grid, diffusivity, chemotaxis }: DriftProblem,
  density: Float64Array,
  attractant: Float64Array,
  peak: number,
): boolean {
  if (!chemotaxis || grid.dimension === 1) return false;
  const { sensitivity, production, decay, attractantDiffusivity } = chemotaxis;
  const curvature =
    (production * peak - decay * attractant[density.indexOf(peak)]) / attractantDiffusivity;
  return (sensitivity / diffusivity) * curvature * Math.max(...grid.spacing) ** 2 >= COLLAPSED;
}

/**
 * While a ripple grows on an almost uniform density, the mean of the rates at which attraction feeds
 * its fastest wave and diffusion drains it. Otherwise 0.
 */
export function clumpingRate(
  { grid, diffusivity, chemotaxis }: DriftProblem,
  { min, max }: { min: number; max: number },
): number {
  const mean = (min + max) / 2;
  if (!chemotaxis || !isRipple((max - min) / mean)) return 0;
  const { sensitivity, production, decay, attractantDiffusivity } = chemotaxis;
  let fastest = { growth: 0, rate: 0 };
  for (const k2 of squaredWavenumbers(grid)) {
    const gain = (k2 * sensitivity * production * mean) / (decay + attractantDiffusivity * k2);
    const loss = k2 * diffusivity;
    if (gain - loss > fastest.growth) fastest = { growth: gain - loss, rate: (gain + loss) / 2 };
  }
  return fastest.rate;
}

/** In 2D, a warning if the mass is enough to blow up where its peak starts. */
export function criticalMassWarning(problem: DriftProblem): string | undefined {
  const { grid, diffusivity, chemotaxis, initial } = problem;
  if (!chemotaxis || chemotaxis.sensitivity <= 0 || grid.dimension !== 2) return undefined;
  const { sensitivity, production, attractantDiffusivity } = chemotaxis;
  const walls = nodePoint([], grid, initial.indexOf(extremes(initial).max)).filter((x, axis) => {
    const share = (x - grid.box[0][axis]) / (grid.box[1][axis] - grid.box[0][axis]);
    return !grid.periodic[axis] && Math.min(share, 1 - share) < NEAR;
  }).length;
  const multiple = 8 / 2 ** walls;
  const critical =
    (multiple * Math.PI * diffusivity * attractantDiffusivity) / (sensitivity * production);
  const mass = integral(grid.volumes, initial);
  if (mass <= critical) return undefined;
  const where = ["", " near a wall", " near a corner"][walls];
  return (
    `the mass ${formatNumber(mass)} exceeds the critical ${formatNumber(critical)}${where} ` +
    `(${multiple}π in the model's units): the density may blow up, after which its peak depends on the grid`
  );
}
