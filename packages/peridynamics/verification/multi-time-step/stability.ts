// The spectral radius of one step of a linear strip, with its earlier levels, less 1.
import type { State } from "@np/core";
import { lattice } from "@np/core/points";
import { peridynamics, type Solid } from "@np/peridynamics";
import type { Measure } from "@np/verify";
import { EigenvalueDecomposition } from "ml-matrix";
import { advance, method, UNCORRECTED } from "./stepping.js";

function vectorsOf(state: State): Float64Array[] {
  return Object.values(state).filter((value) => value instanceof Float64Array);
}

/** The transposed matrix of a step from rest: row k is what becomes of the state's k-th entry. */
function stepMatrix(solid: Solid, dt: number): number[][] {
  const state = solid.save();
  return vectorsOf(state).flatMap((vector) =>
    Array.from(vector, (_, k) => {
      vector[k] = 1;
      solid.restore(state);
      vector[k] = 0;
      solid.step(dt);
      return vectorsOf(solid.save()).flatMap((image) => [...image]);
    }),
  );
}

export const measure: Measure<{ order: 3 | 4; omegaDt: number }> = ({ params }) => {
  const solid = peridynamics({
    domain: lattice({
      box: [
        [0, 0],
        [14, 2],
      ],
      spacing: 1,
    }),
    horizon: 3,
    material: { youngsModulus: 1, density: 1 },
    bondLaw: "linear",
    corrections: UNCORRECTED,
    method: method(params.order, 2, ([x]) => x > 7, true),
  });
  const dt = params.omegaDt / solid.highestFrequency;
  // The first two steps are the start-up.
  const matrix = stepMatrix(advance(solid, dt, 2 * dt), dt);
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrix);
  return Math.max(...realEigenvalues.map((re, k) => Math.hypot(re, imaginaryEigenvalues[k]))) - 1;
};
