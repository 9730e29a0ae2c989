import { mixedTransform, type ModalTransform, type ModePair } from "@np/core/fft";
import type { GridShape } from "./grid.js";

/** The modes along one axis: their eigenvalues times h², and how they mix the transform's own. */
interface AxisModes {
  readonly eigenvalues: Float64Array;
  readonly pairs: readonly ModePair[];
}

/** Mode k of the 3-point stencil turns by `angle` k from node to node. */
function threePointModes(nodes: number, angle: number): AxisModes {
  const eigenvalue = (_: unknown, k: number): number => (2 * Math.sin((angle * k) / 2)) ** 2;
  return { eigenvalues: Float64Array.from({ length: nodes }, eigenvalue), pairs: [] };
}

/**
 * Quadratic elements treat ends and midpoints differently, which couples each wave with its product
 * with (−1)ʲ. The sum p and the difference q of the two are its amplitudes on ends and on midpoints,
 * and on (p, √2 q) the operator is [3 + c², −2√2 c; −2√2 c, 2], with c the cosine of its angle.
 */
function quadraticModes(nodes: number, angle: number, periodic: boolean): AxisModes {
  // Between walls the middle mode vanishes on the midpoints, and has no partner.
  const eigenvalues = new Float64Array(nodes).fill(3);
  const pairs = Array.from({ length: nodes >> 1 }, (_, k): ModePair => {
    const partner = periodic ? k + nodes / 2 : nodes - 1 - k;
    const c = Math.cos(angle * k);
    const [half, determinant] = [(5 + c * c) / 2, 6 * Math.sin(angle * k) ** 2];
    eigenvalues[partner] = half + Math.sqrt(half * half - determinant);
    eigenvalues[k] = determinant / eigenvalues[partner];
    const turn = Math.atan2(3 + c * c - eigenvalues[k], 2 * Math.SQRT2 * c);
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    const [a, b] = [Math.SQRT2 * sin, Math.SQRT2 * cos];
    return { modes: [k, partner], matrix: [cos + a, cos - a, sin - b, sin + b] };
  });
  return { eigenvalues, pairs };
}

/** Options of {@link LaplacianSpectrum}. */
export interface SpectrumOptions {
  /** 4 is the Laplacian of quadratic Gauss–Lobatto elements, two cells wide. @defaultValue 2 */
  order?: 2 | 4;
  /** @defaultValue 1 */
  threads?: number;
}

/**
 * Functions of the Laplacian of a grid, in O(n log n). At order 2, −Δ is the outflow with the
 * conductances as weights, divided by the volumes.
 */
export class LaplacianSpectrum {
  /** The eigenvalue of −Δ for each mode. The first mode is the constant. */
  readonly eigenvalues: Float64Array;
  private readonly transform: ModalTransform;

  constructor(grid: GridShape, { order = 2, threads }: SpectrumOptions = {}) {
    const { shape, cells, spacing, periodic, centred } = grid;
    let eigenvalues = new Float64Array(1);
    const pairs = shape.map((nodes, axis) => {
      const angle = ((periodic[axis] ? 2 : 1) * Math.PI) / cells[axis];
      const modes =
        order === 2 ? threePointModes(nodes, angle) : quadraticModes(nodes, angle, periodic[axis]);
      const lower = eigenvalues;
      eigenvalues = new Float64Array(lower.length * nodes);
      for (let k = 0, at = 0; k < nodes; k++) {
        const own = modes.eigenvalues[k] / spacing[axis] ** 2;
        for (let i = 0; i < lower.length; i++) eigenvalues[at++] = lower[i] + own;
      }
      return modes.pairs;
    });
    this.eigenvalues = eigenvalues;
    const walled = centred ? "dct2" : "dct1";
    const kinds = periodic.map((wraps) => (wraps ? "hartley" : walled));
    // Beyond 1D an axis is short enough for the quicker transform to keep about 13 digits.
    this.transform = mixedTransform(shape, kinds, { pairs, rough: shape.length > 1, threads });
  }

  /** Tabulates a function of the eigenvalue for {@link apply}, over `out` if it is given. */
  factors(
    of: (eigenvalue: number) => number,
    out: Float64Array = new Float64Array(this.eigenvalues.length),
  ): Float64Array {
    for (let k = 0; k < out.length; k++) out[k] = of(this.eigenvalues[k]);
    return out;
  }

  /** out = f(−Δ) values, for the `factors` of f. `out` may be `values`. */
  apply(out: Float64Array, factors: Float64Array, values: Float64Array): void {
    this.transform.filter(out, factors, values);
  }
}
