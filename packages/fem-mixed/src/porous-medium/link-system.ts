import { SolveError } from "@np/core";

/** The share of the dropped fill that is put back on the diagonal. At 1, pivots can vanish. */
const COMPENSATION = 0.97;

/**
 * The symmetric system dᵢ xᵢ − Σⱼ cᵢⱼ xⱼ = bᵢ. Its size and pattern follow the support from step to
 * step, within room that is allocated once, which is why it is not one of core's solvers.
 *
 * It is solved by conjugate gradients with the modified incomplete factors (P − L) P⁻¹ (P − Lᵀ),
 * in Eisenstat's form, where an iteration is just the two sweeps. On a chain the factors are exact.
 */
export class LinkSystem {
  size = 0;
  /** Row i has the links `start[i]` up to `start[i + 1]`, all to later rows. */
  readonly start: Int32Array;
  readonly to: Int32Array;
  readonly conductance: Float64Array;
  readonly diagonal: Float64Array;
  private readonly pivot: Float64Array;
  private readonly inverse: Float64Array;
  private readonly direction: Float64Array;
  private readonly swept: Float64Array;
  private readonly image: Float64Array;

  constructor(rows: number, links: number) {
    this.start = new Int32Array(rows + 1);
    this.to = new Int32Array(links);
    this.conductance = new Float64Array(links);
    this.diagonal = new Float64Array(rows);
    this.pivot = new Float64Array(rows);
    this.inverse = new Float64Array(rows);
    this.direction = new Float64Array(rows);
    this.swept = new Float64Array(rows);
    this.image = new Float64Array(rows);
  }

  /** Solves until the preconditioned residual is `reduction` of the first. Overwrites `r`, which holds b. */
  solve(x: Float64Array, r: Float64Array, reduction: number): void {
    const { size, start, to, conductance, pivot, inverse, swept, image } = this;
    this.factor();
    let energy = 0;
    for (let i = 0; i < size; i++) {
      const value = (r[i] *= inverse[i]);
      for (let k = start[i]; k < start[i + 1]; k++) r[to[k]] += conductance[k] * value;
      energy += pivot[i] * value * value;
    }
    x.fill(0, 0, size);
    this.direction.fill(0, 0, size);
    const goal = reduction ** 2 * energy;
    for (let keep = 0, left = 200 + size; energy > goal; left--) {
      const curvature = this.sweep(r, keep);
      if (!(curvature > 0) || left === 0) {
        const residual = reduction * Math.sqrt(energy / goal);
        throw new SolveError("the linear system of a step cannot be solved", {
          residual,
          retryable: true,
        });
      }
      const step = energy / curvature;
      let next = 0;
      for (let i = 0; i < size; i++) {
        x[i] += step * swept[i];
        const value = (r[i] -= step * image[i]);
        next += pivot[i] * value * value;
      }
      keep = next / energy;
      energy = next;
    }
  }

  private factor(): void {
    const { size, start, to, conductance, diagonal, pivot, inverse } = this;
    pivot.set(diagonal.subarray(0, size));
    for (let i = 0; i < size; i++) {
      let sum = 0;
      let spread = 0;
      for (let k = start[i]; k < start[i + 1]; k++) {
        sum += conductance[k];
        spread += Math.abs(conductance[k]);
      }
      // Only negative conductances can bring a pivot this low.
      if (!(pivot[i] > 0.5 * spread && pivot[i] > 1e-14 * diagonal[i]))
        pivot[i] = Math.max(diagonal[i], spread);
      const reciprocal = (inverse[i] = 1 / pivot[i]);
      for (let k = start[i]; k < start[i + 1]; k++) {
        const c = conductance[k];
        pivot[to[k]] -= c * reciprocal * (c + COMPENSATION * (sum - c));
      }
    }
  }

  /**
   * Takes the next direction p, and forms swept = (P − Lᵀ)⁻¹ p and image = (P − L)⁻¹ A swept.
   * Returns p · image.
   */
  private sweep(r: Float64Array, keep: number): number {
    const { size, start, to, conductance, diagonal, pivot, inverse } = this;
    const { direction, swept, image } = this;
    for (let i = size - 1, k = start[size] - 1; i >= 0; i--) {
      const p = (direction[i] = pivot[i] * r[i] + keep * direction[i]);
      let sum = p;
      for (const first = start[i]; k >= first; k--) sum += conductance[k] * swept[to[k]];
      image[i] = p + (diagonal[i] - 2 * pivot[i]) * (swept[i] = sum * inverse[i]);
    }
    let curvature = 0;
    for (let i = 0, k = 0; i < size; i++) {
      const value = image[i] * inverse[i];
      for (const end = start[i + 1]; k < end; k++) image[to[k]] += conductance[k] * value;
      curvature += direction[i] * (image[i] = swept[i] + value);
    }
    return curvature;
  }
}
