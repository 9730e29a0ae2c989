import type { Operator } from "@np/core/dense";
import type { SmoothFunction } from "../energy/api.js";
import type { KernelSums } from "../interaction/line-sums.js";
import type { Pairs } from "../interaction/prefix.js";
import type { RankOne } from "../line/api.js";
import type { Line } from "../line/line.js";
import type { EnergySum } from "../line/terms.js";
import type { Parts } from "./split.js";

/** The share of the friction that may stand in for a spring, and still leave the step convex. */
const FRICTION_SHARE = 0.5;

/** The slope of V + W∗ρ at each node, with point masses and convex splits. */
export class Forces {
  readonly mass: number;
  /** At the present positions, and its derivative by the node's own. */
  readonly slope: Float64Array;
  readonly curvature: Float64Array;
  private readonly lagged: Float64Array;
  private readonly drag: Float64Array;
  private readonly work: Float64Array;
  private readonly moved: Float64Array;
  /** Curvature of the spring between all pairs, in this step. */
  private spring = 0;

  constructor(
    private readonly line: Line,
    private readonly potential: Parts,
    private readonly interaction: Parts,
    private readonly sums: (kernel: SmoothFunction) => KernelSums,
  ) {
    const zeros = (): Float64Array => new Float64Array(line.count);
    [this.slope, this.curvature, this.lagged] = [zeros(), zeros(), zeros()];
    [this.drag, this.work, this.moved] = [zeros(), zeros(), zeros()];
    this.mass = line.nodeMass.reduce((sum, mass) => sum + mass, 0);
  }

  /** @param resistance Each node's friction per mass, 1/(τ f(ρ)/ρ). */
  prepare(resistance: Float64Array): void {
    const { potential, interaction, lagged, drag } = this;
    const { old, count } = this.line;
    if (interaction.explicit) this.sums(interaction.explicit).slope(lagged, this.pairs(old));
    else lagged.fill(0);
    const share = potential.needed && interaction.needed ? FRICTION_SHARE / 2 : FRICTION_SHARE;
    let least = Infinity;
    for (let i = 0; i < count; i++) {
      if (potential.explicit) lagged[i] += potential.explicit.slope(old[i]);
      drag[i] = Math.max(0, potential.needed - share * resistance[i]);
      if (resistance[i] < least) least = resistance[i];
    }
    this.spring =
      interaction.spring + Math.max(0, interaction.needed - (share * least) / this.mass);
  }

  /** Works out `slope` and `curvature`. */
  update(): void {
    const { slope, curvature, lagged, drag, spring } = this;
    const { x, old, nodeMass, count } = this.line;
    const [well, kernel] = [this.potential.implicit, this.interaction.implicit];
    if (kernel) {
      this.sums(kernel).slope(slope, this.pairs(x));
      this.sums(kernel).curvature(curvature, this.pairs(x));
    }
    let momentum = 0;
    for (let i = 0; spring && i < count; i++) momentum += nodeMass[i] * (x[i] - old[i]);
    for (let i = 0; i < count; i++) {
      const stiffness = drag[i] + spring * this.mass;
      slope[i] =
        (kernel ? slope[i] : 0) + lagged[i] + stiffness * (x[i] - old[i]) - spring * momentum;
      curvature[i] = (kernel ? curvature[i] : 0) + stiffness;
      if (!well) continue;
      slope[i] += well.slope(x[i]);
      curvature[i] += well.curvature(x[i]);
    }
  }

  /** The derivative of `weights` times the slope, by the positions of the other nodes. */
  coupling(weights: Float64Array): Operator | RankOne | undefined {
    const { spring, work, moved } = this;
    const { x, nodeMass, count } = this.line;
    const kernel = this.interaction.implicit;
    if (!kernel) {
      for (let i = 0; spring && i < count; i++) work[i] = -spring * weights[i];
      return spring ? { column: work, row: nodeMass } : undefined;
    }
    return (out, change) => {
      let momentum = 0;
      for (let i = 0; i < count; i++) momentum += moved[i] = nodeMass[i] * change[i];
      this.sums(kernel).curvature(out, this.pairs(x, moved));
      for (let i = 0; i < count; i++) out[i] = -weights[i] * (out[i] + spring * momentum);
    };
  }

  /** Adds Σ w V and ½ Σ Σ w w W. */
  addEnergy(sum: EnergySum): void {
    const { x, nodeMass, count } = this.line;
    const [well, kernel] = [this.potential.whole, this.interaction.whole];
    for (let i = 0; well && i < count; i++) sum.add(nodeMass[i] * well.value(x[i]));
    if (!kernel) return;
    this.sums(kernel).value(this.work, this.pairs(x));
    for (let i = 0; i < count; i++) sum.add((nodeMass[i] * this.work[i]) / 2);
  }

  private pairs(x: Float64Array, weights = this.line.nodeMass): Pairs {
    const points = x.subarray(0, this.line.count);
    return { targets: points, sources: points, weights: weights.subarray(0, points.length) };
  }
}
