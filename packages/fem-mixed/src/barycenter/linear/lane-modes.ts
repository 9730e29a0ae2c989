// With the steps σ and the weights w, the matrix of the linear step is K ⊗ diag(w) ⊗ Mₜ + M ⊗ S, where
//   σₘ S = σ_ρ diag(w) ⊗ Kₜ + σₛ ΓΓᵀ ⊗ Mₜ + σ_T wwᵀ ⊗ e_T e_Tᵀ.
// A basis of species and time in which the first factor is the identity and S is diagonal leaves K + λM.
import {
  dense,
  denseProduct,
  range,
  symmetricEigen,
  type Dense,
  type Eigenpairs,
} from "@np/core/dense";
import type { Steps } from "../iteration/steps.js";
import type { Data, Physics } from "../problem/api.js";
import { lineMatrices } from "../space/line.js";
import { entryOf, matrixOf, sum } from "../space/tables.js";

/** A basis for the lanes. Mode (j, l) is row j of `species` times row l of `times[j].vectors`. */
export interface LaneModes {
  readonly species: Dense;
  /** With the shifts λ as their eigenvalues. */
  readonly times: readonly Eigenpairs[];
  /** For the sweep, where S is not diagonal: its block between two species, in their time modes. */
  coupling?(i: number, j: number): Dense;
}

/** The least shift, as a share of that of the slowest change in time. It keeps K + λM regular. */
const LEAST_SHIFT = 1e-3;

export function laneModes(
  physics: Physics,
  { space, timeCells }: Data,
  steps: Steps,
  sweep: boolean,
): LaneModes {
  const { weights, gamma, duration } = physics;
  const count = weights.length;
  const { mass, stiffness } = lineMatrices(space.line, timeCells, duration / timeCells);
  const size = mass.rows;
  const exchange = matrixOf(count, count, (i, j) =>
    sum(range(gamma.columns).map((p) => entryOf(gamma, i, p) * entryOf(gamma, j, p))),
  );
  const inTime = (rate: number, reaction: number, end: number): Dense =>
    matrixOf(size, size, (a, b) => {
      const atEnd = a === size - 1 && b === a ? steps.end * end : 0;
      const inside =
        steps.density * rate * entryOf(stiffness, a, b) +
        steps.source * reaction * entryOf(mass, a, b);
      return (inside + atEnd) / steps.flux;
    });
  const least = (LEAST_SHIFT * steps.density) / (steps.flux * duration ** 2);
  const known = new Map<string, Eigenpairs>();
  // Species whose terms agree but for round-off get the very same shifts, and so share their factors.
  const timeModes = (reaction: number, end: number): Eigenpairs => {
    const key = [reaction * steps.source, end].map((term) => term.toPrecision(10)).join();
    const modes = known.get(key) ?? symmetricEigen(inTime(1, reaction, end), mass);
    known.set(key, modes);
    return { ...modes, values: modes.values.map((shift) => Math.max(shift, least)) };
  };

  if (sweep) {
    const times = weights.map((weight, i) => timeModes(entryOf(exchange, i, i) / weight, weight));
    return {
      species: matrixOf(count, count, (i, j) => (i === j ? weights[i] ** -0.5 : 0)),
      times,
      coupling(i, j) {
        const root = Math.sqrt(weights[i] * weights[j]);
        const block = inTime(0, entryOf(exchange, i, j) / root, root);
        const half = dense(size, size);
        const result = dense(size, size);
        denseProduct(half, times[i].vectors, block);
        denseProduct(result, half, times[j].vectors, { transposeB: true });
        return result;
      },
    };
  }

  // The constant is always an eigenvector, and the only one that the end term acts on. Lowering its
  // eigenvalue by 1 makes it the first, and keeps it apart from any other that no reaction moves.
  const lowered = matrixOf(
    count,
    count,
    (i, j) => entryOf(exchange, i, j) - (weights[i] * weights[j]) / count,
  );
  const { values, vectors } = symmetricEigen(
    lowered,
    matrixOf(count, count, (i, j) => (i === j ? weights[i] : 0)),
  );
  const times = range(count).map((j) =>
    j ? timeModes(Math.max(0, values[j]), 0) : timeModes(count === 1 ? 1 : 0, count),
  );
  return { species: vectors, times };
}
