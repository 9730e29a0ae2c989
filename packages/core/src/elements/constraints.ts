import { requireLength } from "../dense/vectors.js";
import { requireFinite } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { formatNumber } from "../errors/format.js";
import { csrFromTriplets, entryIndex, multiply, transpose, type Csr } from "../sparse/index.js";

/** u[unknown] = value + Σ weight · u[other]. Without terms it fixes the unknown. */
export interface Constraint {
  readonly unknown: number;
  /** @defaultValue 0 */
  readonly value?: number;
  readonly terms?: readonly (readonly [other: number, weight: number])[];
}

/** A sum of unknowns; the key `size + k` stands for the value of constraint k. */
type Combination = Map<number, number>;

/** Adds to one weight, and drops it if it cancels to rounding. */
function addTerm(sum: Combination, key: number, weight: number): void {
  const total = (sum.get(key) ?? 0) + weight;
  if (Math.abs(total) > 1e-12 * Math.abs(weight)) sum.set(key, total);
  else if (weight !== 0) sum.delete(key);
}

/** Replaces every unknown that has been solved for. A map's iterator also meets the keys added. */
function substitute(sum: Combination, solved: ReadonlyMap<number, Combination>): void {
  for (const [key, weight] of sum) {
    const replacement = solved.get(key);
    if (!replacement) continue;
    sum.delete(key);
    for (const [other, factor] of replacement) addTerm(sum, other, weight * factor);
  }
}

function requireValid(size: number, { unknown, terms = [] }: Constraint, k: number): void {
  for (const [index, weight] of [[unknown, 1], ...terms]) {
    requireFinite(weight, ["constraints", k, "terms"]);
    if (Number.isInteger(index) && index >= 0 && index < size) continue;
    const reason = `names the unknown ${index}; give a whole number from 0 to ${size - 1}`;
    throw new InputError(reason, ["constraints", k]);
  }
}

/** Gaussian elimination. Also returns the sums of values that must vanish, by constraint. */
function eliminate(size: number, constraints: readonly Constraint[]) {
  const solved = new Map<number, Combination>();
  const conditions = new Map<number, Combination>();
  constraints.forEach((constraint, k) => {
    requireValid(size, constraint, k);
    if (!constraint.terms?.length) solved.set(constraint.unknown, new Map([[size + k, 1]]));
  });
  const fixed = new Set(solved.keys());
  constraints.forEach(({ unknown, terms = [] }, k) => {
    if (fixed.has(unknown) && terms.every(([other]) => fixed.has(other))) return;
    const sum: Combination = new Map([[size + k, 1]]);
    for (const [other, weight] of [[unknown, -1], ...terms]) addTerm(sum, other, weight);
    substitute(sum, solved);
    const open = [...sum].filter(([key]) => key < size);
    if (open.length === 0) return void conditions.set(k, sum);
    const [pivot, lead] =
      open.find(([key]) => key === unknown) ??
      open.reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a));
    sum.delete(pivot);
    solved.set(pivot, new Map(Array.from(sum, ([key, weight]) => [key, -weight / lead])));
  });
  for (const sum of [...solved.values()].reverse()) substitute(sum, solved);
  return { solved, conditions };
}

/**
 * A system A u = b under linear constraints, which leave u = T v + g with v free. It becomes
 * Tᵀ A T v = Tᵀ(b − A g), which is symmetric positive definite if A is.
 *
 * Constraints may chain and repeat each other, as periodic ties do at corners. Of two fixed values
 * for one unknown the later holds, and a tie among fixed unknowns is dropped. Any other
 * contradiction is refused.
 */
export class ConstrainedSystem {
  /** Tᵀ A T. Its pattern never changes, so a factorisation's analysis can be kept. */
  readonly matrix: Csr;
  /** The unknowns of u that make up v. */
  readonly free: Int32Array;
  private readonly map: Csr;
  private readonly mapTransposed: Csr;
  /** g as a map of the constraints' values. */
  private readonly lift: Csr;
  private readonly conditions: Map<number, Combination>;
  private readonly offset: Float64Array;
  private readonly work: Float64Array;
  /** Where each term of the product goes in `matrix`, in the order of {@link eachTerm}. */
  private readonly places: Int32Array;

