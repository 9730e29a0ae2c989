import { memo, pick, type Measure } from "@np/verify";
import { runPlane } from "./plane.js";

const solve = memo(() =>
  runPlane({
    energy: { interaction: { value: (r) => (r * r) / 2 - Math.log(r), slope: (r) => r - 1 / r } },
    density: ([x, y]) => Math.exp(-x * x - y * y),
    half: 2,
    cells: 64,
    dt: 0.01,
    end: 1,
    method: { regulariser: "elastic", epsilon: 1e-3 },
  }),
);

export const measure: Measure<object> = ({ quantity }) => pick(solve().values, quantity);
