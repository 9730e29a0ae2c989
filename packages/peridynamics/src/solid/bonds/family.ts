/** A direction counts towards the rank if some bond leans this far out of the others' span. */
const LEAN = 0.3;

/** The bonds of one point. */
export class Family {
  count = 0;
  /** Unit vectors, three numbers each. */
  directions: Float64Array = new Float64Array(3 * 256);
  weights: Float64Array = new Float64Array(256);

  /** Adds the bond (x, y, z). A full ball's weights add up to d (d + 2) in d dimensions. */
  add(x: number, y: number, z: number, length: number, weight: number): void {
    if (this.count === this.weights.length) {
      this.directions = doubled(this.directions);
      this.weights = doubled(this.weights);
    }
    this.directions[3 * this.count] = x / length;
    this.directions[3 * this.count + 1] = y / length;
    this.directions[3 * this.count + 2] = z / length;
    this.weights[this.count++] = weight;
  }
}

function doubled(values: Float64Array): Float64Array {
  const larger = new Float64Array(2 * values.length);
  larger.set(values);
  return larger;
}

/** The projector onto the directions that a family spans, and their number. */
export function span(
  { count, directions }: Family,
  dimension: number,
): { projector: number[]; rank: number } {
  const projector = new Array<number>(9).fill(0);
  const rest = [0, 0, 0];
  let rank = 0;
  for (; rank < dimension; rank++) {
    let longest = LEAN ** 2;
    let best: number[] | undefined;
    // A bond that stands well out of the span is as good as the best.
    for (let bond = 0; bond < count && longest < 0.6; bond++) {
      for (let a = 0; a < 3; a++) {
        rest[a] = directions[3 * bond + a];
        for (let b = 0; rank > 0 && b < 3; b++)
          rest[a] -= projector[3 * a + b] * directions[3 * bond + b];
      }
      const square = rest[0] ** 2 + rest[1] ** 2 + rest[2] ** 2;
      if (square > longest * (1 + 1e-9)) [longest, best] = [square, [...rest]];
    }
    if (!best) break;
    for (let k = 0; k < 9; k++) projector[k] += (best[Math.floor(k / 3)] * best[k % 3]) / longest;
  }
  return { projector, rank };
}
