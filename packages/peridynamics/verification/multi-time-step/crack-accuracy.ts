// Table 6 of the paper, on the small cracked plate: substeps near the crack give fine-step accuracy.
import { memo, pick, type Measure } from "@np/verify";
import { crackedPlate, GRIP_ROWS } from "./cracked-plate.js";
import { advance, displacementY, l2 } from "./stepping.js";

const SMALL = { n: 100, s0: 0.02, speed: 20, band: 0.005 };
const GRIP_POINTS = GRIP_ROWS * SMALL.n;

const solve = memo((dt: number, K: number) => {
  const solid = crackedPlate({ ...SMALL, dt, K });
  return Object.fromEntries(
    [5e-6, 1e-5, 1.5e-5].map((t) => [
      t,
      displacementY(advance(solid, dt, t)).subarray(GRIP_POINTS, -GRIP_POINTS),
    ]),
  );
});

export const measure: Measure<{ dt: number; K: number; t: number }> = ({
  params: { dt, K, t },
}) => {
  const converged = pick(solve(6.25e-9, 1), String(t));
  return l2(pick(solve(dt, K), String(t)), converged) / l2(converged);
};
