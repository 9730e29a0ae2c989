// Figure 6.3, at t = 7.2e-4. Sampling at the nearest node, as the paper does, shows first order for
// every energy; the differences on shared nodes show the true order.
import type { QuantumEnergy } from "@np/finite-volume";
import { memo, type Measure } from "@np/verify";
import { bump, densityAfter, rms, STEP } from "./bump.js";

const FINEST = 160;

const solve = memo((cells: number, m: number, energy: QuantumEnergy) =>
  densityAfter(bump([cells], m, energy), 1800, STEP),
);

export const measure: Measure<{ m: number; energy: QuantumEnergy; N: number | number[] }> = ({
  params: { m, energy, N },
  quantity,
}) => {
  const u = (cells: number): ArrayLike<number> => solve(cells, m, energy);
  const difference = (n: number): number => {
    const [coarse, fine] = [u(n), u(2 * n)];
    return rms(n, (i) => coarse[i] - fine[2 * i]);
  };
  if (Array.isArray(N)) return Math.log2(difference(N[0]) / difference(N[1]));
  if (quantity === "cauchyDifference") return difference(N);
  const [coarse, finest] = [u(N), u(FINEST)];
  return rms(FINEST, (i) => coarse[Math.round((i * N) / FINEST)] - finest[i]);
};
