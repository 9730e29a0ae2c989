import { requireLength } from "../dense/vectors.js";
import { requireCount, requireKnownKeys } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { fastLength } from "./lengths.js";
import { COMPLEX, PlanMemory, type Region } from "./memory.js";
import { realRows } from "./real.js";

/** The matrix of (Tx)ᵢ = Σₖ stencil[k] · x[i + first + k], where x is zero beyond its ends. */
export interface ToeplitzOptions {
  /** The diagonals, from the lowest to the highest. */
  stencil: ArrayLike<number>;
  rows: number;
  /** @defaultValue `rows` */
  columns?: number;
  /** Column minus row on the lowest diagonal. @defaultValue the stencil is centred */
  first?: number;
}

/** Writes a Toeplitz matrix times `x` to `out`, which must be another array. */
export type ToeplitzProduct = (out: Float64Array, x: Float64Array) => void;

/** Turns a window of x into the next `rows` rows of the product. */
interface Window {
  readonly input: Region;
  readonly output: Region;
  readonly rows: number;
  apply(): void;
}

/** Up to this many diagonals the plain sum beats two transforms. */
const DIRECT_WIDTH = 48;
const DIRECT_ROWS = 1024;
/** A window of this many stencil widths wastes little on overlap and stays small. */
const WINDOW_WIDTHS = 8;

function directWindow(memory: PlanMemory, stencil: Float64Array, allRows: number): Window {
  const rows = Math.min(DIRECT_ROWS, 8 * Math.ceil(allRows / 8));
  const weights = memory.table(stencil.length, (values) => values.set(stencil));
  const input = memory.buffer(rows + stencil.length);
  const output = memory.buffer(rows);
  const apply = (): void =>
    memory.kernels.correlate(input.address, output.address, rows, weights.address, stencil.length);
  return { input, output, rows, apply };
}

function fourierWindow(
  memory: PlanMemory,
  stencil: Float64Array,
  length: number,
  rows: number,
): Window {
  const transform = realRows(memory, length, 1);
  const { signal, spectrum } = transform;
  const symbol = memory.table(length + 2, (values) => {
    signal.values.fill(0).set(stencil);
    transform.forward();
    values.set(spectrum.values);
  });
  function apply(): void {
    const modes = spectrum.address;
    transform.forward();
    memory.kernels.multiply(modes, COMPLEX, modes, COMPLEX, symbol.address, length / 2 + 1, -1);
    transform.inverse(1 / length);
  }
  return { input: signal, output: signal, rows, apply };
}

/** Plans products with a Toeplitz matrix: summed directly if it is narrow, by FFT if not. */
export function toeplitz(options: ToeplitzOptions): ToeplitzProduct {
  requireKnownKeys(options, ["stencil", "rows", "columns", "first"]);
  const rows = requireCount(options.rows, ["rows"]);
  const columns = requireCount(options.columns ?? rows, ["columns"]);
  const given = Float64Array.from(options.stencil ?? []);
  if (given.length === 0 || !given.every(Number.isFinite)) {
    throw new InputError("give one or more finite numbers", ["stencil"]);
  }
  const lowest = options.first ?? (1 - given.length) / 2;
  if (!Number.isInteger(lowest)) {
    const reason = `is ${lowest}; give a whole number (a stencil of even length has no centre)`;
    throw new InputError(reason, ["first"]);
  }
  // Diagonals that miss the matrix would only lengthen the transform.
  const first = Math.max(lowest, 1 - rows);
  const stencil = given.subarray(first - lowest, Math.max(0, columns - lowest));
  const width = stencil.length;

  const memory = new PlanMemory();
  // The zeros before x can stand for those after it, as the transform wraps around.
  const shared = Math.max(0, Math.min(-first, rows + width - 1 + first - columns));
  const whole = fastLength(Math.max(rows, width, rows + width - 1 - shared));
  const part = 2 ** Math.ceil(Math.log2(WINDOW_WIDTHS * width));
  const window =
    width <= DIRECT_WIDTH
      ? directWindow(memory, stencil, rows)
      : whole <= 2 * part
        ? fourierWindow(memory, stencil, whole, rows)
        : fourierWindow(memory, stencil, part, part - width + 1);
  memory.seal();

  return (out, x) => {
    requireLength(out, rows, "out");
    requireLength(x, columns, "x");
    if (out === x) throw new InputError("is the same array as x; give another", ["out"]);
    memory.enter();
    const input = window.input.values;
    const output = window.output.values;
    for (let row = 0; row < rows; row += window.rows) {
      const start = row + first;
      const from = Math.min(input.length, Math.max(0, -start));
      const to = Math.max(from, Math.min(input.length, columns - start));
      input.fill(0, 0, from).fill(0, to);
      for (let k = from; k < to; k++) input[k] = x[start + k];
      window.apply();
      const count = Math.min(window.rows, rows - row);
      for (let k = 0; k < count; k++) out[row + k] = output[k];
    }
  };
}
