import type { InternalEnergy } from "../../energy/api.js";
import type { Sheet } from "./sheet.js";

/**
 * Bounds for the explicit step: Theorem 3.10 of Cheng, Liu, Chen and Shen with its constants worked
 * out node by node. With K = ρP′ |∇x|²/(2 det) and S = 1/hx² + 1/hy², no wave on the grid raises the
 * energy if ε ≥ K, or else if S (K − ε)² ≤ K ρ₀/Δt.
 */
export class Stability {
  private readonly stiffness: Float64Array;
  private readonly sharpness: number;

  constructor(
    private readonly sheet: Sheet,
    private readonly internal: InternalEnergy,
    private readonly weighted: boolean,
  ) {
    this.stiffness = new Float64Array(sheet.size);
    this.sharpness = sheet.spacing.reduce((sum, h) => sum + 1 / h ** 2, 0);
  }

  /** Takes in the sheet as it is deformed now. */
  update(): void {
    const { density, determinant, gradient, shares } = this.sheet;
    const [xX, xY, yX, yY] = gradient;
    for (let node = 0; node < density.length; node++) {
      if (density[node] === 0 || shares[node] < 1) continue;
      const det = determinant[node];
      const mean = (xX[node] ** 2 + xY[node] ** 2 + yX[node] ** 2 + yY[node] ** 2) / 2;
      const stretch = mean + Math.sqrt(Math.max(0, mean * mean - det * det));
      this.stiffness[node] =
        (density[node] * this.internal.stiffness(density[node]) * stretch) / (2 * det);
    }
  }

  /** The least ε at which a step is stable. */
  leastEpsilon(dt: number): number {
    const { stiffness, sharpness } = this;
    const { initial } = this.sheet;
    let least = 0;
    for (let node = 0; node < stiffness.length; node++) {
      const K = stiffness[node];
      if (K === 0) continue;
      const needed = K - Math.sqrt((K * initial[node]) / (dt * sharpness));
      least = Math.max(least, this.weighted ? needed / initial[node] : needed);
    }
    return least;
  }

  /** The longest stable step if the regulariser's strength is `epsilon` + `viscosity`/Δt. */
  longestStep(epsilon: number, viscosity: number): number {
    const { stiffness, sharpness } = this;
    const { initial } = this.sheet;
    let longest = Infinity;
    for (let node = 0; node < stiffness.length; node++) {
      const weight = this.weighted ? initial[node] : 1;
      const excess = stiffness[node] - weight * epsilon;
      if (excess <= 0) continue;
      // The condition is a quadratic in √Δt.
      const b = Math.sqrt((stiffness[node] / excess) * (initial[node] / sharpness));
      const root = (b + Math.sqrt(b * b + 4 * weight * viscosity)) / 2;
      longest = Math.min(longest, (root * root) / excess);
    }
    return longest;
  }
}
