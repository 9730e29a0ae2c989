import { CUTOFF } from "./network.js";

/** The densities of some nodes, in units of the largest, and the potentials that go with them. */
export interface Levels {
  readonly density: Float64Array;
  readonly potential: Float64Array;
}

/** How the potential ψ, whose differences drive the flow, depends on the density ρ. */
export interface Law {
  /** ψ(ρ), or a finite guess where that is infinite. */
  potential(density: number): number;
  /** dρ/dψ, which may be infinite. */
  slope(density: number, potential: number): number;
  /** The potential that a node sees at a neighbour whose density is prescribed. */
  beyond(held: number, own: number): number;
  /** The factor on the conductance of that link. */
  outletFactor(held: number, own: number): number;
  /**
   * Solves w ρ + a ψ(ρ) = target at node i, for positive w and a. The guess is the potential in the
   * levels plus `shift`.
   */
  relax(levels: Levels, i: number, shift: number, w: number, a: number, target: number): void;
}

/** Newton's method doubles the digits, so after a step of this size the rest is rounding. */
const LAST_STEP = 1e-8;

/** xᵖ, without the cost of `pow` for the usual exponents. */
export function raise(x: number, p: number): number {
  if (p === 1 || x === 0) return x;
  return p === 2 ? x * x : p === 3 ? x * x * x : p === 0.5 ? Math.sqrt(x) : x ** p;
}

/** μ = κ m ρᵐ⁻¹/(m − 1), whose slope drives the flow. For m = 1 it is κ ln ρ. */
export function pressure(density: number, m: number, coefficient: number): number {
  if (m === 1) return coefficient * Math.log(Math.max(density, Number.MIN_VALUE));
  return ((coefficient * m) / (m - 1)) * raise(density, m - 1);
}

/** Up to this x, four terms give eˣ − 1 to rounding. */
const SERIES = 1e-3;

/** eᵘ, given `before`, which is that of u − x or else 0. Most moves of an iteration are small. */
function moved(before: number, u: number, x: number): number {
  if (!(Math.abs(x) < SERIES && before > 1e-300)) return Math.exp(u);
  return before + before * x * (1 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24))));
}

/** ψ = ln ρ. */
export class LogarithmLaw implements Law {
  constructor(private readonly exponent: number) {}

  potential(density: number): number {
    return density > 0 ? Math.log(density) : 0;
  }

  slope(density: number): number {
    return density;
  }

  /**
   * The logarithm of an emptier neighbour may be −∞. Such a link takes the node's own mobility
   * in place of the mean, with the drop that makes it carry the true flux ρᵐ − ρ_heldᵐ.
   */
  beyond(held: number, own: number): number {
    if (own <= held) return Math.log(Math.max(held, CUTOFF));
    return Math.log(own) - (1 - raise(held / own, this.exponent)) / this.exponent;
  }

  outletFactor(held: number, own: number): number {
    return own <= held ? 1 : 2 / (1 + raise(held / own, this.exponent));
  }

  relax(
    { density, potential }: Levels,
    i: number,
    shift: number,
    w: number,
    a: number,
    target: number,
  ): void {
    let u = potential[i] + shift;
    let value = moved(density[i], u, shift);
    for (let pass = 0; ; pass++) {
      const step = (target - w * value - a * u) / (w * value + a);
      if (pass === 0 && !(Math.abs(step) < 0.1)) {
        // y = w ρ/a solves y + ln y = z. From a bound above the root, Newton's method falls to it.
        const offset = Math.log(w / a);
        const z = target / a + offset;
        u = z > 1 ? Math.log(z) - offset : target / a;
        value = Math.exp(u);
      } else if (Math.abs(step) > LAST_STEP && value > 0) value = moved(value, (u += step), step);
      else {
        density[i] = value && value * (1 + step);
        potential[i] = u + step;
        return;
      }
    }
  }
}

/** The root of A x + B x^q = target for q > 1, from a guess. */
function convexRoot(A: number, B: number, q: number, target: number, guess: number): number {
  let x = guess;
  for (let pass = 0; ; pass++) {
    const bent = B * raise(x, q - 1);
    const step = (target - (A + bent) * x) / (A + q * bent);
    if (pass === 0 && !(q * Math.abs(step) < 0.3 * x))
      x = Math.min(target / A, raise(target / B, 1 / q));
    else if (Math.abs(step) > LAST_STEP * x && x > 1e-300) x += step;
    else return Math.max(0, x + step);
  }
}

/** ψ = ρᵖ, with p = m − 1. */
export class PowerLaw implements Law {
  constructor(private readonly power: number) {}

  potential(density: number): number {
    return raise(density, this.power);
  }

  slope(density: number, potential: number): number {
    const { power } = this;
    if (potential > 0) return density / (power * potential);
    return power > 1 ? Infinity : power === 1 ? 1 : 0;
  }

  beyond(held: number): number {
    return this.potential(held);
  }

  outletFactor(): number {
    return 1;
  }

  relax(
    { density, potential }: Levels,
    i: number,
    shift: number,
    w: number,
    a: number,
    target: number,
  ): void {
    const { power } = this;
    if (target <= 0) density[i] = potential[i] = 0;
    else if (power === 1) density[i] = potential[i] = target / (w + a);
    else if (power > 1) {
      density[i] = convexRoot(w, a, power, target, density[i]);
      potential[i] = raise(density[i], power);
    } else {
      potential[i] = convexRoot(a, w, 1 / power, target, Math.max(0, potential[i] + shift));
      density[i] = raise(potential[i], 1 / power);
    }
  }
}
