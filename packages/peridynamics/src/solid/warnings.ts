import type { Point } from "@np/core/mesh";
import { formatNumber, formatPoint } from "@np/core/options";
import { pointSize } from "@np/core/points";
import type { Ranks } from "@np/core/ranks";
import type { PeridynamicsOptions } from "./api.js";
import type { Body } from "./body.js";
import { typicalSpacing } from "./bonds/build.js";

/** The place of the body's first point among some that passes a test. */
function firstWhere(
  ranks: Ranks,
  points: Int32Array,
  test: (point: number, k: number) => boolean,
): Point | undefined {
  const first = points.reduce(
    (least, point, k) => (point < least && test(point, k) ? point : least),
    Infinity,
  );
  return ranks.firstPlace(first < Infinity ? first : -1);
}

/** Options that were given, and change nothing. */
export function idleWarnings(
  { material, noFail = [] }: PeridynamicsOptions,
  { rules, ranks }: Body,
): string[] {
  const { phases, halo } = rules;
  const warnings: string[] = [];
  if (noFail.length && !phases.breakable)
    warnings.push(
      "noFail has no effect, since no bond can break; give a criticalStretch or a fractureEnergy",
    );
  const isUsual = (phase: number): boolean => phases.material(phase) === phases.materials[0];
  if (material && !ranks.max(+phases.of.subarray(0, halo.own).some(isUsual)))
    warnings.push("material has no effect, since materials covers every point; leave it out");
  return warnings;
}

/** What is doubtful about a body as it starts. */
export function startingWarnings({ rules, constraints, velocity, mass, ranks }: Body): string[] {
  const { domain, section, phases } = rules;
  const warnings: string[] = [];
  const spacing = typicalSpacing(domain);
  const spacings = section.horizon / spacing;
  if (spacings < 1.999 || spacings > 6.1) {
    const effect = spacings < 2 ? "cracks will follow the grid" : "it costs time for little gain";
    warnings.push(`the horizon is ${formatNumber(spacings, 3)} spacings, so ${effect}; 3 is usual`);
  }
  const largest = ranks.max(domain.volumes.reduce((a, b) => Math.max(a, b)));
  const coarsest = section.horizon / pointSize(domain.dimension, largest);
  if (spacings >= 1.999 && coarsest < 1.5) {
    const place = formatPoint(ranks.firstPlace(domain.volumes.indexOf(largest)) ?? []);
    warnings.push(
      `the horizon is only ${formatNumber(coarsest, 3)} spacings at ${place}, where the points are ` +
        "too coarse to act as a solid; refine them, or widen the horizon",
    );
  }
  const [min, max] = ranks.bounds();
  if (section.horizon > 0.2 * (Math.max(...max.map((high, axis) => high - min[axis])) + spacing)) {
    warnings.push(
      "the horizon is over a fifth of the body, which will not act like a classical solid; refine it",
    );
  }
  const highest = domain.dimension === 3 || section.planeStrain ? 0.49 : 0.5;
  const extreme = phases.materials.find(
    ({ poissonRatio }) => poissonRatio < -0.5 || poissonRatio > highest,
  );
  if (extreme) {
    warnings.push(
      `a Poisson ratio of ${extreme.poissonRatio} makes the body too stiff near its surfaces; ` +
        `stay between -0.5 and ${highest}, or check the stiffness on a finer body`,
    );
  }
  const jolted = firstWhere(ranks, constraints.points, (point, k) => {
    const phase = phases.of[point];
    const { bond, dilatation } = phases.moduli(phase);
    const waveSpeed = Math.sqrt((3 * bond + dilatation) / phases.material(phase).density);
    const strain = Math.abs(velocity[constraints.indices[k]]) / waveSpeed;
    return mass[point] > 0 && phases.criticalStretch(phase, phase) < 3 * strain;
  });
  if (jolted) {
    warnings.push(
      `the velocity at ${formatPoint(jolted)} alone strains ` +
        "the body by over a third of the critical stretch; ramp it up, or add a noFail region",
    );
  }
  return warnings;
}

/** Returns a test, for after bonds have broken, of whether any was at a constrained point. */
export function gripWatch({ bonds, constraints, layout, ranks }: Body): () => string | undefined {
  const lost = (point: number): number => bonds.store.lost[layout.slotOf[point]];
  const atStart = constraints.points.map(lost);
  return () => {
    const torn = firstWhere(ranks, constraints.points, (point, k) => lost(point) > atStart[k]);
    if (!torn) return undefined;
    return `bonds broke at the constrained point ${formatPoint(torn)}; if the grip should hold, add a noFail region`;
  };
}
