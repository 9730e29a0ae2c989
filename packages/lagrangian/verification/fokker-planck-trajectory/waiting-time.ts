import { gradientFlow, waitingProfile, type WaitingTest } from "@np/lagrangian";
import type { Measure } from "@np/verify";
import { interval, waitingTime } from "../line-runs.js";

type Params = { M: number; tau: number; theta: number; test: WaitingTest };

export const measure: Measure<Params> = ({ params: { M, tau, theta, test } }) => {
  const { density } = waitingProfile({ exponent: 2, theta });
  const simulation = gradientFlow({
    internalEnergy: { name: "power", exponent: 2 },
    potential: {
      explicit: {
        value: ([x]) => -((x + Math.PI / 2) ** 2) / 2,
        slope: ([x]) => -(x + Math.PI / 2),
      },
    },
    interaction: { explicit: { name: "distance", strength: 8 / (4 - theta) } },
    ...interval(-Math.PI, 0, M, (x) => density([x])),
    boundary: "free",
    method: { name: "trajectory", waiting: test },
  });
  return waitingTime(simulation, tau);
};
