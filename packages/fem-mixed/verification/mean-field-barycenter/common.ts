// What the experiments share: their settings, their measures, and exact barycenters in 1D.
import type { PrimalDualMethod, TransportOptions, TransportSolution } from "@np/fem-mixed";

export interface Params {
  k: number;
  /** Cells along each axis, and then in time. */
  mesh: number[];
  alpha?: number;
  beta?: number;
  sigmaU?: number;
  iterations?: number;
  asPrinted?: boolean;
}

export type Profile = (x: readonly number[]) => number;

/** The unit interval, square or cube. */
export function unitBox(mesh: readonly number[]): TransportOptions["domain"] {
  const cells = mesh.slice(0, -1);
  return { box: [cells.map(() => 0), cells.map(() => 1)], cells };
}

/** The paper's iteration for a row that asks for it, and otherwise the defaults. */
export function methodOf(
  { k, mesh, asPrinted, sigmaU, iterations }: Params,
  tolerance?: number,
): PrimalDualMethod {
  const elements = { degree: k, timeCells: mesh.at(-1) };
  if (!asPrinted) return { ...elements, tolerance };
  const run = { maxIterations: iterations, tolerance: Number.MIN_VALUE };
  return {
    ...elements,
    ...run,
    linearStep: "sweep",
    stepRatio: sigmaU,
    start: "inputs",
    floor: 1e-6,
    ceiling: 40,
  };
}

/** Refuses to measure a solve that was meant to converge and did not. */
export function converged(solution: TransportSolution): TransportSolution {
  if (solution.converged) return solution;
  throw new Error(solution.warnings.join("; "));
}

/** Σ w f(x, ϱ) over the Gauss points, with ϱ the density of a species at a time. */
export function total(
  { gauss, time: end }: TransportSolution,
  f: (x: number[], density: number) => number,
  species = 0,
  time = end,
): number {
  const { positions, weights } = gauss;
  const dimension = positions.length / weights.length;
  return gauss
    .density(species, time)
    .reduce(
      (sum, density, q) =>
        sum + weights[q] * f([...positions.subarray(q * dimension, (q + 1) * dimension)], density),
      0,
    );
}

export function inputMass(solution: TransportSolution, species: number): number {
  return total(solution, (_, density) => density, species, 0);
}

export function mean(solution: TransportSolution, f: Profile): number {
  return total(solution, (x, density) => density * f(x)) / solution.diagnostics.mass;
}

export function covariance(solution: TransportSolution, f: Profile, g: Profile): number {
  return mean(solution, (x) => f(x) * g(x)) - mean(solution, f) * mean(solution, g);
}

export function l1Error(solution: TransportSolution, exact: Profile): number {
  return total(solution, (x, density) => Math.abs(density - exact(x))) / total(solution, exact);
}

export function l1DistanceToAverage({ gauss, time }: TransportSolution, count: number): number {
  const inputs = Array.from({ length: count }, (_, i) => gauss.density(i, 0));
  let [distance, mass] = [0, 0];
  gauss.density(0, time).forEach((density, q) => {
    const average = inputs.reduce((sum, input) => sum + input[q], 0) / count;
    distance += gauss.weights[q] * Math.abs(density - average);
    mass += gauss.weights[q] * average;
  });
  return distance / mass;
}

export function normal(centre: number, deviation: number): Profile {
  return ([x]) =>
    Math.exp(-0.5 * ((x - centre) / deviation) ** 2) / (deviation * Math.sqrt(2 * Math.PI));
}

/** The rising table's inverse at a value, by bisection and a straight line. */
function invert(table: Float64Array, value: number): number {
  let [low, high] = [0, table.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (table[middle] <= value) low = middle;
    else high = middle;
  }
  return (low + (value - table[low]) / (table[high] - table[low] || 1)) / (table.length - 1);
}

/** The barycenter of densities on [0, 1], each scaled to mass 1: its quantiles are the mean of theirs. */
export function quantileBarycenter(inputs: readonly Profile[]): (x: number) => number {
  const steps = 20_000;
  const tables = inputs.map((input) => {
    const table = new Float64Array(steps + 1);
    for (let n = 0; n < steps; n++) table[n + 1] = table[n] + input([(n + 0.5) / steps]) / steps;
    return table;
  });
  const average = (f: (quantile: number, i: number) => number, share: number): number =>
    tables.reduce((sum, table, i) => sum + f(invert(table, share * table[steps]), i), 0) /
    inputs.length;
  const known = new Map<number, number>();
  const density = (x: number): number => {
    let [low, high] = [0, 1];
    for (let n = 0; n < 52; n++) {
      const share = (low + high) / 2;
      if (average((quantile) => quantile, share) < x) low = share;
      else high = share;
    }
    return 1 / average((quantile, i) => tables[i][steps] / inputs[i]([quantile]), low);
  };
  return (x) => known.get(x) ?? known.set(x, density(x)).get(x) ?? NaN;
}
