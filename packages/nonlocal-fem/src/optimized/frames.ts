import { cellShapes, referenceCells } from "@np/core/mesh";
import type { PairWorkspace } from "../assembly/records.js";
import type { CellTable } from "../domain/cells.js";

// The layout of a frame, as kernels/pairs/optimized.ts explains it.
const [INVERSE, MIDDLE, TWISTS, FRAME_DOUBLES] = [3, 12, 15, 27];
/** The axes of the monomials s₁, s₂, s₃, s₁s₂, s₂s₃, s₁s₃ and s₁s₂s₃, as bits. */
const MONOMIALS = [1, 2, 4, 3, 6, 5, 7];

/** For each monomial of the map of a first-order cell, the weight of each corner in its coefficient. */
function monomialWeights(type: CellTable["types"][number]): number[][] {
  const { dimension } = cellShapes[type];
  const { positions, simplex } = referenceCells[type];
  return MONOMIALS.map((axes, m) =>
    positions.map((xi, n) => {
      if (axes >= 1 << dimension) return 0;
      if (simplex) return m < 3 ? +(n === m + 1) - +(n === 0) : 0;
      return xi.reduce((weight, x, a) => weight * (axes & (1 << a) ? 2 * x - 1 : 0.5), 1);
    }),
  );
}

/** Writes, for each first-order cell, what the kernel needs to invert its map. */
export function writeFrames(workspace: PairWorkspace, cells: CellTable): Float64Array {
  const { dimension, coordinates } = cells.mesh;
  const frames = workspace.float64(cells.count * FRAME_DOUBLES);
  const weightsOf = Object.fromEntries(
    cells.mesh.cells.map(({ type }) => [type, monomialWeights(type)]),
  );
  /** The coefficient of each monomial, in three components. The first three are the Jacobian's columns. */
  const c = new Float64Array(21);
  for (let cell = 0, at = 0; cell < cells.count; cell++, at += FRAME_DOUBLES) {
    const nodes = cells.nodesOf(cell);
    const weights = weightsOf[cells.types[cell]];
    c.fill(0);
    for (let a = dimension; a < 3; a++) c[4 * a] = 1;
    for (let a = 0; a < dimension; a++) {
      frames[at + MIDDLE + a] = referenceCells[cells.types[cell]].simplex ? 1 / nodes.length : 0.5;
      for (let n = 0; n < nodes.length; n++) {
        const x = coordinates[nodes[n] * dimension + a];
        frames[at + a] += x / nodes.length;
        const relative = x - coordinates[nodes[0] * dimension + a];
        for (let m = 0; m < 7; m++) c[3 * m + a] += weights[m][n] * relative;
      }
    }
    const cofactor = (r: number, a: number): number => {
      const [s, t, b, d] = [3 * ((r + 1) % 3), 3 * ((r + 2) % 3), (a + 1) % 3, (a + 2) % 3];
      return c[s + b] * c[t + d] - c[s + d] * c[t + b];
    };
    const jacobian = c[0] * cofactor(0, 0) + c[1] * cofactor(0, 1) + c[2] * cofactor(0, 2);
    for (let r = 0; r < dimension; r++) {
      for (let a = 0; a < dimension; a++) {
        const entry = (frames[at + INVERSE + 3 * r + a] = cofactor(r, a) / jacobian);
        for (let m = 0; m < 4; m++) frames[at + TWISTS + 3 * m + r] += entry * c[9 + 3 * m + a];
      }
    }
  }
  return frames;
}
