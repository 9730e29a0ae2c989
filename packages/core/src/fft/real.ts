import { requireLength } from "../dense/vectors.js";
import type { RealTransform, TransformShape } from "./api.js";
import { readShape } from "./lengths.js";
import { axesTransform, lineTransform } from "./lines.js";
import { COMPLEX, PlanMemory, type Region } from "./memory.js";

/** Real rows and their half spectra in a plan's memory, with transforms that spoil their input. */
export interface RealRows {
  readonly signal: Region;
  /** ⌊length/2⌋ + 1 complex modes per row. */
  readonly spectrum: Region;
  forward(): void;
  /** The unscaled inverse, times `factor`. */
  inverse(factor: number): void;
}

/** A row of even length is transformed as half as many complex numbers. */
function evenRows(memory: PlanMemory, length: number, rows: number): RealRows {
  const half = length / 2;
  const spectrum = memory.buffer((length + 2) * rows);
  // Sharing halves the traffic to memory. A row's modes end before the next row's values begin.
  const signal = memory.tail(spectrum, length * rows);
  const transform = lineTransform(memory, half, 1);
  const roots = memory.roots((half >> 1) + 1, 2 * length, (k) => 2 * k + half);
  return {
    signal,
    spectrum,
    forward() {
      for (let row = 0; row < rows; row++) {
        const modes = spectrum.address + row * (half + 1) * COMPLEX;
        transform(signal.address + row * half * COMPLEX, COMPLEX, modes, COMPLEX, 1, -1);
        memory.kernels.untangle(modes, half, roots.address, 0.5, -1);
      }
    },
    inverse(factor) {
      for (let row = rows - 1; row >= 0; row--) {
        const modes = spectrum.address + row * (half + 1) * COMPLEX;
        const values = signal.address + row * half * COMPLEX;
        memory.kernels.untangle(modes, half, roots.address, factor, 1);
        transform(modes, COMPLEX, values, COMPLEX, 1, 1);
      }
    },
  };
}

/** A row of odd length goes through the complex transform of its own length. */
function oddRows(memory: PlanMemory, length: number, rows: number): RealRows {
  const signal = memory.buffer(length * rows);
  const spectrum = memory.buffer((length + 1) * rows);
  const work = memory.buffer(2 * length);
  const transform = lineTransform(memory, length, 1);
  return {
    signal,
    spectrum,
    forward() {
      const line = work.values;
      for (let row = 0; row < rows; row++) {
        for (let j = 0; j < length; j++) {
          line[2 * j] = signal.values[row * length + j];
          line[2 * j + 1] = 0;
        }
        transform(work.address, COMPLEX, work.address, COMPLEX, 1, -1);
        for (let k = 0; k <= length; k++) spectrum.values[row * (length + 1) + k] = line[k];
      }
    },
    inverse(factor) {
      const line = work.values;
      for (let row = 0; row < rows; row++) {
        // A mode and its missing conjugate add up to twice its real part.
        for (let k = 0; k <= length; k++) line[k] = 2 * spectrum.values[row * (length + 1) + k];
        line[0] /= 2;
        line[1] = 0;
        line.fill(0, length + 1);
        transform(work.address, COMPLEX, work.address, COMPLEX, 1, 1);
        for (let j = 0; j < length; j++) signal.values[row * length + j] = factor * line[2 * j];
      }
    },
  };
}

/** Lays out the transform of `rows` real rows of a length. */
export function realRows(memory: PlanMemory, length: number, rows: number): RealRows {
  return (length % 2 ? oddRows : evenRows)(memory, length, rows);
}

/**
 * Plans the Fourier transform of real values, for any lengths. The spectrum is that of
 * {@link complexFft} without the upper modes of the first axis, which are conjugates of the others.
 */
export function realFft(shape: TransformShape): RealTransform {
  const { lengths, size } = readShape(shape);
  const [length, ...others] = lengths;
  const modes = Math.floor(length / 2) + 1;
  const spectrumLength = 2 * modes * (size / length);
  const memory = new PlanMemory();
  const rows = realRows(memory, length, size / length);
  const otherAxes = axesTransform(memory, [modes, ...others], 1);
  memory.seal();
  return {
    spectrumLength,
    forward(out, values) {
      requireLength(out, spectrumLength, "out");
      requireLength(values, size, "values");
      memory.enter();
      rows.signal.values.set(values);
      rows.forward();
      otherAxes(rows.spectrum.address, -1);
      out.set(rows.spectrum.values);
    },
    inverse(out, spectrum) {
      requireLength(out, size, "out");
      requireLength(spectrum, spectrumLength, "spectrum");
      memory.enter();
      rows.spectrum.values.set(spectrum);
      otherAxes(rows.spectrum.address, 1);
      rows.inverse(1 / size);
      out.set(rows.signal.values);
    },
  };
}
