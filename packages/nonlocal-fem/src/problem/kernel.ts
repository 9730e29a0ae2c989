import { formatNumber, InputError, requireChoice, requirePositive } from "@np/core";
import { gaussRule } from "@np/core/quadrature";
import type { KernelOptions } from "../api.js";

/** The keys of {@link KernelOptions}. */
export const KERNEL_KEYS = ["horizon", "kernel", "ball", "diffusivity", "normalize"] as const;

/** A checked kernel with a sharp cut-off: γ(r) = `factor` · `shape`(r) up to the horizon. */
export interface Kernel {
  readonly dimension: number;
  readonly horizon: number;
  readonly maxNorm: boolean;
  readonly isConstant: boolean;
  readonly diffusivity: number;
  readonly factor: number;
  shape(r: number): number;
}

const RULE = gaussRule(8);

/** ∫ f over an interval, by Gauss rules on equal pieces. */
export function integral(
  f: (r: number) => number,
  from: number,
  to: number,
  pieces: number,
): number {
  const length = (to - from) / pieces;
  let sum = 0;
  for (let piece = 0; piece < pieces; piece++) {
    RULE.weights.forEach((w, q) => (sum += w * f(from + length * (piece + RULE.points[q]))));
  }
  return sum * length;
}

/** The measure of the ball of radius 1. */
export function unitBall(dimension: number, maxNorm: boolean): number {
  return maxNorm ? 2 ** dimension : [2, Math.PI, (4 * Math.PI) / 3][dimension - 1];
}

/** ∫ f(r) z₁² dz over a ball is this times ∫ f(r) r^(d+1) dr. */
export function momentFactor(dimension: number, maxNorm: boolean): number {
  return unitBall(dimension, maxNorm) * (maxNorm ? (dimension + 2) / 3 : 1);
}

/** ∫ f from 0, over intervals that halve towards it. The rest is summed as a geometric series. */
export function integralFromZero(f: (r: number) => number, to: number): number {
  const parts = Array.from({ length: 24 }, (_, k) =>
    integral(f, to / 2 ** (k + 1), to / 2 ** k, Math.max(2, 64 >> k)),
  );
  const [before, last] = parts.slice(-2);
  const ratio = last && last / before;
  return ratio < 0.999 ? parts.reduce((a, b) => a + b) + (last * ratio) / (1 - ratio) : Infinity;
}

function shapeOf(kernel: KernelOptions["kernel"]): Kernel["shape"] {
  if (typeof kernel !== "function") {
    const name = requireChoice(kernel ?? "constant", ["constant", "rational"], ["kernel"]);
    return name === "constant" ? () => 1 : (r) => 1 / r;
  }
  return (r) => {
    const value = kernel(r);
    if (value >= 0 && value < Infinity) return value;
    const found = `is ${formatNumber(value)} at r = ${formatNumber(r)}`;
    throw new InputError(`${found}; keep it finite and not negative up to the horizon`, ["kernel"]);
  };
}

/** Checks a kernel and scales it. */
export function readKernel(options: KernelOptions, dimension: number): Kernel {
  const { kernel = "constant", normalize = true } = options;
  const horizon = requirePositive(options.horizon, ["horizon"]);
  const maxNorm =
    requireChoice(options.ball ?? "round", ["round", "square"], ["ball"]) === "square";
  const shape = shapeOf(kernel);
  if (typeof normalize !== "boolean") throw new InputError("give true or false", ["normalize"]);
  if (!normalize && typeof kernel !== "function") {
    throw new InputError("is for a kernel that is a formula; set diffusivity instead", [
      "normalize",
    ]);
  }
  if (!normalize && options.diffusivity !== undefined) {
    throw new InputError("follows from a kernel that is not normalised; leave it out", [
      "diffusivity",
    ]);
  }
  const moment =
    momentFactor(dimension, maxNorm) *
    integralFromZero((r) => shape(r) * r ** (dimension + 1), horizon);
  if (moment === 0) {
    throw new InputError("is zero throughout the ball; check the units of r in it", ["kernel"]);
  }
  if (moment === Infinity) {
    const mend = `keep it below r^-${dimension + 2} near 0`;
    throw new InputError(`is so singular that ∫γ r² is infinite; ${mend}`, ["kernel"]);
  }
  const diffusivity = normalize
    ? requirePositive(options.diffusivity ?? 1, ["diffusivity"])
    : moment;
  const isConstant = kernel === "constant";
  return {
    dimension,
    horizon,
    maxNorm,
    isConstant,
    diffusivity,
    factor: diffusivity / moment,
    shape,
  };
}
