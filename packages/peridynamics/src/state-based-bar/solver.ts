import { banded, BandedCholesky } from "@np/core/banded";
import { maxNorm, type Operator } from "@np/core/dense";
import { dct1, dst1, toeplitz } from "@np/core/fft";
import { ConjugateGradient } from "@np/core/iterative";
import {
  formatNumber,
  refuseKeys,
  requireChoice,
  requireCount,
  requireTolerance,
} from "@np/core/options";
import { requireMemory } from "@np/core/wasm";
import type { CollocationMethod } from "./api.js";
import type { Bar } from "./bar.js";

/** Solves (mass + weight · 𝒜) x = b on the unknowns, and returns the iterations that it took. */
export type Solve = (x: Float64Array, b: Float64Array) => number;

/** Readies a {@link Solve} for a pair of factors. It replaces the one before. */
export type Solver = (mass: number, weight: number) => Solve;

const CG_KEYS = ["preconditioner", "tolerance", "maxIterations"] as const;

/** The options of {@link CollocationMethod}. */
export const METHOD_KEYS = ["solver", ...CG_KEYS] as const;

const DIRECT_REACH = 16;
/** The sine transforms cost about three products, and repay that above this condition number. */
const SINE_CONDITION = 400;

/** λⱼ = Σ tₖ cos(πjk/n) for 0 < j < n: the eigenvalues of 𝒜 if u were odd about both ends. */
export function sineEigenvalues({ stencil, model: { cells } }: Bar): Float64Array {
  const folded = new Float64Array(cells + 1);
  stencil.diagonals.forEach((entry, index) => {
    const k = Math.abs(index - 2 * stencil.reach) % (2 * cells);
    // The transform counts the inner entries twice.
    folded[Math.min(k, 2 * cells - k)] += k % cells ? entry / 2 : entry;
  });
  dct1(cells + 1).forward(folded, folded);
  const roundOff = Number.EPSILON * maxNorm(folded);
  return folded.subarray(1, cells).map((value) => Math.max(value, roundOff));
}

function direct({ stencil, unknowns: size }: Bar): Solver {
  const centre = 2 * stencil.reach;
  const lower = Math.min(centre, size - 1);
  const width = 2 * lower + 1;
  requireMemory(16 * size * width, "the direct solver", 'use "cg"', ["method", "solver"]);
  const matrix = banded({ size, lower });
  const cholesky = new BandedCholesky(matrix);
  return (mass, weight) => {
    const row = stencil.diagonals
      .subarray(centre - lower, centre + lower + 1)
      .map((t) => weight * t);
    row[lower] += mass;
    for (let i = 0; i < size; i++) matrix.value.set(row, i * width);
    cholesky.factor();
    return (x, b) => {
      cholesky.solve(x, b);
      return 0;
    };
  };
}

function iterative(bar: Bar, method: CollocationMethod): Solver {
  const { unknowns: size, model } = bar;
  const { preconditioner: wanted, tolerance: given, maxIterations } = method;
  if (wanted !== undefined) requireChoice(wanted, ["sine", "none"], ["method", "preconditioner"]);
  if (given !== undefined) requireTolerance(given, ["method", "tolerance"]);
  if (maxIterations !== undefined) requireCount(maxIterations, ["method", "maxIterations"]);
  const product = toeplitz({ stencil: bar.stencil.diagonals, rows: size });
  const eigenvalues = sineEigenvalues(bar);
  const [least, largest] = [eigenvalues.reduce((a, b) => Math.min(a, b)), maxNorm(eigenvalues)];
  const horizons = (model.end - model.start) / model.horizon;
  const slow =
    `the bar is ${formatNumber(horizons, 3)} horizons long, and plain CG needs about as many ` +
    'iterations; set method.preconditioner to "sine"';

  function sinePreconditioner(mass: number, weight: number): Operator {
    const sine = dst1(size);
    return (out, x) => {
      sine.forward(out, x);
      for (let j = 0; j < size; j++) out[j] /= mass + weight * eigenvalues[j];
      sine.inverse(out, out);
    };
  }

  return (mass, weight) => {
    const condition = (mass + weight * largest) / (mass + weight * least);
    // Round-off in a product leaves a residual of about ε times the condition number.
    const tolerance = given ?? Math.min(Math.max(1e-8, 4 * Number.EPSILON * condition), 1e-4);
    const hard = condition > SINE_CONDITION;
    const sine = wanted ? wanted === "sine" : hard;
    if (!sine && hard && horizons > 100) bar.warnings.add("slow", slow);
    const operator: Operator = (out, x) => {
      product(out, x);
      for (let i = 0; i < size; i++) out[i] = mass * x[i] + weight * out[i];
    };
    const preconditioner = sine ? sinePreconditioner(mass, weight) : undefined;
    const cg = new ConjugateGradient({ size, operator, preconditioner, tolerance, maxIterations });
    return (x, b) => cg.solve(x.fill(0), b).iterations;
  };
}

/** Checks the method's options, and picks the solver. */
export function readSolver(bar: Bar, method: CollocationMethod): Solver {
  const wantsCg = CG_KEYS.some((key) => method[key] !== undefined);
  const usual = wantsCg || bar.stencil.reach > DIRECT_REACH ? "cg" : "direct";
  const name = requireChoice(method.solver ?? usual, ["cg", "direct"], ["method", "solver"]);
  if (name === "cg") return iterative(bar, method);
  refuseKeys(method, CG_KEYS, 'applies only to the solver "cg"; remove it', ["method"]);
  return direct(bar);
}
