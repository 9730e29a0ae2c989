// How the time of a step of each method for mixtures grows from 128² to 1024² nodes. The step is the
// same on every grid, so the equations get 64 times stiffer.
import type { Simulation } from "@np/core";
import { formatNumber } from "@np/core/options";
import { threadCount } from "@np/core/wasm";
import { autocatalysis, threeGases } from "../finite-volume/mixtures.js";
import {
  best,
  bestInTurn,
  milliseconds,
  seconds,
  type Benchmark,
  type Figure,
} from "../measure.js";

const SIDES = [128, 256, 512, 1024];
const STEP = 0.02;
/** A step of more seconds than this is timed only once. */
const PATIENCE = 3;

/** Makes the function that times the first step of a simulation. */
function timer(simulation: Simulation): () => number {
  const state = simulation.save();
  return () => {
    simulation.restore(state);
    return seconds(() => simulation.step(STEP));
  };
}

function growth(name: string, make: (cells: number) => Simulation): Figure {
  const times = SIDES.map((side) => {
    const once = timer(make(side));
    const first = once();
    return first > PATIENCE ? first : best(3, once);
  });
  const scaled = SIDES.map((side, k) => times[k] / (side ** 2 * Math.log(side ** 2)));
  return {
    name: `${name}: time per step over n log n, 1024² against 128²`,
    value: scaled[SIDES.length - 1] / scaled[0],
    unit: "×",
    target: { max: 1 },
    detail: times.map((time, k) => `${SIDES[k]}² ${milliseconds(time)}`).join(", "),
  };
}

function onAllCores(): Figure {
  const threads = threadCount();
  const [one, all] = bestInTurn(
    5,
    ...[1, threads].map((count) => timer(autocatalysis(512, { threads: count }))),
  );
  return {
    name: `autocatalysis on 512², speed-up on ${threads} threads`,
    value: one / all,
    unit: "×",
    detail: `${milliseconds(all)} a step, or ${formatNumber((1e9 * all) / 512 ** 2, 3)} ns a node`,
  };
}

export const benchmark: Benchmark = () => [
  growth("autocatalysis", (cells) => autocatalysis(cells)),
  growth("nonlinear diffusion", (cells) =>
    autocatalysis(cells, { diffusivities: { U: (u) => 0.4 * u, V: 0.1 } }),
  ),
  growth("Maxwell-Stefan", threeGases),
  onAllCores(),
];
