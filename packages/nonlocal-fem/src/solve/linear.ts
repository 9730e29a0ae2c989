import { addScaled, setScaled, type Operator } from "@np/core/dense";
import { ConjugateGradient, Gmres, IncompleteCholesky, Multigrid } from "@np/core/iterative";
import type { Convergence, KrylovSolver } from "@np/core/iterative";
import { bounds } from "@np/core/mesh";
import { multiply, type Csr } from "@np/core/sparse";
import type { PairQuadrature } from "../assembly/api.js";
import type { Body } from "../domain/body.js";
import type { NonlocalOperator } from "../operator/api.js";
import { freeBlock } from "../operator/sparse.js";
import type { LocalForms } from "./local.js";

/** Vectors that GMRES keeps. */
export const RESTART = 40;
/** Below this ratio of the fastest decay to the slowest, multigrid costs more than it saves. */
const EASY_CONDITION = 40;

/** What a {@link LinearSolver} is made of. */
export interface SolverParts {
  readonly body: Body;
  readonly local: LocalForms;
  readonly quadrature: PairQuadrature;
  readonly operator: NonlocalOperator;
  readonly diffusivity: number;
  readonly tolerance: number;
}

/**
 * Solves (A + s M) x = b on the free points.
 *
 * A acts like κk² on long waves and like D = 2∫γ on short ones, so its inverse is close to the sum of
 * those of the local stiffness κK and of D M. That sum is the preconditioner, and keeps the number of
 * iterations bounded whatever the cell size and the horizon.
 */
export class LinearSolver {
  private readonly mass: Csr;
  private readonly massInverse: Operator;
  private readonly krylov: KrylovSolver;
  private readonly work: Float64Array;
  /** The local problem's inverse for shifts that are powers of 4, so that few are ever needed. */
  private readonly multigrids = new Map<number, Operator>();
  /** The slowest decay rate on the bounding box. */
  private readonly slowest: number;
  private shift = 0;

  constructor(private readonly parts: SolverParts) {
    const { body, local, operator, tolerance, diffusivity } = parts;
    const { free, unknownOf } = body;
    const [low, high] = bounds(body.given);
    this.slowest = low.reduce((sum, x, a) => sum + diffusivity * (Math.PI / (high[a] - x)) ** 2, 0);
    this.mass = freeBlock(local.mass, free, unknownOf);
    this.massInverse = new IncompleteCholesky(this.mass).factor().solve;
    this.work = new Float64Array(free.length);
    const u = new Float64Array(unknownOf.length);
    const options = {
      size: free.length,
      tolerance,
      maxIterations: 2000,
      preconditioner: (out: Float64Array, r: Float64Array) => this.precondition(out, r),
      operator: (out: Float64Array, x: Float64Array) => {
        for (let k = 0; k < free.length; k++) u[free[k]] = x[k];
        operator(out, u);
        if (!this.shift) return;
        multiply(this.work, this.mass, x);
        addScaled(out, this.shift, this.work);
      },
    };
    this.krylov = parts.quadrature.symmetric
      ? new ConjugateGradient(options)
      : new Gmres({ ...options, restart: RESTART });
  }

  /** Improves the guess x. */
  solve(x: Float64Array, b: Float64Array, shift: number = 0): Convergence {
    this.shift = shift;
    return this.krylov.solve(x, b);
  }

  /** With λ = Dκk²/(D + κk²) and c = D/(s + D): 1/(s + λ) = 1/(s + D) + c²/(κk² + c s). */
  private precondition(out: Float64Array, r: Float64Array): void {
    const { shift, work } = this;
    const { saturation } = this.parts.quadrature;
    this.massInverse(work, r);
    setScaled(out, 1 / (shift + saturation), work);
    if (shift + saturation < EASY_CONDITION * (shift + this.slowest)) return;
    const share = saturation / (shift + saturation);
    this.multigrid(share * shift)(work, r);
    addScaled(out, share * share, work);
  }

  private multigrid(shift: number): Operator {
    const { body, local, diffusivity } = this.parts;
    const level = Math.max(0, Math.round(Math.log2(shift / this.slowest) / 2));
    let inverse = this.multigrids.get(level);
    if (!inverse) {
      const matrix = freeBlock(local.stiffness, body.free, body.unknownOf);
      setScaled(matrix.value, diffusivity, matrix.value);
      if (level) addScaled(matrix.value, this.slowest * 4 ** level, this.mass.value);
      this.multigrids.set(level, (inverse = new Multigrid(matrix).factor().solve));
    }
    return inverse;
  }
}
