import { InputError, type OptionPath } from "@np/core";
import { dense, denseMultiply, pseudoinverse } from "@np/core/dense";
import type { Dimension } from "@np/core/mesh";
import { requireChoice, requireCount, requireKnownKeys } from "@np/core/options";
import type { Rule } from "@np/core/quadrature";
import { requireMemory } from "@np/core/wasm";
import type { BallRuleOptions, KernelOptions } from "../api.js";
import { forEachIndex } from "../domain/indices.js";
import { KERNEL_KEYS, readKernel, type Kernel } from "../problem/kernel.js";

/** The fewest points per radius that are chosen in 1D, 2D and 3D. */
export const USUAL_POINTS: readonly number[] = [5, 4, 4];

/** The points of a grid that lie in the ball, at ±(k − ½)δ/N on each axis. */
export class Ball {
  readonly step: number;
  /** Points along an axis, and in the whole grid. */
  readonly side: number;
  readonly size: number;
  /** For each point in the ball: its place in the grid, its offset, its distance and γ there. */
  readonly places: number[] = [];
  readonly offsets: number[] = [];
  readonly distances: number[] = [];
  readonly kernel: number[] = [];
  private readonly centred: boolean;

  constructor(
    private readonly of: Kernel,
    options: BallRuleOptions & { pointsPerRadius: number },
    private readonly path: OptionPath,
  ) {
    const { dimension, horizon, maxNorm } = of;
    const countPath = [...path, "pointsPerRadius"];
    const count = requireCount(options.pointsPerRadius, countPath);
    const rules = ["centred", "least-norm"];
    this.centred =
      requireChoice(options.weights ?? "centred", rules, [...path, "weights"]) === "centred";
    this.step = horizon / count;
    this.side = 2 * count;
    this.size = this.side ** dimension;
    const mend = "use fewer points, larger cells or a shorter horizon";
    requireMemory(1000 * this.size, `a ball of ${count} points per radius`, mend, countPath);
    let place = 0;
    forEachIndex(Array(dimension).fill(-count), Array(dimension).fill(count), (index) => {
      const z = index.map((k) => (k + 0.5) * this.step);
      const r = maxNorm ? Math.max(...z.map(Math.abs)) : Math.hypot(...z);
      if (r <= horizon) {
        this.places.push(place);
        this.offsets.push(...z);
        this.distances.push(r);
        this.kernel.push(of.factor * of.shape(r));
      }
      place++;
    });
  }

  /**
   * The weights nearest to their start for which Σ ω γ zᵢzⱼ = κ δᵢⱼ: ω₀ + Bᵀ(BBᵀ)⁺(r − Bω₀). With a
   * mask, only the marked points take part.
   */
  weights(mask?: Uint8Array): Float64Array {
    const { dimension, diffusivity } = this.of;
    const { offsets, kernel } = this;
    const start = this.centred ? this.step ** dimension : 0;
    const weights = Float64Array.from(kernel, (_, p) => (mask?.[p] === 0 ? 0 : start));
    const rows: Float64Array[] = [];
    const misses: number[] = [];
    for (let i = 0; i < dimension; i++) {
      for (let j = i; j < dimension; j++) {
        const row = weights.map((_, p) =>
          mask?.[p] === 0 ? 0 : kernel[p] * offsets[p * dimension + i] * offsets[p * dimension + j],
        );
        rows.push(row);
        misses.push(row.reduce((miss, b) => miss - b * start, i === j ? diffusivity : 0));
      }
    }
    const gram = dense(rows.length, rows.length);
    gram.value.set(
      rows.flatMap((a) => rows.map((b) => a.reduce((sum, x, p) => sum + x * b[p], 0))),
    );
    if (!mask && gram.value[0] === 0) {
      const reason = "leaves no point where the kernel is above zero; give more";
      throw new InputError(reason, [...this.path, "pointsPerRadius"]);
    }
    const multipliers = new Float64Array(rows.length);
    denseMultiply(multipliers, pseudoinverse(gram), Float64Array.from(misses));
    return weights.map((weight, p) =>
      rows.reduce((sum, row, k) => sum + multipliers[k] * row[p], weight),
    );
  }

  /** ω γ on the whole grid. */
  onGrid(weights: Float64Array): Float64Array {
    const grid = new Float64Array(this.size);
    this.places.forEach((place, p) => (grid[place] = weights[p] * this.kernel[p]));
    return grid;
  }
}

/**
 * The offsets z and weights ω with which the optimized method integrates over a ball. They make
 * Σ ω γ(z) zᵢzⱼ exact, and need not add up to the ball's measure.
 */
export function ballRule(
  options: KernelOptions & BallRuleOptions & { dimension: Dimension },
): Rule {
  requireKnownKeys(options, [...KERNEL_KEYS, "dimension", "pointsPerRadius", "weights"]);
  const { dimension, pointsPerRadius = USUAL_POINTS[dimension - 1], weights } = options;
  if (![1, 2, 3].includes(dimension)) throw new InputError("give 1, 2 or 3", ["dimension"]);
  const ball = new Ball(readKernel(options, dimension), { pointsPerRadius, weights }, []);
  return { dimension, points: Float64Array.from(ball.offsets), weights: ball.weights() };
}
