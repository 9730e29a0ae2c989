// Section 5.2: a Gaussian relaxes in the potential r²/2. The error is the mass that the box cuts off.
import { fokkerPlanck } from "@np/finite-volume";
import { pick, type Measure } from "@np/verify";
import { nodalErrors, square } from "./square.js";

const H = 6 / 32;

const gaussian =
  (variance: number) =>
  ([x, y]: readonly number[]): number =>
    Math.exp(-(x * x + y * y) / (2 * variance)) / (2 * Math.PI * variance);

export const measure: Measure<{ order: number }> = ({ params: { order }, quantity }) => {
  const explicit = quantity === "explicitDtOverH2";
  const simulation = fokkerPlanck({
    domain: square(-3, 3, 33),
    potential: ([x, y]) => (x * x + y * y) / 2,
    initial: { density: gaussian(1 - Math.exp(-2)) },
    method: explicit ? "explicit" : { order },
  });
  if (explicit) return simulation.stableStep / H ** 2;
  for (let k = 0; k < 107; k++) simulation.step(H);
  return pick(nodalErrors(simulation, gaussian(1), H), quantity);
};
