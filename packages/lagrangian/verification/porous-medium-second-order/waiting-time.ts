import type { Simulation } from "@np/core";
import { porousMedium, waitingProfile } from "@np/lagrangian";
import { memo } from "@np/verify";
import { advance, interval, summary, waitingTime, withOrders } from "../line-runs.js";
import { asPublished } from "./problems.js";

const profile = waitingProfile({ exponent: 2, theta: 1 / 4 });

const start = (M: number, power: number): Simulation =>
  porousMedium({
    exponent: 2,
    ...interval(-Math.PI, 0, M, (x) => profile.density([x])),
    boundary: "free",
    method: { ...asPublished, waiting: "twin", waitingPower: power },
  });

const wait = memo((M: number, dt: number, power: number) => waitingTime(start(M, power), dt));

export const measure = withOrders<{ M: number; dt: number; power: number; T?: number }>(
  ({ M, dt, power, T }) => {
    if (T) return summary(advance(start(M, power), T, dt));
    const time = wait(M, dt, power);
    return { waitingTime: time, waitingTimeError: Math.abs(time - profile.waitingTime) };
  },
  1,
);
