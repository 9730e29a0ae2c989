import { tridiagonal, TridiagonalLu } from "@np/core/banded";
import { Newton } from "@np/core/newton";
import { barenblatt } from "@np/lagrangian";
import { memo } from "@np/verify";
import { norms, withOrders } from "../line-runs.js";

/** The paper's baseline: backward Euler for ∂ρ/∂t = ∂²ρ²/∂x² on a fixed grid, with zero end values. */
const solve = memo((M: number, dt: number) => {
  const exact = barenblatt({ exponent: 2 }).density;
  const [h, size] = [10 / M, M - 1];
  const x = Float64Array.from({ length: size }, (_, i) => (i + 1) * h - 5);
  const density = x.map((at) => exact([at], 1));
  const [old, matrix, ratio] = [density.slice(), tridiagonal(size), dt / (h * h)];
  const lu = new TridiagonalLu(matrix);
  const at = (i: number): number => (i >= 0 && i < size ? density[i] : 0);
  const newton = new Newton({
    size,
    residual(out) {
      for (let i = 0; i < size; i++)
        out[i] = density[i] - old[i] - ratio * (at(i - 1) ** 2 - 2 * at(i) ** 2 + at(i + 1) ** 2);
    },
    linearise() {
      for (let i = 0; i < size; i++) {
        matrix.lower[i] = -2 * ratio * at(i - 1);
        matrix.diagonal[i] = 1 + 4 * ratio * at(i);
        matrix.upper[i] = -2 * ratio * at(i + 1);
      }
      lu.factor();
    },
    solve: lu.solve,
    tolerance: 1e-7,
  });
  for (let left = Math.round(0.5 / dt); left > 0; left--) {
    old.set(density);
    newton.solve(density);
  }
  return norms(
    "density",
    density.map((value, i) => value - exact([x[i]], 1.5)),
    x.map(() => h),
  );
});

export const measure = withOrders<{ M: number; dt: number }>(({ M, dt }) => solve(M, dt), 2);
