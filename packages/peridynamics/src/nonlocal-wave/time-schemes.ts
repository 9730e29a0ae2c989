// The time schemes of Coclite et al. 2020, section 5, for ü = a(u) + B(t).
import { addScaled, maxNorm, setScaled, type Operator } from "@np/core/dense";
import { Newton } from "@np/core/newton";
import { gaussRule } from "@np/core/quadrature";
import { perStep } from "../bar/stepping.js";
import type { Forces, LinearForces, NonlinearForces } from "./forces.js";

/** The displacement and the velocity of the nodes. */
export interface Motion {
  readonly displacement: Float64Array;
  readonly velocity: Float64Array;
}

/** Advances a motion in place from `time` by `dt`. If it throws, the motion is spoilt. */
export type Advance = (motion: Motion, time: number, dt: number) => void;

/** B, the load over the density. */
export interface Load {
  readonly steady: boolean;
  /** out += weight · B(time). */
  addTo(out: Float64Array, weight: number, time: number): void;
}

/** Störmer-Verlet, with one evaluation of the forces per step. */
export function verlet(forces: Forces, load: Load, size: number): Advance {
  const acceleration = new Float64Array(size);
  const evaluatedAt = new Float64Array(size).fill(NaN);
  function kick({ displacement, velocity }: Motion, time: number, dt: number): void {
    let same = true;
    for (let i = 0; same && i < size; i++) same = evaluatedAt[i] === displacement[i];
    if (!same) forces.accelerate(acceleration, displacement);
    evaluatedAt.set(displacement);
    addScaled(velocity, dt, acceleration);
    load.addTo(velocity, dt, time);
  }
  return (motion, time, dt) => {
    kick(motion, time, dt / 2);
    addScaled(motion.displacement, dt, motion.velocity);
    kick(motion, time + dt, dt / 2);
  };
}

/** Solves Δu = drift + (dt²/2) a(u + Δu/2) for the change Δu. */
type ChangeSolver = (
  change: Float64Array,
  u: Float64Array,
  drift: Float64Array,
  dt: number,
) => void;

function linearChange(forces: LinearForces, size: number): ChangeSolver {
  const resolventFor = perStep((factor) => forces.resolvent(factor));
  const right = new Float64Array(size);
  return (change, u, drift, dt) => {
    forces.accelerate(right, u);
    for (let i = 0; i < size; i++) right[i] = drift[i] + ((dt * dt) / 2) * right[i];
    resolventFor((dt * dt) / 4)(change, right);
  };
}

function newtonChange(forces: NonlinearForces, size: number, range: number): ChangeSolver {
  const middle = new Float64Array(size);
  const step: { u: Float64Array; drift: Float64Array; dt: number } = {
    u: middle,
    drift: middle,
    dt: 0,
  };
  let resolvent: Operator;
  const newton = new Newton({
    size,
    residual(out, change) {
      const { u, drift, dt } = step;
      for (let i = 0; i < size; i++) middle[i] = u[i] + change[i] / 2;
      forces.accelerate(out, middle);
      for (let i = 0; i < size; i++) out[i] = change[i] - drift[i] - ((dt * dt) / 2) * out[i];
    },
    linearise: () => void (resolvent = forces.resolvent(step.dt ** 2 / 4, middle)),
    solve: (update, b) => resolvent(update, b),
    // A force written in ξ + η has round-off relative to the bond, however small the motion is.
    updateSize: (change, update) =>
      maxNorm(update) / Math.max(maxNorm(change), maxNorm(step.u), 1e-3 * range),
  });
  return (change, u, drift, dt) => {
    step.u = u;
    step.drift = drift;
    step.dt = dt;
    // The guess is a Verlet step.
    forces.accelerate(change, u);
    for (let i = 0; i < size; i++) change[i] = drift[i] + ((dt * dt) / 2) * change[i];
    newton.solve(change);
  };
}

/** The implicit midpoint rule, with the mean of the load at both ends of the step. */
export function implicitMidpoint(forces: Forces, load: Load, size: number, range: number): Advance {
  const solve = forces.linear ? linearChange(forces, size) : newtonChange(forces, size, range);
  const drift = new Float64Array(size);
  const change = new Float64Array(size);
  return ({ displacement, velocity }, time, dt) => {
    setScaled(drift, dt, velocity);
    load.addTo(drift, (dt * dt) / 4, time);
    load.addTo(drift, (dt * dt) / 4, time + dt);
    solve(change, displacement, drift, dt);
    for (let i = 0; i < size; i++) {
      displacement[i] += change[i];
      velocity[i] = (2 * change[i]) / dt - velocity[i];
    }
  };
}

/** sin(ωt)/ω. */
function swing(omega: number, t: number): number {
  return omega ? Math.sin(omega * t) / omega : t;
}

/** The exact flow. A steady load is exact too; any other enters by a Gauss rule of `loadPoints` points. */
export function trigonometric(
  forces: LinearForces,
  load: Load,
  size: number,
  loadPoints: number,
): Advance {
  const { points, weights } = gaussRule(loadPoints);
  const constant = new Float64Array(size);
  forces.accelerate(constant, new Float64Array(size));
  if (load.steady) load.addTo(constant, 1, 0);

  const flowFor = perStep((dt) => {
    const cosLessOne = (omega: number): number => -2 * Math.sin((omega * dt) / 2) ** 2;
    const fromRest = { displacement: new Float64Array(size), velocity: new Float64Array(size) };
    if (constant.some(Boolean)) {
      const ofConstant = forces.propagator(
        (omega) => [2 * swing(omega, dt / 2) ** 2, swing(omega, dt)],
        dt,
      );
      ofConstant(fromRest.displacement, fromRest.velocity, constant);
    }
    return {
      fromRest,
      ofDisplacement: forces.propagator(
        (omega) => [cosLessOne(omega), -omega * Math.sin(omega * dt)],
        dt,
      ),
      ofVelocity: forces.propagator((omega) => [swing(omega, dt), cosLessOne(omega)], dt),
      ofLoad: Array.from(load.steady ? [] : points, (point) => {
        const left = (1 - point) * dt;
        return forces.propagator((omega) => [swing(omega, left), Math.cos(omega * left)], left);
      }),
    };
  });

  const input = new Float64Array(size);
  const firstVelocity = new Float64Array(size);
  return ({ displacement, velocity }, time, dt) => {
    const { fromRest, ofDisplacement, ofVelocity, ofLoad } = flowFor(dt);
    input.set(displacement);
    firstVelocity.set(velocity);
    ofDisplacement(displacement, velocity, input);
    ofVelocity(displacement, velocity, firstVelocity);
    addScaled(displacement, 1, fromRest.displacement);
    addScaled(velocity, 1, fromRest.velocity);
    for (let q = 0; q < ofLoad.length; q++) {
      load.addTo(input.fill(0), weights[q] * dt, time + points[q] * dt);
      ofLoad[q](displacement, velocity, input);
    }
  };
}
