import { memo, pick, type Measure } from "@np/verify";
import { runPlane } from "./plane.js";

const solve = memo((epsilon: number, end: number) =>
  runPlane({
    energy: {
      internalEnergy: { name: "power", exponent: 3, coefficient: 0.1 },
      // −exp(−r²)/π.
      interaction: { name: "gaussian", strength: 1 / Math.sqrt(Math.PI), width: Math.SQRT1_2 },
    },
    density: ([x, y]) => (Math.max(Math.abs(x), Math.abs(y)) <= 2.5 ? 0.5 : 0),
    half: 3,
    cells: 32,
    dt: 0.01,
    end,
    method: { regulariser: "elastic", epsilon },
  }),
);

export const measure: Measure<{ epsilon: number; T?: number }> = ({
  params: { epsilon, T = 4 },
  quantity,
}) => pick(solve(epsilon, T).values, quantity);
