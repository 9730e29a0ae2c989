import { memo, pick, type Measure } from "@np/verify";
import { heatError, SPECIES, ternary } from "./ternary.js";

const FINEST = 1024;

const solve = memo((nodes: number) => {
  const simulation = ternary(1, nodes);
  for (let k = 0; k < 1000; k++) simulation.step(1e-5);
  return simulation;
});

function errors(nodes: number): { max: number; l2: number } {
  const [coarse, fine] = [nodes, FINEST].map((n) => solve(n).snapshot(SPECIES).fields);
  const gaps = SPECIES.flatMap((name) =>
    Array.from({ length: nodes }, (_, i) =>
      Math.abs(coarse[name].values[i] - fine[name].values[(i * FINEST) / nodes]),
    ),
  );
  return { max: Math.max(...gaps), l2: Math.sqrt(2 / nodes) * Math.hypot(...gaps) };
}

export const measure: Measure<{ N: number }> = ({ params: { N }, quantity }) =>
  pick(
    {
      maxError: () => errors(N).max,
      l2Error: () => errors(N).l2,
      maxOrder: () => Math.log2(errors(N / 2).max / errors(N).max),
      l2Order: () => Math.log2(errors(N / 2).l2 / errors(N).l2),
      species1MaxError: () => heatError(solve(N)),
    },
    quantity,
  )();
