import { barenblatt, porousMedium, type TrajectoryMethod } from "@np/lagrangian";
import { memo } from "@np/verify";
import { advance, densityErrors, interval, summary } from "../line-runs.js";

/** The paper sizes its stabilisers in the units that its examples are written in. */
export const asPublished = {
  name: "trajectory",
  timeOrder: 2,
  units: { density: 1, time: 1 },
} satisfies TrajectoryMethod;

export const smooth = memo((m: number, M: number, dt: number, T: number) => {
  const start = interval(0, 1, M, (x) => 0.5 - (x - 0.5) ** 2);
  return advance(porousMedium({ exponent: m, ...start, method: asPublished }), T, dt);
});

export const spreading = memo((m: number, M: number, dt: number, T: number) => {
  const { density, front } = barenblatt({ exponent: m });
  const start = interval(-front(1), front(1), M, (x) => density([x], 1));
  const run = advance(
    porousMedium({ exponent: m, ...start, boundary: "free", method: asPublished }),
    T,
    dt,
  );
  return { ...summary(run), ...densityErrors(run, (x) => density([x], 1 + T)) };
});
