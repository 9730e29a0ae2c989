import { porousMedium, waitingProfile } from "@np/lagrangian";
import { memo } from "@np/verify";
import { interval, waitingTime, withOrders } from "../line-runs.js";

const solve = memo((M: number, dt: number) => {
  const profile = waitingProfile({ exponent: 2, theta: 1 / 4 });
  const simulation = porousMedium({
    exponent: 2,
    ...interval(-Math.PI, 0, M, (x) => profile.density([x])),
    boundary: "free",
    method: { name: "flow-dynamic", waiting: "twin" },
  });
  const time = waitingTime(simulation, dt);
  return { waitingTime: time, waitingTimeError: Math.abs(time - profile.waitingTime) };
});

export const measure = withOrders<{ M: number; dt: number }>(({ M, dt }) => solve(M, dt), 1);
