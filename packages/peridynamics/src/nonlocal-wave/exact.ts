import type { SpaceTimeFunction } from "@np/core";
import { requireFinite, requireKnownKeys, requirePositive, valueAt } from "@np/core/options";
import { integrateRadially } from "@np/core/quadrature";
import type { BarInitial } from "../bar/api.js";
import type { GaussianMicromodulus } from "./api.js";
import { gaussianSymbol, readGaussian } from "./material.js";

/** An infinite bar with a Gaussian micromodulus, released from rest at exp(−(x/width)²). */
export interface GaussianPulseOptions extends GaussianMicromodulus {
  density: number;
  /** @defaultValue 1 */
  width?: number;
  /** @defaultValue 1 */
  amplitude?: number;
}

/** exp(−s²) is round-off from here on. */
const LAST_MODE = 6.5;

/** The exact displacement (2/√π) ∫₀^∞ exp(−s²) cos(2sx/width) cos(ω(2s/width) t) ds. */
export function gaussianPulse(options: GaussianPulseOptions): SpaceTimeFunction {
  requireKnownKeys(options, ["youngsModulus", "length", "density", "width", "amplitude"]);
  const gaussian = readGaussian(options, []);
  const density = requirePositive(options.density, ["density"]);
  const width = requirePositive(options.width ?? 1, ["width"]);
  const amplitude = requireFinite(options.amplitude ?? 1, ["amplitude"]);
  const { youngsModulus, length } = gaussian;
  const speed = Math.sqrt(youngsModulus / density);

  // The midpoint rule gives the pulse plus images π width/ds apart, so it is exact to round-off
  // once they are out of each other's reach. The front spreads like the cube root of its travel.
  function modesAt(time: number): {
    time: number;
    reach: number;
    ds: number;
    weights: Float64Array;
  } {
    const travel = speed * Math.abs(time);
    const reach = travel + 7 * width + length * (14 + 8 * Math.cbrt(travel / length));
    const ds = (Math.PI * width) / (2 * reach);
    const weights = new Float64Array(Math.ceil(LAST_MODE / ds)).map((_, j) => {
      const s = (j + 0.5) * ds;
      const frequency = Math.sqrt(gaussianSymbol(gaussian, (2 * s) / width) / density);
      return (
        (2 / Math.sqrt(Math.PI)) * amplitude * ds * Math.exp(-s * s) * Math.cos(frequency * time)
      );
    });
    return { time, reach, ds, weights };
  }

  let modes = modesAt(0);
  return ([x], time) => {
    if (time !== modes.time) modes = modesAt(time);
    const { reach, ds, weights } = modes;
    if (Math.abs(x) > reach) return 0;
    const angle = (2 * ds * x) / width;
    const [turnCos, turnSin] = [Math.cos(angle), Math.sin(angle)];
    let [cos, sin, sum] = [Math.cos(angle / 2), Math.sin(angle / 2), 0];
    for (let j = 0; j < weights.length; j++) {
      sum += weights[j] * cos;
      const next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
    }
    return sum;
  };
}

/** An infinite classical bar without load. */
export interface ClassicalWaveOptions {
  youngsModulus: number;
  density: number;
  initial: BarInitial;
}

/** D'Alembert's solution of ρ ü = E u″, which a nonlocal bar tends to as its bonds shorten. */
export function classicalWave(options: ClassicalWaveOptions): SpaceTimeFunction {
  requireKnownKeys(options, ["youngsModulus", "density", "initial"]);
  requireKnownKeys(options.initial, ["displacement", "velocity"], ["initial"]);
  const modulus = requirePositive(options.youngsModulus, ["youngsModulus"]);
  const speed = Math.sqrt(modulus / requirePositive(options.density, ["density"]));
  const { displacement = 0, velocity = 0 } = options.initial;
  return ([x], time) => {
    const travel = speed * time;
    const mean =
      (valueAt(displacement, [x - travel], 0) + valueAt(displacement, [x + travel], 0)) / 2;
    if (typeof velocity === "number") return mean + velocity * time;
    const kernel = (share: number): number =>
      velocity([x - share * travel], 0) + velocity([x + share * travel], 0);
    const edges = Array.from({ length: 33 }, (_, k) => k / 32);
    let sum = 0;
    integrateRadially({ kernel, power: 1, edges, path: ["initial", "velocity"] }, (_, weight) => {
      sum += weight;
    });
    return mean + (time * sum) / 2;
  };
}
