import { requireLength } from "../dense/vectors.js";
import { requireChoice } from "../errors/checks.js";
import type { Transform, TransformShape } from "./api.js";
import { readShape } from "./lengths.js";
import { PlanMemory } from "./memory.js";
import { realRows } from "./real.js";

/** Transforms in place the line of `data` that begins at `start` and has entries `stride` apart. */
type LineStep = (data: Float64Array, start: number, stride: number) => void;
type LinePlanner = (memory: PlanMemory, length: number) => Record<keyof Transform, LineStep>;

/** Applies a transform of lines along every axis in turn. */
function separable(
  shape: TransformShape,
  leastLength: number,
  planLine: LinePlanner | readonly LinePlanner[],
): Transform {
  const { lengths, size } = readShape(shape, leastLength);
  const memory = new PlanMemory();
  const axes = lengths.map((length, axis) => ({
    length,
    ...(typeof planLine === "function" ? planLine : planLine[axis])(memory, length),
  }));
  memory.seal();

  function apply(out: Float64Array, input: Float64Array, way: keyof Transform): void {
    requireLength(out, size, "out");
    requireLength(input, size, way === "forward" ? "values" : "spectrum");
    memory.enter();
    if (out !== input) out.set(input);
    let stride = 1;
    for (const axis of axes) {
      const step = axis[way];
      for (let slab = 0; slab < size; slab += stride * axis.length) {
        for (let line = 0; line < stride; line++) step(out, slab + line, stride);
      }
      stride *= axis.length;
    }
  }
  return {
    forward: (out, values) => apply(out, values, "forward"),
    inverse: (out, spectrum) => apply(out, spectrum, "inverse"),
  };
}

/** The transform of a line's even (parity 1) or odd (parity −1) extension: its own inverse. */
function mirrored(parity: 1 | -1): LinePlanner {
  // An odd extension is zero at both ends, which the line leaves out.
  const skip = parity === 1 ? 0 : 1;
  return (memory, length) => {
    const period = 2 * (length - parity);
    const rows = realRows(memory, period, 1);
    const scaled =
      (factor: number): LineStep =>
      (data, start, stride) => {
        const signal = rows.signal.values;
        const spectrum = rows.spectrum.values;
        signal[0] = signal[period / 2] = 0;
        for (let j = skip, at = start; j < length + skip; j++, at += stride) {
          signal[j] = data[at];
          if (j > 0) signal[period - j] = parity * data[at];
        }
        rows.forward();
        for (let k = skip, at = start; k < length + skip; k++, at += stride) {
          data[at] = factor * spectrum[2 * k + skip];
        }
      };
    return { forward: scaled(parity), inverse: scaled(parity / period) };
  };
}

/** With the even entries first and the odd ones reversed after them, DCT-II is a shifted FFT. */
const cellCentred: LinePlanner = (memory, length) => {
  const rows = realRows(memory, length, 1);
  const shifts = memory.roots((length >> 1) + 1, 4 * length, (k) => k);
  const place = (j: number): number => (j & 1 ? length - 1 - (j >> 1) : j >> 1);
  return {
    forward(data, start, stride) {
      const signal = rows.signal.values;
      const spectrum = rows.spectrum.values;
      const shift = shifts.values;
      for (let j = 0; j < length; j++) signal[place(j)] = 2 * data[start + j * stride];
      rows.forward();
      data[start] = spectrum[0];
      for (let k = 1; 2 * k <= length; k++) {
        const real = spectrum[2 * k];
        const imaginary = spectrum[2 * k + 1];
        data[start + k * stride] = shift[2 * k] * real + shift[2 * k + 1] * imaginary;
        data[start + (length - k) * stride] = shift[2 * k + 1] * real - shift[2 * k] * imaginary;
      }
    },
    inverse(data, start, stride) {
      const signal = rows.signal.values;
      const spectrum = rows.spectrum.values;
      const shift = shifts.values;
      spectrum[0] = data[start];
      for (let k = 1; 2 * k <= length; k++) {
        const low = data[start + k * stride];
        const high = data[start + (length - k) * stride];
        spectrum[2 * k] = shift[2 * k] * low + shift[2 * k + 1] * high;
        spectrum[2 * k + 1] = shift[2 * k + 1] * low - shift[2 * k] * high;
      }
      rows.inverse(0.5 / length);
      for (let j = 0; j < length; j++) data[start + j * stride] = signal[place(j)];
    },
  };
};

/** Xₖ = Σⱼ xⱼ (cos + sin)(2πjk/n): real, and its own inverse. */
const hartley: LinePlanner = (memory, length) => {
  const rows = realRows(memory, length, 1);
  const scaled =
    (factor: number): LineStep =>
    (data, start, stride) => {
      const signal = rows.signal.values;
      const spectrum = rows.spectrum.values;
      for (let j = 0; j < length; j++) signal[j] = factor * data[start + j * stride];
      rows.forward();
      data[start] = spectrum[0];
      for (let k = 1; 2 * k <= length; k++) {
        data[start + k * stride] = spectrum[2 * k] - spectrum[2 * k + 1];
        data[start + (length - k) * stride] = spectrum[2 * k] + spectrum[2 * k + 1];
      }
    };
  return { forward: scaled(1), inverse: scaled(1 / length) };
};

/** A real transform along one axis. */
export type AxisTransform = "hartley" | "dct1" | "dct2" | "dst1";

/**
 * Plans a real transform with its own kind along each axis, for boxes whose sides close in different
 * ways. `hartley`, Xₖ = Σⱼ xⱼ (cos + sin)(2πjk/n), diagonalises symmetric periodic stencils.
 */
export function mixedTransform(shape: TransformShape, kinds: readonly AxisTransform[]): Transform {
  const planners = { hartley, dct1: mirrored(1), dct2: cellCentred, dst1: mirrored(-1) };
  const names = Object.keys(planners) as AxisTransform[];
  const chosen = readShape(shape).lengths.map(
    (_, axis) => planners[requireChoice(kinds[axis], names, ["kinds", axis])],
  );
  return separable(shape, kinds.includes("dct1") ? 2 : 1, chosen);
}

/**
 * Plans DCT-I, Xₖ = x₀ + (−1)ᵏxₙ₋₁ + 2 Σⱼ xⱼ cos(πjk/(n − 1)) over 0 < j < n − 1, along every axis.
 * It diagonalises no-flux differences on nodes that include both ends.
 */
export function dct1(shape: TransformShape): Transform {
  return separable(shape, 2, mirrored(1));
}

/**
 * Plans DCT-II, Xₖ = 2 Σⱼ xⱼ cos(π(j + ½)k/n), along every axis; its inverse is a scaled DCT-III.
 * It diagonalises no-flux differences on cell centres.
 */
export function dct2(shape: TransformShape): Transform {
  return separable(shape, 1, cellCentred);
}

/**
 * Plans DST-I, Xₖ = 2 Σⱼ xⱼ sin(π(j + 1)(k + 1)/(n + 1)), along every axis. It diagonalises
 * differences on the n nodes between two fixed ends.
 */
export function dst1(shape: TransformShape): Transform {
  return separable(shape, 1, mirrored(-1));
}
