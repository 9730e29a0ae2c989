import { mixedTransform, realFft, type Transform } from "@np/core/fft";
import type { GridShape } from "./grid.js";

/**
 * Functions of the 3, 5 or 7-point Laplacian of a grid, in O(n log n). Here −Δ is the outflow with
 * the conductances as weights, divided by the volumes.
 */
export class LaplacianSpectrum {
  /** The eigenvalue of −Δ for each mode. The first mode is the constant. */
  readonly eigenvalues: Float64Array;
  private readonly transform: Transform;
  private readonly modes: Float64Array;

  constructor({ shape, cells, spacing, periodic, centred }: GridShape) {
    const complex = periodic.every(Boolean);
    const walled = centred ? "dct2" : "dct1";
    const kinds = periodic.map((wraps) => (wraps ? "hartley" : walled));
    this.transform = complex ? realFft(shape) : mixedTransform(shape, kinds);
    let eigenvalues = new Float64Array(complex ? 2 : 1);
    shape.forEach((nodes, axis) => {
      const count = complex && axis === 0 ? (nodes >> 1) + 1 : nodes;
      const angle = Math.PI / (periodic[axis] ? cells[axis] : 2 * cells[axis]);
      const lower = eigenvalues;
      eigenvalues = new Float64Array(lower.length * count);
      for (let k = 0, at = 0; k < count; k++) {
        const own = ((2 * Math.sin(angle * k)) / spacing[axis]) ** 2;
        for (let i = 0; i < lower.length; i++) eigenvalues[at++] = lower[i] + own;
      }
    });
    this.eigenvalues = eigenvalues;
    this.modes = new Float64Array(eigenvalues.length);
  }

  /** Tabulates a function of the eigenvalue for {@link apply}, over `out` if it is given. */
  factors(
    of: (eigenvalue: number) => number,
    out: Float64Array = new Float64Array(this.modes.length),
  ): Float64Array {
    for (let k = 0; k < out.length; k++) out[k] = of(this.eigenvalues[k]);
    return out;
  }

  /** out = f(−Δ) values, for the `factors` of f. `out` may be `values`. */
  apply(out: Float64Array, factors: Float64Array, values: Float64Array): void {
    const { modes, transform } = this;
    transform.forward(modes, values);
    for (let k = 0; k < modes.length; k++) modes[k] *= factors[k];
    transform.inverse(out, modes);
  }
}
