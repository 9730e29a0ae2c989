import { memo, pick, type Measure } from "@np/verify";
import { runPlane } from "./plane.js";

const solve = memo((m: number, height: number, end: number) =>
  runPlane({
    energy: {
      internalEnergy: { name: "power", exponent: m },
      interaction: { name: "logarithm", strength: 1 / (2 * Math.PI) },
    },
    density: ([x, y]) => height * Math.exp(-x * x - y * y),
    half: 5,
    cells: 64,
    dt: 1e-3,
    end,
    method: { regulariser: "elastic", epsilon: 1e-4 },
  }),
);

export const measure: Measure<{ m: number; C: number; T?: number }> = ({
  params: { m, C, T = 0.25 },
  quantity,
}) => pick(solve(m, C, T).values, quantity);
