import { errorNorms, functionSpace } from "@np/core/elements";
import { gaussRule } from "@np/core/quadrature";
import type { Measure } from "@np/verify";
import { intersectionSolution, kernelOf } from "./intersection.js";
import { dataFor, NORM, prepare, SOLUTIONS, unitBox, type Setting } from "./unit-box.js";

interface Params extends Pick<Setting, "kernel" | "cells"> {
  delta: number;
  pointsPerRadius?: number;
  rule: "paper" | "centred" | "intersection";
}

export const measure: Measure<Params> = ({
  params: { kernel, cells, delta, pointsPerRadius, rule },
}) => {
  const { exact } = SOLUTIONS.sine;
  // The sine is an eigenfunction of the nonlocal operator.
  const { points, weights } = gaussRule(20, 0, delta);
  const gamma = kernelOf(kernel, delta);
  const factor = points.reduce(
    (sum, z, q) => sum + 4 * weights[q] * gamma(z) * (1 - Math.cos(2 * Math.PI * z)),
    0,
  );
  const method = { pointsPerRadius, weights: rule === "paper" ? "least-norm" : "centred" } as const;
  const setting: Setting = {
    dim: 1,
    kernel,
    cells,
    m: Math.round(delta * cells),
    solution: "sine",
    method,
  };
  const values =
    rule === "intersection"
      ? intersectionSolution(setting, factor, { outer: 10, inner: 4 })
      : prepare(setting).solve(dataFor(exact, factor)).values;
  return errorNorms(functionSpace(unitBox(setting)), values, { exact, ...NORM }).l2;
};
