import { memo, pick, type Measure } from "@np/verify";
import { runPlane } from "./plane.js";

const solve = memo(() =>
  runPlane({
    energy: { internalEnergy: { name: "power", exponent: 2 } },
    density: ([x, y]) => Math.exp(-20 * ((x - 0.5) ** 2 + (y - 0.5) ** 2)),
    half: 2,
    cells: 64,
    dt: 0.01,
    end: 0.5,
    method: { regulariser: "elastic", epsilon: 1e-3 },
  }),
);

export const measure: Measure<object> = ({ quantity }) => pick(solve().values, quantity);
