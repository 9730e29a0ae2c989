// One step of equations (60)–(65).
import { granularStress } from "@np/fem-mixed";
import { pick, type Measure } from "@np/verify";
import { beads } from "./beads.js";

export const measure: Measure<object> = ({ quantity }) => {
  const deformationGradient = [
    [1 - 1e-5, 2e-3, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const { stress, ...scalars } = granularStress({
    material: beads,
    deformationGradient,
    fluidity: 0.4,
    step: 0.01,
  });
  const [[cauchyXX, cauchyXY], [, cauchyYY], [, , cauchyZZ]] = stress;
  return pick({ ...scalars, cauchyXX, cauchyXY, cauchyYY, cauchyZZ }, quantity.split(" ")[0]);
};
