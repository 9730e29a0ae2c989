// Table 1: a source holds 3 cos x cos y + 3 steady. As in the paper, the run takes ceil(1/h) whole
// steps of h, and the l² norm weighs every node by h².
import { kellerSegel } from "@np/finite-volume";
import { memo, pick, type Measure } from "@np/verify";
import { nodalErrors, square } from "./square.js";

const { cos, PI } = Math;
const exact = ([x, y]: readonly number[]): number => 3 * cos(x) * cos(y) + 3;

const errors = memo((order: number, nodes: number) => {
  const h = PI / (nodes - 1);
  const simulation = kellerSegel({
    domain: square(0, PI, nodes),
    initial: { density: exact },
    source: ([x, y]) => -3 * cos(2 * x) * cos(y) ** 2 - 3 * cos(x) ** 2 * cos(2 * y),
    method: { order },
  });
  for (let k = 0; k < Math.ceil(1 / h); k++) simulation.step(h);
  return nodalErrors(simulation, exact, h);
});

export const measure: Measure<{ order: number; nodes: number }> = ({ params, quantity }) => {
  const error = (nodes: number): number =>
    pick(errors(params.order, nodes), quantity.replace("Order", "Error"));
  if (quantity.endsWith("Error")) return error(params.nodes);
  return Math.log2(error((params.nodes + 1) / 2) / error(params.nodes));
};