  constructor(
    private readonly full: Csr,
    constraints: readonly Constraint[],
  ) {
    const size = full.rows;
    const { solved, conditions } = eliminate(size, constraints);
    this.conditions = conditions;
    this.free = new Int32Array(size).map((_, u) => u).filter((u) => !solved.has(u));
    const freeIndex = new Int32Array(size);
    this.free.forEach((u, v) => (freeIndex[u] = v));
    const [map, lift] = [this.free.length, constraints.length].map((columns) => ({
      rows: size,
      columns,
      row: [] as number[],
      column: [] as number[],
      value: [] as number[],
    }));
    for (let u = 0; u < size; u++) {
      for (const [key, weight] of solved.get(u) ?? [[u, 1]]) {
        const { row, column, value } = key < size ? map : lift;
        row.push(u);
        column.push(key < size ? freeIndex[key] : key - size);
        value.push(weight);
      }
    }
    this.map = csrFromTriplets(map);
    this.mapTransposed = transpose(this.map);
    this.lift = csrFromTriplets(lift);
    this.offset = new Float64Array(size);
    this.work = new Float64Array(size);

    let count = 0;
    this.eachTerm(() => count++);
    const [row, column] = [new Int32Array(count), new Int32Array(count)];
    count = 0;
    this.eachTerm((i, j) => {
      row[count] = i;
      column[count++] = j;
    });
    this.matrix = csrFromTriplets({ rows: this.free.length, row, column });
    this.places = row.map((i, k) => entryIndex(this.matrix, i, column[k]));
    this.updateMatrix();
    this.setValues(Float64Array.from(constraints, ({ value = 0 }) => value));
  }

  /** Recomputes `matrix` after the values of A have changed. */
  updateMatrix(): void {
    const { places } = this;
    const value = this.matrix.value.fill(0);
    let term = 0;
    this.eachTerm((_i, _j, product) => (value[places[term++]] += product));
  }

  /** Gives the constraints new values, one each in their order, as conditions that vary in time need. */
  setValues(values: Float64Array): void {
    requireLength(values, this.lift.columns, "values");
    let scale = 0;
    for (let k = 0; k < values.length; k++) {
      if (!Number.isFinite(values[k])) requireFinite(values[k], ["constraints", k, "value"]);
      scale = Math.max(scale, Math.abs(values[k]));
    }
    for (const [k, sum] of this.conditions) {
      let gap = 0;
      for (const [key, weight] of sum) gap += weight * values[key - this.full.rows];
      if (Math.abs(gap) <= 1e-9 * scale) continue;
      const reason = `contradicts the others by ${formatNumber(gap)}; remove it or mend its value`;
      throw new InputError(reason, ["constraints", k]);
    }
    multiply(this.offset, this.lift, values);
  }

  /** out = Tᵀ(b − A g), the right-hand side for v. */
  reduceLoad(out: Float64Array, b: Float64Array): void {
    const { work } = this;
    requireLength(b, work.length, "b");
    multiply(work, this.full, this.offset);
    for (let u = 0; u < work.length; u++) work[u] = b[u] - work[u];
    this.reduceResidual(out, work);
  }

  /** out = Tᵀ r, for Newton's method, whose iterates meet the constraints already. */
  reduceResidual(out: Float64Array, residual: Float64Array): void {
    multiply(out, this.mapTransposed, residual);
  }

  /** out = T v + g. */
  expand(out: Float64Array, v: Float64Array): void {
    multiply(out, this.map, v);
    for (let u = 0; u < out.length; u++) out[u] += this.offset[u];
  }

  /** Visits each product T[u, i] A[u, w] T[w, j]. */
  private eachTerm(visit: (i: number, j: number, product: number) => void): void {
    const { full } = this;
    const { rowStart, column, value } = this.map;
    for (let u = 0; u < full.rows; u++) {
      for (let left = rowStart[u]; left < rowStart[u + 1]; left++) {
        for (let k = full.rowStart[u]; k < full.rowStart[u + 1]; k++) {
          const w = full.column[k];
          for (let right = rowStart[w]; right < rowStart[w + 1]; right++) {
            visit(column[left], column[right], value[left] * full.value[k] * value[right]);
          }
        }
      }
    }
  }
}
