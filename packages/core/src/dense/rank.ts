import { requirePositive } from "../options/checks.js";
import { SolveError } from "../errors/errors.js";
import {
  dense,
  denseTranspose,
  identity,
  pickRows,
  requireFiniteEntries,
  rotateRows,
  rowOf,
  type Dense,
} from "./matrix.js";
import { addScaled, dot, maxNorm, norm } from "./vectors.js";

const DEFAULT_TOLERANCE = 1e-12;
const MAX_SWEEPS = 60;

/** A singular value decomposition Q A = W, with Q orthogonal and the rows of W orthogonal. */
interface OrthogonalRows {
  readonly q: Dense;
  readonly w: Dense;
  /** The length of each row of W, or 0 where it counts as zero. */
  readonly singular: Float64Array;
}

/** One-sided Jacobi iteration: rotates pairs of rows until all are orthogonal. */
function orthogonaliseRows(a: Dense, tolerance: number): OrthogonalRows {
  requireFiniteEntries(a);
  requirePositive(tolerance, ["tolerance"]);
  const q = identity(a.rows);
  const w = dense(a.rows, a.columns, a.value);
  const rows = Array.from({ length: a.rows }, (_, i) => rowOf(w, i));
  const roundOff = Number.EPSILON * norm(a.value);
  for (let sweep = 0, worst = Infinity; worst > 0; sweep++) {
    if (sweep === MAX_SWEEPS) {
      throw new SolveError("the Jacobi iteration did not converge", { residual: worst });
    }
    worst = 0;
    for (let i = 0; i < a.rows; i++) {
      for (let j = 0; j < i; j++) {
        const first = norm(rows[i]);
        const second = norm(rows[j]);
        if (Math.min(first, second) <= roundOff) continue;
        const cosine = dot(rows[i], rows[j]) / (first * second);
        if (Math.abs(cosine) <= Number.EPSILON * (2 + Math.sqrt(a.columns))) continue;
        worst = Math.max(worst, Math.abs(cosine));
        const angle = Math.atan((2 * cosine) / (second / first - first / second)) / 2;
        rotateRows(w, i, j, Math.cos(angle), Math.sin(angle));
        rotateRows(q, i, j, Math.cos(angle), Math.sin(angle));
      }
    }
  }
  const lengths = Float64Array.from(rows, norm);
  const cutOff = Math.max(tolerance * maxNorm(lengths), roundOff);
  return { q, w, singular: lengths.map((length) => (length > cutOff ? length : 0)) };
}

/**
 * The Moore–Penrose inverse, whose product with b is the shortest least-squares solution. Singular
 * values up to `tolerance` times the largest count as zero; the default is 1e-12.
 */
export function pseudoinverse(a: Dense, tolerance: number = DEFAULT_TOLERANCE): Dense {
  if (a.rows > a.columns) return denseTranspose(pseudoinverse(denseTranspose(a), tolerance));
  const { q, w, singular } = orthogonaliseRows(a, tolerance);
  const transposed = dense(a.rows, a.columns);
  singular.forEach((value, k) => {
    for (let i = 0; value > 0 && i < a.rows; i++) {
      addScaled(rowOf(transposed, i), q.value[k * a.rows + i] / value ** 2, rowOf(w, k));
    }
  });
  return denseTranspose(transposed);
}

/** Orthonormal rows that span the solutions of A x = 0, with `tolerance` as in {@link pseudoinverse}. */
export function nullSpace(a: Dense, tolerance: number = DEFAULT_TOLERANCE): Dense {
  const { q, singular } = orthogonaliseRows(denseTranspose(a), tolerance);
  return pickRows(
    q,
    [...singular.keys()].filter((k) => singular[k] === 0),
  );
}
