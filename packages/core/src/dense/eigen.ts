import { InputError, SolveError } from "../errors/errors.js";
import { DenseCholesky, solveLower, solveLowerTransposed } from "./cholesky.js";
import {
  dense,
  denseTranspose,
  identity,
  pickRows,
  requireFiniteEntries,
  requireSquare,
  requireSymmetric,
  rotateRows,
  rowOf,
  type Dense,
} from "./matrix.js";
import { addScaled, dot, maxNorm, norm, setScaled } from "./vectors.js";

/** All the eigenpairs of a symmetric problem. */
export interface Eigenpairs {
  /** In rising order. */
  readonly values: Float64Array;
  /** Row k belongs to value k. The rows are orthonormal, in the inner product of M if one is given. */
  readonly vectors: Dense;
}

/** T = Q A Qᵀ, where `coupling[i]` is entry (i, i + 1) of T. */
interface Reduction {
  readonly diagonal: Float64Array;
  readonly coupling: Float64Array;
  readonly q: Dense;
}

/** Makes a matrix tridiagonal by Householder reflections I − v vᵀ, and spoils it. */
function tridiagonalise(a: Dense): Reduction {
  const n = a.rows;
  const [diagonal, coupling, work] = [n, n, n].map((length) => new Float64Array(length));
  const tail = (matrix: Dense, i: number, k: number): Float64Array =>
    matrix.value.subarray(i * n + k + 1, (i + 1) * n);
  for (let k = 0; k < n; k++) {
    diagonal[k] = a.value[k * n + k];
    const v = tail(a, k, k);
    const length = norm(v);
    if (length < Number.EPSILON ** 2) {
      v.fill(0);
      continue;
    }
    coupling[k] = v[0] > 0 ? -length : length;
    v[0] -= coupling[k];
    setScaled(v, Math.SQRT2 / norm(v), v);
    const w = work.subarray(k + 1);
    for (let i = 0; i < v.length; i++) w[i] = dot(tail(a, k + 1 + i, k), v);
    addScaled(w, -dot(w, v) / 2, v);
    for (let i = 0; i < v.length; i++) {
      const row = tail(a, k + 1 + i, k);
      for (let j = 0; j < v.length; j++) row[j] -= v[i] * w[j] + w[i] * v[j];
    }
  }
  const q = identity(n);
  for (let k = n - 2; k >= 0; k--) {
    const v = tail(a, k, k);
    for (let i = k + 1; i < n; i++) {
      const row = tail(q, i, k);
      addScaled(row, -dot(row, v), v);
    }
  }
  return { diagonal, coupling, q };
}

/** One implicit QR step with Wilkinson's shift, on the rows `first` to `last`. */
function chaseBulge({ diagonal: d, coupling: e, q }: Reduction, first: number, last: number): void {
  const half = (d[last - 1] - d[last]) / 2;
  const root = Math.hypot(half, e[last - 1]);
  const shift = d[last] - e[last - 1] ** 2 / (half + (half < 0 ? -root : root));
  let lead = d[first] - shift;
  let bulge = e[first];
  for (let k = first; k < last && bulge !== 0; k++) {
    const length = Math.hypot(lead, bulge);
    const c = lead / length;
    const s = -bulge / length;
    if (k > first) e[k - 1] = length;
    const gap = d[k] - d[k + 1];
    const moved = s * (s * gap + 2 * c * e[k]);
    d[k] -= moved;
    d[k + 1] += moved;
    lead = e[k] = c * s * gap + (c * c - s * s) * e[k];
    bulge = -s * e[k + 1];
    e[k + 1] *= c;
    rotateRows(q, k, k + 1, c, s);
  }
}

function diagonalise(reduction: Reduction): void {
  const { diagonal: d, coupling: e } = reduction;
  const negligible = (k: number): boolean =>
    Math.abs(e[k]) <= Number.EPSILON * (Math.abs(d[k]) + Math.abs(d[k + 1]) + Number.EPSILON);
  for (let last = d.length - 1, steps = 0; last > 0;) {
    let first = last;
    while (first > 0 && !negligible(first - 1)) first--;
    if (first > 0) e[first - 1] = 0;
    if (first === last) last--;
    else if (++steps <= 50 * d.length) chaseBulge(reduction, first, last);
    else throw new SolveError("the QR iteration did not converge", { residual: maxNorm(e) });
  }
}

function standardEigen(a: Dense): Eigenpairs {
  const n = a.rows;
  const scale = maxNorm(a.value) || 1;
  const mirrored = denseTranspose(a).value;
  const reduction = tridiagonalise(
    dense(
      n,
      n,
      a.value.map((entry, k) => (entry + mirrored[k]) / (2 * scale)),
    ),
  );
  diagonalise(reduction);
  const { diagonal, q } = reduction;
  const rising = [...diagonal.keys()].sort((i, j) => diagonal[i] - diagonal[j]);
  return {
    values: Float64Array.from(rising, (k) => scale * diagonal[k]),
    vectors: pickRows(q, rising),
  };
}

/** Solves A v = λ v, or A v = λ M v, for symmetric A and symmetric positive definite M. */
export function symmetricEigen(a: Dense, m?: Dense): Eigenpairs {
  const n = requireSquare(a);
  requireFiniteEntries(a);
  requireSymmetric(a);
  if (!m) return standardEigen(a);
  if (m.rows !== n) throw new InputError(`has ${m.rows} rows; give ${n}, as A has`, ["m"]);

  // With M = L Lᵀ, the vectors Lᵀ v are eigenvectors of L⁻¹ A L⁻ᵀ.
  const { lower } = new DenseCholesky(m).factor();
  const divideAndTranspose = (matrix: Dense): Dense => {
    const out = dense(n, n);
    for (let i = 0; i < n; i++) solveLower(rowOf(out, i), lower, rowOf(matrix, i));
    return denseTranspose(out);
  };
  const pairs = standardEigen(divideAndTranspose(divideAndTranspose(a)));
  for (let k = 0; k < n; k++) solveLowerTransposed(rowOf(pairs.vectors, k), lower);
  return pairs;
}
