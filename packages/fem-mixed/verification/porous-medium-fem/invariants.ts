import { porousMediumFem } from "@np/fem-mixed";
import { memo, pick, type Measure } from "@np/verify";
import { barenblatt, cube, l2Error, type MethodName } from "./problems.js";

interface Params {
  method: MethodName;
  m: number;
  cells: number;
  dt: number;
  steps: number;
}

const solve = memo(({ method, m, cells, dt, steps }: Params) => {
  const simulation = porousMediumFem({
    exponent: m,
    domain: cube(1, 10, cells),
    initial: { density: (x) => barenblatt(m, 3, x, 0) },
    method,
  });
  const history = [simulation.diagnostics()];
  for (let step = 0; step < steps; step++) {
    simulation.step(dt);
    history.push(simulation.diagnostics());
  }
  const largestChange = (name: string): number =>
    Math.max(...history.slice(1).map((now, k) => now[name] - history[k][name]));
  return {
    massDrift: history[steps].massDrift,
    minDensity: history[steps].minLowest,
    energyChangeMax: largestChange("energy"),
    maxDensityChangeMax: largestChange("max"),
    l2Error: l2Error(simulation, (x) => barenblatt(m, 3, x, steps * dt)),
  };
});

export const measure: Measure<Params> = ({ params, quantity }) => pick(solve(params), quantity);
