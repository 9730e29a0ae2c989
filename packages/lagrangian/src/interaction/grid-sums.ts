import { fastLength, realFft, type RealTransform } from "@np/core/fft";
import type { Box } from "@np/core/mesh";
import { lagrangeWeights, STENCIL } from "./smoothing.js";
import { selfTerm, type PairFunction } from "./table.js";

/** Weighted points in a plane. */
export interface Masses {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly weights: Float64Array;
}

/**
 * Pair sums of smooth terms in a box, in O(n) and an FFT: the masses are spread onto a grid,
 * convolved there, and the result is interpolated back.
 */
export class GridSums {
  private readonly shape: number[];
  private readonly origin: number[];
  private readonly transform: RealTransform;
  /** The spectra of the value, and of the slopes along x and y. */
  private readonly symbols: Float64Array[];
  private readonly grid: Float64Array;
  private readonly spectrum: Float64Array;
  private readonly product: Float64Array;
  /** For each point, the first node of its stencil, and its weights along x and then y. */
  private readonly corners: Int32Array;
  private readonly shares: Float64Array;

  constructor(
    value: PairFunction,
    slope: PairFunction,
    [min, max]: Box,
    private readonly spacing: number,
    count: number,
  ) {
    const cells = min.map((low, axis) => Math.ceil((max[axis] - low) / spacing) + STENCIL);
    // Centred, to keep the symmetries of the box.
    this.origin = min.map((low, axis) => (low + max[axis] - cells[axis] * spacing) / 2);
    const [width, height] = (this.shape = cells.map((n) => fastLength(2 * n + 1)));
    this.transform = realFft(this.shape);
    this.grid = new Float64Array(width * height);
    this.spectrum = new Float64Array(this.transform.spectrumLength);
    this.product = this.spectrum.slice();
    this.symbols = [0, 1, 2].map((part) => {
      this.grid.fill(0);
      for (let j = -cells[1]; j <= cells[1]; j++) {
        for (let i = -cells[0]; i <= cells[0]; i++) {
          const r = Math.sqrt(i * i + j * j);
          const term = part === 0 ? value : slope;
          const sample = r === 0 ? selfTerm(term) : term.of(r * spacing);
          const direction = part === 0 || r === 0 ? 1 : (part === 1 ? i : j) / r;
          this.grid[((j + height) % height) * width + ((i + width) % width)] = sample * direction;
        }
      }
      this.transform.forward(this.spectrum, this.grid);
      return this.spectrum.slice();
    });
    this.corners = new Int32Array(count);
    this.shares = new Float64Array(2 * STENCIL * count);
  }

  /** Writes the sums of the value and of the two slopes at each point. */
  sum(out: readonly Float64Array[], masses: Masses): void {
    const { grid, spectrum, product } = this;
    this.spread(masses);
    this.transform.forward(spectrum, grid);
    this.symbols.forEach((symbol, part) => {
      for (let k = 0; k < product.length; k += 2) {
        product[k] = spectrum[k] * symbol[k] - spectrum[k + 1] * symbol[k + 1];
        product[k + 1] = spectrum[k] * symbol[k + 1] + spectrum[k + 1] * symbol[k];
      }
      this.transform.inverse(grid, product);
      this.gather(out[part]);
    });
  }

  private spread({ x, y, weights }: Masses): void {
    const { grid, corners, shares, origin, spacing } = this;
    const [width] = this.shape;
    grid.fill(0);
    for (let p = 0, at = 0; p < corners.length; p++, at += 2 * STENCIL) {
      const s = (x[p] - origin[0]) / spacing;
      const t = (y[p] - origin[1]) / spacing;
      const i = Math.floor(s) + 1 - STENCIL / 2;
      const j = Math.floor(t) + 1 - STENCIL / 2;
      lagrangeWeights(shares, at, s - i);
      lagrangeWeights(shares, at + STENCIL, t - j);
      corners[p] = j * width + i;
      for (let b = 0, row = corners[p]; b < STENCIL; b++, row += width) {
        const weight = weights[p] * shares[at + STENCIL + b];
        for (let a = 0; a < STENCIL; a++) grid[row + a] += weight * shares[at + a];
      }
    }
  }

  private gather(out: Float64Array): void {
    const { grid, corners, shares } = this;
    const [width] = this.shape;
    for (let p = 0, at = 0; p < corners.length; p++, at += 2 * STENCIL) {
      let total = 0;
      for (let b = 0, row = corners[p]; b < STENCIL; b++, row += width) {
        let line = 0;
        for (let a = 0; a < STENCIL; a++) line += grid[row + a] * shares[at + a];
        total += line * shares[at + STENCIL + b];
      }
      out[p] = total;
    }
  }
}
