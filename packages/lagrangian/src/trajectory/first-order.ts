import { formatNumber } from "@np/core/options";
import type { SmoothFunction } from "../energy/api.js";
import type { Flow } from "../flow/api.js";
import type { KernelSums } from "../interaction/line-sums.js";
import type { Rule } from "../line/api.js";
import { FRONT, type Line } from "../line/line.js";
import { EnergySum, frontHead, nearEnd, writePressures } from "../line/terms.js";
import { Forces } from "./forces.js";
import type { Parts } from "./split.js";

/** A spring that adds more than this share to the friction distorts slow motions. */
const NOTICEABLE_DRAG = 0.1;

/**
 * Backward Euler with a lagged mobility and convex splits, for point masses at the nodes (Duan,
 * Chen, Liu, Yue and Zhou 2021). Each step minimises a convex function, so the energy falls.
 */
export function firstOrderRule(
  flow: Flow,
  line: Line,
  [potential, interaction]: readonly Parts[],
  sums: (kernel: SmoothFunction) => KernelSums,
  merging: boolean,
): Rule {
  const { internal, speed } = flow.energy;
  const { x, old, nodeMass } = line;
  const forces =
    (potential.whole ?? interaction.whole) && new Forces(line, potential, interaction, sums);
  const [densities, resistance, weights] = [0, 0, 0].map(() => new Float64Array(line.count));
  const head = frontHead(flow);
  const mass = forces?.mass ?? 0;
  const typicalSpeed = speed?.(flow.scales.density) ?? 1;
  const unbounded = merging && interaction.whole && !Number.isFinite(interaction.whole.value(0));
  const doubt = merging ? "merging drops the energy of the closed cell" : undefined;

  return {
    order: 1,
    falling: unbounded
      ? undefined
      : { of: "energy", doubt: potential.doubt ?? interaction.doubt ?? doubt },
    prepare(dt, friction) {
      if (speed) line.nodeDensities(densities, old);
      for (let i = 0; i < line.count; i++) {
        resistance[i] = 1 / (speed ? dt * speed(densities[i]) : dt);
        friction[i] = nodeMass[i] * resistance[i];
      }
      if (!forces) return;
      forces.prepare(resistance);
      // A front has no mass, and its row is per unit of it.
      weights.set(nodeMass);
      for (const { node, role } of line.ends) if (role === FRONT) weights[node] = 1;
    },
    stress: (stress, stiffness) => writePressures(line, internal, 1, stress, stiffness),
    addForces({ residual, diagonal }) {
      if (!forces) return;
      forces.update();
      for (let i = 0; i < line.count; i++) {
        residual[i] += nodeMass[i] * forces.slope[i];
        diagonal[i] += nodeMass[i] * forces.curvature[i];
      }
    },
    frontRow(end) {
      const { node, inward } = end;
      const { width, density } = nearEnd(line, end, x);
      const push = head(density) / width;
      const stiffness = ((internal?.stiffness(density) ?? 0) / width + push) / width;
      return [
        resistance[node] * (x[node] - old[node]) + inward * push + (forces?.slope[node] ?? 0),
        resistance[node] + stiffness + (forces?.curvature[node] ?? 0),
        -stiffness,
      ];
    },
    coupling: () => forces?.coupling(weights),
    checkStep(dt) {
      // The spring of a kernel that is itself quadratic is no artifice.
      const own = Math.max(0, interaction.whole?.curvature(flow.scales.length) ?? 0);
      const added = (interaction.spring - Math.min(own, interaction.spring)) * mass;
      const needed = interaction.needed * mass + potential.needed;
      const drag = added * typicalSpeed * dt + Math.max(0, needed * typicalSpeed * dt - 0.5);
      if (drag <= NOTICEABLE_DRAG) return;
      const message = `at this step the convex split slows the motion by a factor of about ${formatNumber(1 + drag, 2)}; steady states are not affected, but for true times take a shorter step`;
      flow.warnings.add("drag", message);
    },
    // Error control cannot see a drag, since the slowed motion is just as smooth.
    longestStep: () => 0.25 / (typicalSpeed * (potential.needed + interaction.needed * mass)),
    density: () => ({ location: "point", values: line.nodeDensities(densities) }),
    energies() {
      const sum = new EnergySum().addInternal(line, internal);
      forces?.addEnergy(sum);
      return { energy: sum.energy, size: sum.size };
    },
  };
}
