import { InputError } from "@np/core";
import { simplexRule, type Rule } from "@np/core/quadrature";
import type { InternalEnergy } from "../energy/api.js";
import { vacuumSlope } from "../energy/internal.js";
import type { Flow } from "../flow/api.js";
import type { Geometry } from "../simplex/geometry.js";

/** A rule on a simplex, by the values of the hat functions. */
export interface HatRule {
  /** By point and corner. */
  readonly hats: Float64Array;
  /** They add up to 1. */
  readonly weights: Float64Array;
}

/** A rule on the unit simplex as one for means over any simplex. */
export function hatRule({ dimension, points, weights }: Rule): HatRule {
  const total = weights.reduce((sum, weight) => sum + weight);
  const hats = Array.from(weights, (_, q) => {
    const others = Array.from(points.subarray(q * dimension, (q + 1) * dimension));
    return [others.reduce((rest, v) => rest - v, 1), ...others];
  });
  return { hats: Float64Array.from(hats.flat()), weights: weights.map((w) => w / total) };
}

/**
 * Means over each cell of the energy f(ρ) and its derivatives, for a density that is linear in it.
 * Where the density is negative they count it as vacuum. f is the internal energy less its
 * linear part, which moves nothing, so that the pressure f′ vanishes on a front.
 */
export class CellMeans {
  /** Of f, by cell. */
  readonly energies: Float64Array;
  /** Of f′φ, by cell and corner. */
  readonly slopes: Float64Array;
  /** The factor of the linear part. */
  readonly linear: number;
  private readonly rule: HatRule;

  constructor(
    private readonly geometry: Geometry,
    private readonly internal: InternalEnergy,
    { scales }: Flow,
    hasFront: boolean,
  ) {
    const m = internal.power?.exponent ?? NaN;
    const degree = Number.isInteger(m) && m > 1 ? Math.min(Math.max(m, 3), 15) : 7;
    this.rule = hatRule(simplexRule(geometry.dimension, degree));
    this.energies = new Float64Array(geometry.volumes.length);
    this.slopes = new Float64Array(geometry.nodes.length);
    const slope = vacuumSlope(internal, scales.density);
    this.linear = slope > -Infinity ? slope : 0;
    if (hasFront && slope === -Infinity) {
      const reason =
        "spreads at infinite speed, so it has no front; start from a positive density between walls, or try the method variational";
      throw new InputError(reason, ["internalEnergy"]);
    }
  }

  /** The pressure f′(ρ). */
  pressure(density: number): number {
    return density > 0 ? this.internal.slope(density) - this.linear : 0;
  }

  /** Finds the means for the densities at the nodes. */
  evaluate(density: Float64Array): void {
    const { energies, slopes, internal, linear } = this;
    const { nodes, size } = this.geometry;
    const { hats, weights } = this.rule;
    // For f = κρᵐ/(m − 1), f = ρf′/m saves a second power.
    const m = internal.power?.exponent ?? 0;
    const isPower = m > 1;
    slopes.fill(0);
    for (let cell = 0, first = 0; cell < energies.length; cell++, first += size) {
      let energy = 0;
      for (let q = 0, at = 0; q < weights.length; q++, at += size) {
        let u = 0;
        for (let a = 0; a < size; a++) u += hats[at + a] * density[nodes[first + a]];
        if (!(u > 0)) continue;
        const slope = weights[q] * (internal.slope(u) - linear);
        energy += isPower ? (slope * u) / m : weights[q] * (internal.value(u) - linear * u);
        for (let a = 0; a < size; a++) slopes[first + a] += slope * hats[at + a];
      }
      energies[cell] = energy;
    }
  }

  /** Writes the means of f″φₐφ_b over one cell to `out`, row after row. */
  curvatures(out: Float64Array, cell: number, density: Float64Array): void {
    const { nodes, size } = this.geometry;
    const { hats, weights } = this.rule;
    out.fill(0);
    for (let q = 0, at = 0; q < weights.length; q++, at += size) {
      let u = 0;
      for (let a = 0; a < size; a++) u += hats[at + a] * density[nodes[cell * size + a]];
      if (!(u > 0)) continue;
      const curvature = (weights[q] * this.internal.stiffness(u)) / u;
      for (let a = 0; a < size; a++)
        for (let b = 0; b < size; b++) out[a * size + b] += curvature * hats[at + a] * hats[at + b];
    }
  }
}

/** Writes the means of ρφ, by cell and corner, over `out`. */
export function cornerMasses(
  out: Float64Array,
  { nodes, size }: Geometry,
  density: Float64Array,
): void {
  const share = 1 / (size * (size + 1));
  for (let first = 0; first < nodes.length; first += size) {
    let sum = 0;
    for (let k = first; k < first + size; k++) sum += density[nodes[k]];
    for (let k = first; k < first + size; k++) out[k] = share * (sum + density[nodes[k]]);
  }
}
