import { requireCount, requireFinite } from "../options/checks.js";
import type { Rule } from "./api.js";

/** The Jacobi polynomial Pₙ^(α,β) and its derivative at x in (−1, 1), for n ≥ 1. */
function jacobi(n: number, alpha: number, beta: number, x: number): [number, number] {
  let before = 1;
  let value = (alpha - beta + (alpha + beta + 2) * x) / 2;
  for (let k = 2; k <= n; k++) {
    const s = 2 * k + alpha + beta;
    const next =
      (s - 1) * (s * (s - 2) * x + alpha ** 2 - beta ** 2) * value -
      2 * (k + alpha - 1) * (k + beta - 1) * s * before;
    before = value;
    value = next / (2 * k * (k + alpha + beta) * (s - 2));
  }
  const s = 2 * n + alpha + beta;
  const scaled = n * (alpha - beta - s * x) * value + 2 * (n + alpha) * (n + beta) * before;
  return [value, scaled / (s * (1 - x) * (1 + x))];
}

/** The roots of Pₙ^(α,β), rising, by Newton's method from their asymptotic places. */
function jacobiRoots(n: number, alpha: number, beta: number): Float64Array {
  return Float64Array.from({ length: n }, (_, k) => {
    let x = Math.cos((Math.PI * (n - k + alpha / 2 - 0.25)) / (n + (alpha + beta + 1) / 2));
    for (let iteration = 0, step = 1; iteration < 20 && Math.abs(step) > 1e-15; iteration++) {
      const [value, slope] = jacobi(n, alpha, beta, x);
      step = value / slope;
      x -= step;
    }
    return x;
  });
}

/** Moves points from [−1, 1] to [from, to] and scales the weights to add up to `total`. */
function place(x: Float64Array, w: Float64Array, from: number, to: number, total: number): Rule {
  requireFinite(from, ["from"]);
  requireFinite(to, ["to"]);
  const sum = w.reduce((a, b) => a + b);
  return {
    dimension: 1,
    points: x.map((t) => ((1 - t) / 2) * from + ((1 + t) / 2) * to),
    weights: w.map((weight) => (weight / sum) * total),
  };
}

/** The Gauss rule for the weight (1 − t)^α, where t runs from 0 to 1 along the interval. */
export function jacobiRule(count: number, alpha: number, from: number = 0, to: number = 1): Rule {
  const x = jacobiRoots(requireCount(count, ["count"]), alpha, 0);
  const w = x.map((t) => 1 / ((1 - t) * (1 + t) * jacobi(count, alpha, 0, t)[1] ** 2));
  return place(x, w, from, to, (to - from) / (alpha + 1));
}

/** The Gauss-Legendre rule on [from, to], by default [0, 1]. Exact to degree 2·count − 1. */
export function gaussRule(count: number, from: number = 0, to: number = 1): Rule {
  return jacobiRule(count, 0, from, to);
}

/** The Gauss-Lobatto rule, which includes both ends. Exact to degree 2·count − 3. */
export function lobattoRule(count: number, from: number = 0, to: number = 1): Rule {
  requireCount(count, ["count"], 2);
  const x = Float64Array.from([-1, ...jacobiRoots(count - 2, 1, 1), 1]);
  const w = x.map((t) => 1 / jacobi(count - 1, 0, 0, t)[0] ** 2);
  return place(x, w, from, to, to - from);
}
