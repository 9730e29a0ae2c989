import { TridiagonalLu } from "@np/core/banded";
import { addScaled, dot, type Operator } from "@np/core/dense";
import { Gmres } from "@np/core/iterative";
import type { RankOne, Rows } from "./api.js";
import { isFixed, type Line } from "./line.js";

/** Newton's last update is below 1e-7, so this leaves an error below 1e-12. */
const KRYLOV_TOLERANCE = 1e-5;

/** Solves with a tridiagonal matrix T plus a coupling C between all nodes, which is never stored. */
export class LinearSolver {
  private readonly lu: TridiagonalLu;
  private work?: Float64Array;
  private gmres?: Gmres;
  private operator?: Operator;

  constructor(
    private readonly line: Line,
    rows: Rows,
  ) {
    this.lu = new TridiagonalLu(rows);
  }

  factor(): void {
    this.lu.factor();
  }

  /** `out` arrives as zeros. */
  solve(out: Float64Array, b: Float64Array, coupling?: Operator | RankOne): void {
    const { lu } = this;
    if (!coupling) return lu.solve(out, b);
    const work = (this.work ??= new Float64Array(b.length));
    if (typeof coupling === "function") {
      // Masses differ by many orders, so the residual is measured after T⁻¹, as a displacement.
      this.operator = coupling;
      this.gmres ??= new Gmres({
        size: b.length,
        operator: (image, x) => {
          this.operator?.(image, x);
          lu.solve(image, this.withoutFixed(image));
          addScaled(image, 1, x);
        },
        tolerance: KRYLOV_TOLERANCE,
        maxIterations: 300,
      });
      lu.solve(work, b);
      this.gmres.solve(out, work);
      return;
    }
    // Sherman and Morrison's formula.
    lu.solve(out, b);
    work.set(coupling.column);
    lu.solve(work, this.withoutFixed(work));
    const row = coupling.row;
    addScaled(out, -dot(row, out) / (1 + dot(row, work)), work);
  }

  private withoutFixed(forces: Float64Array): Float64Array {
    for (const end of this.line.ends) if (isFixed(end)) forces[end.node] = 0;
    return forces.fill(0, this.line.count);
  }
}
