import { InputError } from "@np/core";
import {
  requireFinite,
  requireFlag,
  requireKnownKeys,
  requireMethod,
  requirePositive,
} from "@np/core/options";
import { AXES } from "@np/core/points";
import { threadCount } from "@np/core/wasm";
import { gridShape, requireWalls, tensorGrid, type TensorGrid } from "../grid/grid.js";
import { NodeValues } from "../grid/node-values.js";
import { sampleDensity } from "../grid/sample.js";
import { requireTimeOrder } from "../stepping/time-order.js";
import type { DriftDiffusionMethod, FokkerPlanckOptions, KellerSegelOptions } from "./api.js";
import { simpsonGrid } from "./stiffness.js";

/** The coefficients of −κΔc + αc = βρ, and of the drift χ∇c. */
export interface Chemotaxis {
  readonly sensitivity: number;
  readonly attractantDiffusivity: number;
  readonly decay: number;
  readonly production: number;
  readonly removeMean: boolean;
  readonly stopAtBlowUp: boolean;
}

/** Checked options. The volumes of the grid are the quadrature weights of its order. */
export interface DriftProblem {
  readonly grid: TensorGrid;
  readonly order: 2 | 4;
  readonly explicit: boolean;
  readonly timeOrder: number;
  readonly diffusivity: number;
  readonly initial: Float64Array;
  readonly potential: NodeValues;
  readonly source?: NodeValues;
  readonly chemotaxis?: Chemotaxis;
  readonly threads: number;
  /** Without the factors of a direct solve. */
  readonly bytes: number;
}

// prettier-ignore
const KEYS = ["domain", "initial", "diffusivity", "potential", "source", "boundary", "method", "threads"] as const;
// prettier-ignore
const ATTRACTANT_KEYS = [
  "sensitivity", "attractantDiffusivity", "decay", "production", "removeMean", "stopAtBlowUp",
] as const;

function readMethod(
  given: FokkerPlanckOptions["method"],
): Required<DriftDiffusionMethod> & { order: 2 | 4 } {
  const keys = {
    "gauss-lobatto": ["order", "timeOrder"],
    "cell-centred": ["timeOrder"],
    explicit: [],
  };
  const method = requireMethod<DriftDiffusionMethod>(given, keys, "gauss-lobatto");
  const { name, order = 2 } = method;
  const timeOrder = requireTimeOrder(method.timeOrder ?? 1);
  if (order !== 2 && order !== 4)
    throw new InputError(`is ${order}; give 2 or 4`, ["method", "order"]);
  return { name, order, timeOrder };
}

function readShared(options: FokkerPlanckOptions): DriftProblem {
  const { domain, diffusivity = 1, potential = 0, source = 0 } = options;
  const { name, order, timeOrder } = readMethod(options.method);
  requireKnownKeys(options.initial, ["density"], ["initial"]);
  const centred = name === "cell-centred";
  const bytesPerNode = 240 + 24 * timeOrder + 14 * gridShape(domain, { centred }).dimension * order;
  const plain = tensorGrid(domain, { centred, bytesPerNode });
  requireWalls(plain, options.boundary);
  const odd = order === 4 ? plain.cells.findIndex((count) => count % 2) : -1;
  if (odd >= 0) {
    const found = `gives ${plain.cells[odd]} cells along ${AXES[odd]}`;
    const mend = `order 4 pairs them, so use ${plain.cells[odd] + 1}, or order 2`;
    throw new InputError(`${found}; ${mend}`, ["domain", domain.cells ? "cells" : "spacing"]);
  }
  const grid = order === 4 ? simpsonGrid(plain) : plain;
  return {
    grid,
    order,
    explicit: name === "explicit",
    timeOrder,
    diffusivity: requirePositive(diffusivity, ["diffusivity"]),
    initial: sampleDensity(grid, options.initial.density, ["initial", "density"]),
    potential: new NodeValues(grid, potential, ["potential"]),
    source: source === 0 ? undefined : new NodeValues(grid, source, ["source"]),
    threads: threadCount(options.threads),
    bytes: bytesPerNode * grid.size,
  };
}

/** Checks the options of a Fokker–Planck problem. */
export function readFokkerPlanck(options: FokkerPlanckOptions): DriftProblem {
  requireKnownKeys(options, KEYS);
  return readShared(options);
}

/** Checks the options of a Keller–Segel problem. */
export function readKellerSegel(options: KellerSegelOptions): DriftProblem {
  requireKnownKeys(options, [...KEYS, ...ATTRACTANT_KEYS]);
  const { removeMean = false, stopAtBlowUp = false, attractantDiffusivity = 1 } = options;
  const chemotaxis = {
    sensitivity: requireFinite(options.sensitivity ?? 1, ["sensitivity"]),
    attractantDiffusivity: requirePositive(attractantDiffusivity, ["attractantDiffusivity"]),
    decay: requireFinite(options.decay ?? 1, ["decay"]),
    production: requirePositive(options.production ?? 1, ["production"]),
    removeMean: requireFlag(removeMean, ["removeMean"]),
    stopAtBlowUp: requireFlag(stopAtBlowUp, ["stopAtBlowUp"]),
  };
  if (chemotaxis.decay < 0 || (chemotaxis.decay === 0 && !removeMean)) {
    const cause = `is ${chemotaxis.decay}, so the attractant has no steady level in a closed box`;
    throw new InputError(`${cause}; give a positive rate, or 0 with removeMean: true`, ["decay"]);
  }
  const shared = readShared(options);
  if (stopAtBlowUp && (shared.grid.dimension === 1 || chemotaxis.sensitivity <= 0)) {
    const reason = "nothing blows up in 1D or without attraction; leave it out";
    throw new InputError(reason, ["stopAtBlowUp"]);
  }
  return { ...shared, chemotaxis };
}
