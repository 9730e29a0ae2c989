import type { Convergence } from "@np/core/iterative";

/** How closely {@link GpuMatrix.solve} solves. */
export interface GpuSolveOptions {
  /** Stop at ‖b − A x‖ ≤ tolerance ‖b‖. @defaultValue 1e-10 */
  readonly tolerance?: number;
  /** @defaultValue 20000 */
  readonly maxIterations?: number;
}

/** A sparse matrix on a device. */
export interface GpuMatrix {
  /** A x, in single precision. */
  multiply(x: Float64Array): Promise<Float64Array>;
  /**
   * Solves A x = b for a symmetric, positive definite A. Conjugate gradients with Jacobi's
   * preconditioner run on the device, and the host refines their result in double precision.
   * @throws `SolveError` with the residual, if that stops falling or the iterations run out.
   */
  solve(
    b: Float64Array,
    options?: GpuSolveOptions,
  ): Promise<Convergence & { readonly x: Float64Array }>;
  /** Frees its memory on the device. */
  dispose(): void;
}
