import { chebyshevFit, chebyshevPoints, chebyshevPowers } from "./chebyshev.js";

/** A term of a pair sum: `of(r)`, times the unit vector from the source if it is `directed`. */
export interface PairFunction {
  of(r: number): number;
  readonly directed: boolean;
}

/** Coefficients per piece, and doubles before the first. */
const TERMS = 8;
/** Octaves of the squared distance that are held below and above the problem's length. */
const [BELOW, ABOVE] = [96, 48];
/** An octave has 2ᵇ pieces. A kernel with a kink gets the most, and is smoothed within one of them. */
const [FEWEST_BITS, MOST_BITS] = [4, 9];
const TOLERANCE = 1e-12;

const POINTS = chebyshevPoints(TERMS);
const FIT = chebyshevFit(TERMS);
const POWERS = chebyshevPowers(TERMS);

/** Writes the polynomial in t ∈ [−½, ½] that matches g(middle + t width). */
function fitPiece(
  out: Float64Array,
  at: number,
  g: (square: number) => number,
  middle: number,
  width: number,
): void {
  const values = POINTS.map((t) => g(middle + (t * width) / 2));
  out.fill(0, at, at + TERMS);
  for (let degree = 0; degree < TERMS; degree++) {
    let coefficient = 0;
    for (let k = 0; k < TERMS; k++) coefficient += FIT[degree * TERMS + k] * values[k];
    for (let k = degree; k >= 0; k -= 2) out[at + k] += coefficient * POWERS[degree][k] * (1 << k);
  }
}

/** Whether 2ᵇ pieces an octave are enough for the distances that matter, up to 2^(top/2). */
function isResolved(g: (square: number) => number, top: number, bits: number): boolean {
  const piece = new Float64Array(TERMS);
  let size = 0;
  for (let octave = top - 20; octave < top + 4; octave++) {
    const width = 2 ** (octave - bits);
    let miss = 0;
    // Far values are judged against nearer ones, which fade as a sum over a plane would.
    size /= 2;
    for (let k = 0; k < 2 ** bits; k++) {
      const middle = 2 ** octave + (k + 0.5) * width;
      fitPiece(piece, 0, g, middle, width);
      const exact = g(middle + width / 2);
      if (!Number.isFinite(exact)) continue;
      size = Math.max(size, Math.abs(exact));
      miss = Math.max(miss, Math.abs(exact - piece.reduceRight((sum, c) => sum / 2 + c)));
    }
    if (miss > TOLERANCE * size) return false;
  }
  return true;
}

/** The value that a point adds to its own sum: none if the kernel is singular. */
export function selfTerm({ of, directed }: PairFunction): number {
  return directed || !Number.isFinite(of(0)) ? 0 : of(0);
}

/** Tabulates a function for the pair kernel, for distances from 4e-15 to 2e7 times `length`. */
export function tabulate(
  term: PairFunction,
  length: number,
  allocate: (doubles: number) => Float64Array,
): Float64Array {
  const g = (square: number): number => {
    const r = Math.sqrt(square);
    return term.directed ? term.of(r) / r : term.of(r);
  };
  const top = Math.round(2 * Math.log2(length));
  let bits = FEWEST_BITS;
  while (bits < MOST_BITS && !isResolved(g, top, bits)) bits++;
  const table = allocate(TERMS * (1 + (BELOW + ABOVE) * 2 ** bits));
  table.set([2 ** (top - BELOW), 2 ** (top + ABOVE) * (1 - Number.EPSILON), selfTerm(term), bits]);
  for (let octave = top - BELOW, at = TERMS; octave < top + ABOVE; octave++) {
    const [start, width] = [2 ** octave, 2 ** (octave - bits)];
    for (let k = 0; k < 2 ** bits; k++, at += TERMS)
      fitPiece(table, at, g, start + (k + 0.5) * width, width);
  }
  return table;
}
