// On a uniform grid an entry depends only on the kinds of its two nodes (corner, middle of an edge
// along x, …) and on their offset. So A is a small matrix of convolutions, applied by FFT.
import { fastLength, realFft } from "@np/core/fft";
import type { PairQuadrature } from "../assembly/api.js";
import type { Body } from "../domain/body.js";
import { product } from "../domain/indices.js";
import type { Grid } from "../domain/grid.js";
import type { NonlocalOperator } from "./api.js";
import { boxesInReach, Patch } from "./patch.js";
import { thinLayerCorrection } from "./thin-layer.js";

/** The periodic array in which the convolutions are taken. */
export interface Window {
  readonly grid: Grid;
  readonly spacing: readonly number[];
  /** The lowest and highest place of a free node along each axis, in half boxes. */
  readonly low: readonly number[];
  readonly high: readonly number[];
  /** The box at which the array starts, and its lengths. */
  readonly first: readonly number[];
  readonly lengths: readonly number[];
  /** The kinds of node, each as a bit for every axis along which it lies half-way. */
  readonly kinds: readonly number[];
  /** The memory of the operator. */
  readonly bytes: number;
}

function kindAt(steps: ArrayLike<number>, node: number, dimension: number): number {
  let kind = 0;
  for (let a = 0; a < dimension; a++) kind |= (steps[node * dimension + a] & 1) << a;
  return kind;
}

/** Lays out an array that holds all that the free nodes reach, so that nothing wraps round. */
export function findWindow(
  free: Int32Array,
  grid: Grid,
  spacing: readonly number[],
  reach: number,
): Window {
  const dimension = spacing.length;
  const [low, high] = [spacing.map(() => Infinity), spacing.map(() => 0)];
  for (let k = 0; k < free.length; k++) {
    for (let a = 0; a < dimension; a++) {
      low[a] = Math.min(low[a], grid.steps[free[k] * dimension + a]);
      high[a] = Math.max(high[a], grid.steps[free[k] * dimension + a]);
    }
  }
  const radius = boxesInReach(spacing, reach);
  const first = low.map((step, a) => (step >> 1) - radius[a] - 1);
  const lengths = high.map((step, a) => fastLength((step >> 1) + radius[a] + 2 - first[a]));
  const all = grid.pieces.flatMap(({ steps }) =>
    Array.from({ length: steps.length / dimension }, (_, node) => kindAt(steps, node, dimension)),
  );
  const kinds = [...new Set(all)];
  const patchCells = grid.pieces.length * product(radius.map((boxes) => 2 * boxes + 1));
  const bytes = 8 * product(lengths) * (kinds.length + 2) ** 2 + 100 * all.length * patchCells;
  return { grid, spacing, low, high, first, lengths, kinds, bytes };
}

/** For each kind of row and of column, the stencil as a periodic array with room for its spectrum. */
function stencilsOf(patch: Patch, { lengths, kinds }: Window, room: number): Float64Array[] {
  const dimension = lengths.length;
  const { steps } = patch;
  const stencils = Array.from({ length: kinds.length ** 2 }, () => new Float64Array(room));
  const kindOf = new Int32Array(steps.length / dimension).map((_, node) =>
    kinds.indexOf(kindAt(steps, node, dimension)),
  );
  patch.forEachEntry((row, column, value) => {
    let place = 0;
    for (let a = dimension - 1; a >= 0; a--) {
      const offset = (steps[row * dimension + a] >> 1) - (steps[column * dimension + a] >> 1);
      place = place * lengths[a] + (offset < 0 ? offset + lengths[a] : offset);
    }
    stencils[kindOf[row] * kinds.length + kindOf[column]][place] += value;
  });
  return stencils;
}

/** Where each node stands among the arrays of all kinds, or −1 if no free node reaches it. */
function placesOf({ grid: { steps }, first, lengths, kinds }: Window): Int32Array {
  const dimension = lengths.length;
  return new Int32Array(steps.length / dimension).map((_, node) => {
    let place = kinds.indexOf(kindAt(steps, node, dimension));
    for (let a = dimension - 1; a >= 0; a--) {
      const box = (steps[node * dimension + a] >> 1) - first[a];
      if (box < 0 || box >= lengths[a]) return -1;
      place = place * lengths[a] + box;
    }
    return place;
  });
}

/** out += a b, for complex entries. */
function addProducts(out: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let k = 0; k < out.length; k += 2) {
    out[k] += a[k] * b[k] - a[k + 1] * b[k + 1];
    out[k + 1] += a[k] * b[k + 1] + a[k + 1] * b[k];
  }
}

/** The operator on a uniform grid, in O(n log n) time and O(n) memory whatever the horizon. */
export function convolutionOperator(
  body: Body,
  window: Window,
  quadrature: PairQuadrature,
): NonlocalOperator {
  const { free } = body;
  const { grid, spacing, lengths, kinds } = window;
  const size = product(lengths);
  const fft = realFft(lengths);
  const patch = new Patch(grid, spacing, quadrature);
  const symbols = stencilsOf(patch, window, fft.spectrumLength);
  for (const symbol of symbols) fft.forward(symbol, symbol.slice(0, size));
  const correct = body.isComplete ? undefined : thinLayerCorrection(body, window, patch);

  const places = placesOf(window);
  const values = new Float64Array(kinds.length * size);
  const arrays = kinds.map((_, kind) => values.subarray(kind * size, (kind + 1) * size));
  const [sum, ...spectra] = [0, ...kinds].map(() => new Float64Array(fft.spectrumLength));
  return (out, u) => {
    values.fill(0);
    for (let node = 0; node < places.length; node++) {
      if (places[node] >= 0) values[places[node]] = u[node];
    }
    arrays.forEach((array, kind) => fft.forward(spectra[kind], array));
    arrays.forEach((array, row) => {
      sum.fill(0);
      spectra.forEach((spectrum, kind) =>
        addProducts(sum, symbols[row * kinds.length + kind], spectrum),
      );
      fft.inverse(array, sum);
    });
    for (let k = 0; k < free.length; k++) out[k] = values[places[free[k]]];
    correct?.(out, u);
  };
}
