// Figure 6.5: differences on shared nodes, after 16 steps of 2e-6.
import { memo, type Measure } from "@np/verify";
import { bump, densityAfter, rms } from "./bump.js";

const solve = memo((n: number) => densityAfter(bump([n, n], 8, "forward"), 16, 2e-6));

function difference(n: number): number {
  const [coarse, fine] = [solve(n), solve(2 * n)];
  return rms(n * n, (k) => {
    const [i, j] = [k % n, Math.floor(k / n)];
    return coarse[i + (n + 1) * j] - fine[2 * i + (2 * n + 1) * 2 * j];
  });
}

export const measure: Measure<{ N: number | number[] }> = ({ params: { N } }) =>
  Array.isArray(N) ? Math.log2(difference(N[0]) / difference(N[1])) : difference(N);
