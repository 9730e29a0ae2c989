import type { Point } from "@np/core/mesh";
import { memo, pick, type Measure } from "@np/verify";
import { runPlane } from "./plane.js";

interface Params {
  force: "potential" | "3.28";
  regulariser: "elastic" | "increment";
  epsilon: number;
}

/** (4.18). */
function density([x, y]: Point): number {
  const toTips = Math.min(Math.hypot(x, y - 0.75), Math.hypot(x - 0.75, y));
  const distance = x < 0 || y < 0 ? Math.hypot(x, y) - 0.75 : toTips;
  return 25 * Math.max(0, 0.25 ** 2 - distance ** 2) ** 1.5;
}

const solve = memo(({ force, ...regulariser }: Params) => {
  const energy = { internalEnergy: { name: "power", exponent: 3 } } as const;
  const method = { ...regulariser, force: force === "potential" ? force : "pressure" } as const;
  return runPlane({ energy, density, half: 1.5, cells: 64, dt: 1e-3, end: 0.5, method }).values;
});

export const measure: Measure<Params> = ({ params, quantity }) => pick(solve(params), quantity);
