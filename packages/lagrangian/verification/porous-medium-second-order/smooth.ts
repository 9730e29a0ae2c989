import { norms, through, trajectoryErrors, withOrders } from "../line-runs.js";
import { smooth } from "./problems.js";

export const measure = withOrders<{ m: number; M: number; dt: number }>(({ m, M, dt }) => {
  const [run, fine] = [smooth(m, M, dt, 0.05), smooth(m, 10_000, 1e-4, 0.05)];
  // Here densities too are compared at equal starting places.
  const density = through(fine.start, fine.density);
  return {
    ...norms(
      "density",
      run.density.map((value, i) => value - density(run.start[i])),
      run.lengths,
    ),
    ...trajectoryErrors(run, through(fine.start, fine.x)),
  };
}, 1);
