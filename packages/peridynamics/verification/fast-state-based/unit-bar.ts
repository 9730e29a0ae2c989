// What the experiments of Du, Guo and Wang 2020 share: the bar (0, 1) with δ = 1/16 and α = β = 1.
import type { Snapshot, SpaceTimeFunction } from "@np/core";
import type { CollocationMethod, StateBasedModel } from "@np/peridynamics";

/** A solve on n cells. */
export interface SolveParams {
  n: number;
  solver: "cg" | "direct";
  preconditioner?: "sine";
}

export const HORIZON = 1 / 16;

export function unitBar(n: number, horizon = HORIZON): StateBasedModel {
  return { domain: { box: [[0], [1]], cells: [n] }, horizon, alpha: 1, beta: 1 };
}

/** The paper's CG has no preconditioner. */
export function paperMethod(
  { solver, preconditioner }: SolveParams,
  tolerance = 1e-8,
): CollocationMethod {
  return solver === "cg"
    ? { solver, preconditioner: preconditioner ?? "none", tolerance }
    : { solver };
}

export const quartic = (x: number): number => (x * (1 - x)) ** 2;

/** The manufactured displacement: the quartic in the bar, and zero on the collars. */
export const bump: SpaceTimeFunction = ([x]) => (x > 0 && x < 1 ? quartic(x) : 0);

/** √(h Σ e²) against a function of x. The error at the ends is zero. */
export function l2Error({ mesh, fields }: Snapshot, exact: (x: number) => number): number {
  const { values } = fields.displacement;
  const squares = values.reduce((sum, u, i) => sum + (u - exact(mesh.coordinates[i])) ** 2, 0);
  return Math.sqrt(squares / (values.length - 1));
}

/** A result with the wall-clock time that it took. */
export function timed<Result>(work: () => Result): { result: Result; seconds: number } {
  const start = performance.now();
  const result = work();
  return { result, seconds: (performance.now() - start) / 1000 };
}
