import type { Simulation } from "@np/core";
import { setScaled, addScaled } from "@np/core/dense";
import { requireKnownKeys } from "@np/core/options";
import { Stepper, Warnings } from "@np/core/stepping";
import { threadCount } from "@np/core/wasm";
import type { NonlocalDiffusionOptions, NonlocalProblem, NonlocalSolution } from "./api.js";
import type { NonlocalDiffusionInTimeOptions } from "./api.js";
import { addLayer } from "./domain/body.js";
import { LAYER_CELL_BYTES } from "./domain/collar.js";
import { readInterior } from "./domain/interior.js";
import type { NonlocalOperator } from "./operator/api.js";
import { Operators } from "./operator/choose.js";
import { freeBlock } from "./operator/sparse.js";
import { Data } from "./problem/data.js";
import { KERNEL_KEYS, readKernel } from "./problem/kernel.js";
import { readMethod } from "./problem/method.js";
import { LinearSolver, RESTART, type SolverParts } from "./solve/linear.js";
import { LocalForms } from "./solve/local.js";
import { fieldsOf, totalsOf } from "./solve/results.js";
import { Diffusion } from "./solve/transient.js";

const KEYS = [
  ...KERNEL_KEYS,
  "domain",
  "layer",
  "source",
  "boundary",
  "method",
  "threads",
] as const;

/** The load on the free points, less what the layer's values give. */
function rightSide(operator: NonlocalOperator, data: Data): Float64Array {
  const right = new Float64Array(data.startingLoad.length);
  operator(right, data.startingValues);
  setScaled(right, -1, right);
  addScaled(right, 1, data.startingLoad);
  return right;
}

/** The warnings so far, as the start of a list of its own. */
function copyOf({ messages }: Warnings): Warnings {
  const copy = new Warnings();
  for (const message of messages) copy.add(message, message);
  return copy;
}

/**
 * Checks a problem of nonlocal diffusion, builds its layer and estimates its memory, without
 * assembling anything. Use it to get at the matrix, or to solve for several sets of data.
 */
export function prepareNonlocalDiffusion(options: NonlocalDiffusionOptions): NonlocalProblem {
  requireKnownKeys(options, KEYS);
  const { source, boundary } = options;
  const threads = threadCount(options.threads);
  const warnings = new Warnings();
  const interior = readInterior(options);
  const kernel = readKernel(options, interior.space.dimension);
  const { quadrature, operator, tolerance } = readMethod(options, kernel, interior, warnings);
  const body = addLayer(interior, quadrature, options.layer?.thickness, warnings);
  const { free, unknownOf } = body;
  const operators = new Operators(body, quadrature, operator, threads);
  const local = new LocalForms(interior, body);
  const ownWarnings = copyOf(warnings);
  const ownData = new Data(body, local, { source, boundary }, ownWarnings);

  let ready: { parts: SolverParts; solver: LinearSolver } | undefined;
  const setUp = (): NonNullable<typeof ready> => {
    const { diffusivity } = kernel;
    const parts = {
      body,
      local,
      quadrature,
      operator: operators.product(),
      diffusivity,
      tolerance,
    };
    return (ready ??= { parts, solver: new LinearSolver(parts) });
  };
  const { count, nodes } = interior.cells;
  const localBytes = (30 * nodes.length ** 2) / count + 8 * (RESTART + 10) * free.length;
  const bytes = operators.bytes + localBytes + (LAYER_CELL_BYTES / 4) * unknownOf.length;

  return {
    method: quadrature.name,
    mesh: body.given,
    meshWithLayer: body.mesh,
    free: free.slice(),
    fields: ["u", "free"],
    bytes,
    warnings: ownWarnings.messages,
    kernel: quadrature.kernel,
    matrix: () => operators.allRows(),
    checkSystem: () => operators.checkFreeRows(),

    system() {
      const stored = operators.freeRows();
      const [matrix, mass] = [stored.matrix, local.mass].map((of) =>
        freeBlock(of, free, unknownOf, true),
      );
      return { matrix, mass, load: rightSide(stored.operator, ownData) };
    },

    solve(other) {
      if (other !== undefined) requireKnownKeys(other, ["source", "boundary"]);
      const told = other ? copyOf(warnings) : ownWarnings;
      const data = other ? new Data(body, local, { source, boundary, ...other }, told) : ownData;
      const { parts, solver } = setUp();
      const x = new Float64Array(free.length);
      const convergence = solver.solve(x, rightSide(parts.operator, data));
      const values = data.startingValues.slice();
      free.forEach((point, k) => (values[point] = x[k]));
      const totals = totalsOf(values, local.mass);
      const diagnostics = {
        ...totals,
        unknowns: free.length,
        ...convergence,
        ...quadrature.settings,
      };
      return { time: 0, ...fieldsOf(values, body), values, diagnostics, warnings: told.messages };
    },

    evolve(initial = {}) {
      requireKnownKeys(initial, ["u"], ["initial"]);
      const { parts, solver } = setUp();
      const scheme = new Diffusion(parts, solver, ownData, initial.u ?? 0);
      return Object.assign(new Stepper(scheme, copyOf(ownWarnings)), { bytes });
    },
  };
}

/** Solves −2∫γ(|y − x|)(u(y) − u(x))dy = f in a domain, with u given on a layer round it. */
export function nonlocalDiffusion(options: NonlocalDiffusionOptions): NonlocalSolution {
  return prepareNonlocalDiffusion(options).solve();
}

/** Sets up ∂u/∂t − 2∫γ(|y − x|)(u(y) − u(x))dy = f. The source and the layer's values may vary in time. */
export function nonlocalDiffusionInTime(options: NonlocalDiffusionInTimeOptions): Simulation {
  requireKnownKeys(options, [...KEYS, "initial"]);
  const { initial, ...steady } = options;
  return prepareNonlocalDiffusion(steady).evolve(initial);
}
