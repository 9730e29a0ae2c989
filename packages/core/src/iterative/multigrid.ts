import { Factor } from "../dense/factor.js";
import { requireSquare } from "../dense/matrix.js";
import { requireCount, requireKnownKeys } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { requireCsr } from "../sparse/checks.js";
import { diagonalOf, multiply, transpose, type Csr } from "../sparse/csr.js";
import { unsortedProduct } from "../sparse/product.js";
import { prolongation } from "./aggregation.js";
import { requirePositiveDiagonal } from "./incomplete.js";
import {
  loadTriangles,
  subtractImage,
  sweepDown,
  sweepUp,
  trianglesOf,
  type Triangles,
} from "./triangles.js";

/** How the unknowns of a matrix belong together. */
export interface MultigridOptions {
  /** Unknowns at each node, numbered `node * components + c`. @defaultValue 1 */
  components?: number;
}

interface Level {
  readonly triangles: Triangles;
  readonly x: Float64Array;
  readonly b: Float64Array;
  readonly work: Float64Array;
  readonly coarser?: {
    readonly level: Level;
    readonly prolong: Csr;
    readonly restrict: Csr;
    /** Two where the coarser level is so much smaller that a W-cycle costs little. */
    readonly visits: number;
  };
}

/** `magnitude` is, for each diagonal entry, the size of the terms that were summed into it. */
function buildLevel(a: Csr, components: number, magnitude: Float64Array): Level {
  const triangles = trianglesOf(a);
  loadTriangles(triangles, a);
  const inverse = diagonalOf(triangles.inverseDiagonal, a);
  // An entry that is all round-off belongs to a constant in the null space, which is left alone.
  for (let i = 0; i < a.rows; i++) {
    inverse[i] = inverse[i] > 32 * Number.EPSILON * magnitude[i] ? 1 / inverse[i] : 0;
  }
  const [x, b, work] = [0, 1, 2].map(() => new Float64Array(a.rows));
  const prolong = prolongation(a, components);
  if (prolong.columns === 0) return { triangles, x, b, work };

  const restrict = transpose(prolong);
  const coarse = transpose(unsortedProduct(restrict, unsortedProduct(a, prolong)));
  const coarseMagnitude = new Float64Array(coarse.rows);
  multiply(coarseMagnitude, restrict, magnitude);
  const level = buildLevel(coarse, components, coarseMagnitude);
  const visits = 2.5 * coarse.value.length < a.value.length ? 2 : 1;
  return { triangles, x, b, work, coarser: { level, prolong, restrict, visits } };
}

/** Gauss–Seidel forwards, a coarse correction, and Gauss–Seidel backwards: a symmetric map. */
function cycle(
  { triangles, work, coarser }: Level,
  x: Float64Array,
  b: Float64Array,
  fromZero: boolean,
): void {
  const { lower, upper } = triangles;
  // After a forward sweep the residual is U (old x − new x), so it costs only half a product.
  if (fromZero) sweepDown(x, triangles, b);
  else {
    subtractImage(work, b, upper, x);
    sweepDown(x, triangles, work);
  }
  if (coarser) {
    const { level, prolong, restrict, visits } = coarser;
    if (fromZero) work.fill(0);
    else for (let i = 0; i < work.length; i++) work[i] = b[i] - work[i];

    subtractImage(work, work, upper, x);
    multiply(level.b, restrict, work);
    // The coarse level solves for minus the correction, which is then subtracted.
    for (let i = 0; i < level.b.length; i++) level.b[i] = -level.b[i];
    for (let visit = 0; visit < visits; visit++) cycle(level, level.x, level.b, visit === 0);
    subtractImage(x, x, prolong, level.x);
  }
  subtractImage(work, b, lower, x);
  sweepUp(x, triangles, work);
}

/**
 * Algebraic multigrid by smoothed aggregation, as a preconditioner for CG on diffusion-like
 * matrices. Give it the matrix unscaled, so that constants are nearly in its null space. The levels
 * depend on the values, so each {@link factor} allocates them anew.
 */
export class Multigrid extends Factor {
  private readonly components: number;
  private finest?: Level;

  constructor(
    private readonly matrix: Csr,
    options: MultigridOptions = {},
  ) {
    super(requireSquare(matrix));
    requireCsr(matrix);
    requireKnownKeys(options, ["components"]);
    this.components = requireCount(options.components ?? 1, ["components"]);
    if (this.size % this.components) {
      const reason = `is ${this.components}; give a divisor of the ${this.size} unknowns`;
      throw new InputError(reason, ["components"]);
    }
  }

  protected decompose(): void {
    const diagonal = new Float64Array(this.size);
    requirePositiveDiagonal(diagonal, this.matrix);
    this.finest = buildLevel(this.matrix, this.components, diagonal);
  }

  protected substitute(out: Float64Array, b: Float64Array): void {
    const finest = this.finest as Level;
    if (out === b) finest.b.set(b);
    cycle(finest, out, out === b ? finest.b : b, true);
  }
}
