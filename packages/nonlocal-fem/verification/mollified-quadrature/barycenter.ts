// The rule that the paper compares with: a sharp kernel, on whole cells whose centre is in the ball of
// a 3 × 3 Lobatto point. On squares every free row is the same stencil, and the product is Toeplitz.
import {
  Assembly,
  cellQuadrature,
  functionSpace,
  interpolate,
  kernelLoad,
} from "@np/core/elements";
import { toeplitz } from "@np/core/fft";
import { Gmres } from "@np/core/iterative";
import { readPoint } from "@np/core/mesh";
import { lobattoRule, productRule } from "@np/core/quadrature";
import { block, CORNER, HORIZON, polynomial, wholeError } from "./block.js";

const CORNERS = [0, 1, 2, 3].map((corner) => [corner & 1, corner >> 1]);

/** The row of a node, over the offsets of a grid with `width` nodes a line, laid out in one line. */
function stencilOf(h: number, width: number): Float64Array {
  const radius = Math.round(HORIZON / h) + 2;
  const middle = radius * (width + 1);
  const stencil = new Float64Array(2 * middle + 1);
  const { points, weights } = productRule([lobattoRule(3), lobattoRule(3)]);
  const factor = (2 * 4 * h ** 4) / (Math.PI * HORIZON ** 4);
  // The inner cell is the unit square, and the outer one starts at (i, j).
  for (let j = 1 - radius; j < radius; j++) {
    for (let i = 1 - radius; i < radius; i++) {
      weights.forEach((weight, q) => {
        const [s, t] = [points[2 * q], points[2 * q + 1]];
        if (h * Math.hypot(i + s - 0.5, j + t - 0.5) > HORIZON * (1 + 1e-12)) return;
        for (const [a, b] of CORNERS) {
          for (const [c, d] of CORNERS) {
            const mass = ((a === c ? 2 : 1) * (b === d ? 2 : 1)) / 36;
            const outer = (c ? s : 1 - s) * (d ? t : 1 - t);
            const place = middle + c - a + width * (d - b);
            stencil[place] += factor * weight * mass;
            stencil[place + i + width * j] -= (factor * weight * outer) / 4;
          }
        }
      });
    }
  }
  return stencil;
}

/** The error for the quartic on squares of side h. */
export function barycenterError(h: number): number {
  const mesh = block("quad4", h, HORIZON);
  const space = functionSpace(mesh);
  const { size } = space;
  const { exact, source } = polynomial(4);
  const width = Math.round((2 * (CORNER[0] + HORIZON)) / h) + 1;
  const product = toeplitz({ stencil: stencilOf(h, width), rows: size });
  const isFree = Uint8Array.from({ length: size }, (_, node) =>
    Number(readPoint([], mesh, node).every((x, a) => Math.abs(x) < CORNER[a] - h / 2)),
  );
  const operator = (out: Float64Array, x: Float64Array): void => {
    product(out, x);
    for (let node = 0; node < size; node++) out[node] *= isFree[node];
  };
  const cells = cellQuadrature(space, { degree: 5 });
  const { vector } = new Assembly(space).add(cells, kernelLoad(source));
  const fixed = interpolate(space, exact).map((value, node) => (isFree[node] ? 0 : value));
  const [lifted, u] = [new Float64Array(size), new Float64Array(size)];
  operator(lifted, fixed);
  const right = lifted.map((value, node) => isFree[node] * vector[node] - value);
  new Gmres({ size, operator }).solve(u, right);
  return wholeError(
    mesh,
    u.map((value, node) => value + fixed[node]),
    exact,
  );
}
