import { barycenter } from "@np/fem-mixed";
import { memo, pick, type Measure } from "@np/verify";
import {
  converged,
  covariance,
  l1Error,
  methodOf,
  unitBox,
  type Params,
  type Profile,
} from "./common.js";

/** The entries xx, xy and yy. */
type Covariance = [number, number, number];

const FIRST: Covariance = [6e-3, 3e-3, 4e-3];
const SECOND: Covariance = [3e-3, -1e-3, 6e-3];

const determinant = ([xx, xy, yy]: Covariance): number => xx * yy - xy * xy;

function normal([mx, my]: number[], spread: Covariance): Profile {
  const [xx, xy, yy] = spread;
  const det = determinant(spread);
  return ([x, y]) =>
    Math.exp(
      -(yy * (x - mx) ** 2 - 2 * xy * (x - mx) * (y - my) + xx * (y - my) ** 2) / (2 * det),
    ) /
    (2 * Math.PI * Math.sqrt(det));
}

/** (A + B + √(AB) + √(BA))/4, where √M = (M + √det M) / √(tr M + 2 √det M) for 2 × 2 matrices. */
function halfway(a: Covariance, b: Covariance): Covariance {
  const root = Math.sqrt(determinant(a) * determinant(b));
  const [xx, yy] = [a[0] * b[0] + a[1] * b[1], a[1] * b[1] + a[2] * b[2]];
  const mixed = [2 * (xx + root), a[1] * (b[0] + b[2]) + b[1] * (a[0] + a[2]), 2 * (yy + root)];
  return mixed.map(
    (entry, k) => (a[k] + b[k] + entry / Math.sqrt(xx + yy + 2 * root)) / 4,
  ) as Covariance;
}

const solve = memo((params: Params) => {
  const inputs = [normal([0.35, 0.4], FIRST), normal([0.65, 0.6], SECOND)];
  return converged(
    barycenter({
      domain: unitBox(params.mesh),
      inputs,
      normalize: true,
      method: methodOf(params, 1e-4),
    }),
  );
});

export const measure: Measure<Params> = ({ params, quantity }) => {
  const solution = solve(params);
  const spread = (a: number, b: number): number =>
    covariance(
      solution,
      (x) => x[a],
      (x) => x[b],
    );
  const error = l1Error(solution, normal([0.5, 0.5], halfway(FIRST, SECOND)));
  return pick(
    {
      J: solution.diagnostics.cost,
      l1Error: error,
      covXX: spread(0, 0),
      covXY: spread(0, 1),
      covYY: spread(1, 1),
    },
    quantity,
  );
};
