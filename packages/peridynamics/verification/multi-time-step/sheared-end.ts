// A free plate or block, 1 m long, whose last layer of cells is pushed sideways.
import type { Box, Point } from "@np/core/mesh";
import { lattice } from "@np/core/points";
import { peridynamics, type Solid } from "@np/peridynamics";
import { memo, pick, type Measure } from "@np/verify";
import { advance, displacementY, l2, method, UNCORRECTED } from "./stepping.js";

/** A body's extent and stiffness. */
export interface Specimen {
  box: Box;
  youngsModulus: number;
}

/** The scheme of a row. */
export interface Stepping {
  order: 3 | 4;
  dt: number;
  K: number;
}

export const PLATE: Specimen = {
  box: [
    [0, 0],
    [1, 0.5],
  ],
  youngsModulus: 1.92e11,
};
/** The part of the block that the wave has not left by the end. */
export const BLOCK: Specimen = {
  box: [
    [0.64, 0, 0],
    [1, 0.3, 0.3],
  ],
  youngsModulus: 2e11,
};

const SPACING = 0.01;
const LOAD = 2e10;
const END = 4e-5;
const CONVERGED: Stepping = { order: 4, dt: 1.5625e-8, K: 1 };

/** The body at rest. A plate is one cell thick. */
export function shearedEnd(
  { box, youngsModulus }: Specimen,
  { order, K }: Stepping,
  allowUnstable = false,
): Solid {
  const load = Object.assign(([x]: Point) => (x > 1 - SPACING ? LOAD : 0), { steady: true });
  return peridynamics({
    domain: lattice({ box, spacing: SPACING }),
    horizon: 3 * SPACING,
    thickness: box[0].length === 2 ? SPACING : undefined,
    material: { youngsModulus, density: 8000 },
    bondLaw: "linear",
    corrections: UNCORRECTED,
    bodyForce: { y: load },
    method: method(order, K, ([x]) => x > 0.94, allowUnstable),
  });
}

/** Errors and orders against the time-converged solution on the same grid. */
export function convergence(specimen: Specimen): Measure<Stepping> {
  const solve = memo((stepping: Stepping) => {
    const solid = advance(shearedEnd(specimen, stepping), stepping.dt, END);
    const { highestFrequency } = solid;
    return { uy: displacementY(solid), momentum: solid.diagnostics().momentumY, highestFrequency };
  });
  const error = (stepping: Stepping): number => l2(solve(stepping).uy, solve(CONVERGED).uy);
  const [, height, depth = SPACING] = specimen.box[1];
  const impulse = LOAD * SPACING * height * depth * END;
  return ({ params, quantity }) =>
    pick(
      {
        l2Error: () => error(params),
        order: () => Math.log2(error({ ...params, dt: 2 * params.dt }) / error(params)),
        omegaMax: () => solve(CONVERGED).highestFrequency,
        l2NormUy: () => l2(solve(CONVERGED).uy),
        maxUy: () => solve(CONVERGED).uy.reduce((a, b) => Math.max(a, b)),
        momentumDefect: () => Math.abs(solve(params).momentum / impulse - 1),
      },
      quantity,
    )();
}
