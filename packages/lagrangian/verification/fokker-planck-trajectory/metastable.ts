import { memo, pick, type Measure } from "@np/verify";
import { advance } from "../line-runs.js";
import { attractingBumps } from "./problems.js";

type Params = { m: number; nu: number; M: number; tau: number };

const solve = memo(({ m, nu, M, tau }: Params) => {
  const simulation = attractingBumps(M, m, nu);
  const centre = (): number => simulation.snapshot(["density"]).fields.density.values[M / 2];
  const joinTime = advance(simulation, 1800, tau, ({ max }) => centre() >= 0.99 * max).time;
  return { joinTime, maxDensity: advance(simulation, 1800, tau).last.max };
});

export const measure: Measure<Params> = ({ params, quantity }) => pick(solve(params), quantity);
