import { reactionDiffusion } from "@np/finite-volume";
import { pick, type Measure } from "@np/verify";

interface Params {
  steps: number;
  a?: number;
  c0?: [number, number];
  scheme?: string;
  kPlus?: number;
  kMinus?: number;
  T?: number;
  tRef?: number;
}

function error(params: Params, [first, second]: [number, number], steps: number): number {
  const { a = 1, kPlus = a, kMinus = 1, T = 1, tRef = 1, scheme } = params;
  const mixture = reactionDiffusion({
    species: ["X", "Y"],
    reactions: [{ equation: "X <=> Y", forward: kPlus, backward: kMinus }],
    initial: { X: first, Y: second },
    method: scheme ? { timeOrder: 1 } : { timeScale: tRef },
  });
  for (let k = 0; k < steps; k++) mixture.step(T / steps);
  const settled = ((first + second) * kMinus) / (kPlus + kMinus);
  const exact = settled + (first - settled) * Math.exp(-(kPlus + kMinus) * T);
  return Math.abs(mixture.diagnostics()["mass.X"] - exact);
}

export const measure: Measure<Params> = ({ params, quantity }) => {
  const { c0, steps } = params;
  // The paper gives neither the rate constant nor the start of its own rows.
  if (!c0) return undefined;
  const absError = error(params, c0, steps);
  const order = (): number => Math.log2(error(params, c0, steps / 2) / absError);
  return pick({ absError: () => absError, order }, quantity)();
};
