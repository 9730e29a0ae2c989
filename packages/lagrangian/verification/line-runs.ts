import type { Simulation } from "@np/core";
import type { FlowOptions } from "@np/lagrangian";
import { pick, type Measure } from "@np/verify";

// What the experiments on a line share: runs with fixed steps, and the papers' norms.

type Diagnostics = Record<string, number>;

/** A density on an interval with equal cells. */
export function interval(
  from: number,
  to: number,
  cells: number,
  density: (x: number) => number,
): FlowOptions {
  return {
    domain: { box: [[from], [to]], cells: [cells] },
    initial: { density: ([x]) => density(x) },
  };
}

/** The end of a run, with the diagnostics of its start and of every step. */
export interface Outcome {
  x: Float64Array;
  start: Float64Array;
  density: Float64Array;
  /** Where each density stands, and the length that it stands for. */
  places: Float64Array;
  lengths: Float64Array;
  history: Diagnostics[];
  last: Diagnostics;
  time: number;
}

/** The trapezoid rule's weights on some nodes. */
export const trapezoid = (x: Float64Array): Float64Array =>
  x.map((at, i) => ((x[i + 1] ?? at) - (x[i - 1] ?? at)) / 2);

/** Takes equal steps to `end`, or until a condition holds. */
export function advance(
  simulation: Simulation,
  end: number,
  dt: number,
  until?: (now: Diagnostics) => boolean,
): Outcome {
  const history = [simulation.diagnostics()];
  for (let left = Math.round((end - simulation.time) / dt); left > 0; left--) {
    simulation.step(dt);
    history.push(simulation.diagnostics());
    if (until?.(history[history.length - 1])) break;
  }
  const { mesh, fields, time } = simulation.snapshot();
  const [x, density] = [mesh.coordinates, fields.density.values];
  const inCells = fields.density.location === "cell";
  return {
    x,
    start: fields.start.values,
    density,
    places: inCells ? density.map((_, j) => (x[j] + x[j + 1]) / 2) : x,
    lengths: inCells ? density.map((_, j) => x[j + 1] - x[j]) : trapezoid(x),
    history,
    last: history[history.length - 1],
    time,
  };
}

/** Runs until the fronts have left. */
export function waitingTime(simulation: Simulation, dt: number): number {
  const left = (now: Diagnostics): boolean => now.waitingTime < simulation.time - dt / 2;
  return advance(simulation, 2, dt, left).last.waitingTime;
}

/** The piecewise linear function through some values. */
export function through(places: Float64Array, values: Float64Array): (x: number) => number {
  return (x) => {
    let [low, high] = [0, places.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (places[middle] > x) high = middle;
      else low = middle;
    }
    const share = (x - places[low]) / (places[high] - places[low]);
    return (1 - share) * values[low] + share * values[high];
  };
}

/** The norms of an error, named as in `densityL2Error`. */
export function norms(name: string, errors: Float64Array, weights: Float64Array): Diagnostics {
  return {
    [`${name}L1Error`]: errors.reduce((sum, e, i) => sum + weights[i] * Math.abs(e), 0),
    [`${name}L2Error`]: Math.sqrt(errors.reduce((sum, e, i) => sum + weights[i] * e * e, 0)),
    [`${name}MaxError`]: errors.reduce((most, e) => Math.max(most, Math.abs(e)), 0),
  };
}

/** Errors of the density, at the places where it now stands. */
export function densityErrors(run: Outcome, exact: (x: number) => number): Diagnostics {
  return norms(
    "density",
    run.density.map((value, i) => value - exact(run.places[i])),
    run.lengths,
  );
}

/** Errors of the nodes, at equal starting places. */
export function trajectoryErrors(
  run: Outcome,
  exact: (start: number) => number,
  weights = trapezoid(run.start),
): Diagnostics {
  return norms(
    "trajectory",
    run.x.map((x, i) => x - exact(run.start[i])),
    weights,
  );
}

/** What most experiments may ask of a run. */
export function summary(
  { history, last, density, lengths }: Outcome,
  falling = "energy",
): Diagnostics {
  const mass = density.reduce((sum, value, i) => sum + value * lengths[i], 0);
  return {
    maxDensity: last.max,
    rightFront: last.rightFront,
    relativeMassDrift: Math.abs(mass / history[0].mass - 1),
    maxEnergyIncreasePerStep: history.reduce(
      (most, now, k) => (k ? Math.max(most, now[falling] - history[k - 1][falling]) : most),
      -Infinity,
    ),
  };
}

/** The rate at which the energy nears its last value, from t = 0.5 to 1.5. */
export function decayRate({ history, last }: Outcome, dt: number): number {
  const excess = (t: number): number => history[Math.round(t / dt)].energy - last.energy;
  return Math.log(excess(0.5) / excess(1.5));
}

/**
 * Answers rows from the quantities of a run. One that ends in `Order` compares with the run on
 * `coarseM` cells, whose step is longer by the ratio of the cells to the `stepPower`.
 */
export function withOrders<Params extends { M: number; tau?: number; dt?: number }>(
  quantities: (params: Params, quantity: string) => Diagnostics,
  stepPower: number,
): Measure<Params & { coarseM?: number }> {
  return ({ params, quantity }) => {
    if (quantity === "runtimeSeconds") return undefined;
    const name = quantity.replace(/Order$/, "");
    const fine = pick(quantities(params, name), name);
    const { M, coarseM } = params;
    if (name === quantity || !coarseM) return fine;
    const longer = (step?: number): number | undefined => step && step * (M / coarseM) ** stepPower;
    const coarse = { ...params, M: coarseM, tau: longer(params.tau), dt: longer(params.dt) };
    return Math.log2(pick(quantities(coarse, name), name) / fine);
  };
}

/** The steady state of ρ² + ρx²/2 with unit mass. */
export const oneWellLimit = (x: number): number => Math.max((3 / 8) ** (2 / 3) - (x * x) / 4, 0);
