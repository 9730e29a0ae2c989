import { InputError } from "@np/core";
import { extremes } from "@np/core/dense";
import {
  formatNumber,
  formatPoint,
  requireChoice,
  requireFlag,
  requireKnownKeys,
  requireMethod,
  requireNonNegative,
  requirePositive,
} from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import { threadCount } from "@np/core/wasm";
import { DensityKernels } from "../grid/density-kernels.js";
import { gridFaces, type Faces } from "../grid/faces.js";
import { gridShape, longestSide, nodePoint, requireWalls, tensorGrid } from "../grid/grid.js";
import type { TensorGrid } from "../grid/grid.js";
import { integral } from "../grid/mass.js";
import { NodeValues } from "../grid/node-values.js";
import { sampleDensity } from "../grid/sample.js";
import { requireTimeOrder } from "../stepping/time-order.js";
import type { QuantumDiffusionMethod, QuantumDiffusionOptions } from "./api.js";

/** Checked options. */
export interface QuantumProblem {
  readonly grid: TensorGrid;
  readonly faces: Faces;
  readonly kernels: DensityKernels;
  readonly method: Required<QuantumDiffusionMethod>;
  readonly initial: Float64Array;
  readonly bohm: number;
  readonly temperature: number;
  readonly potential: NodeValues;
  readonly threads: number;
  /** Without the factors of a direct solve. */
  readonly bytes: number;
}

// prettier-ignore
const KEYS = ["domain", "initial", "bohm", "temperature", "potential", "floor", "boundary", "method", "threads"] as const;

function readMethod(given: QuantumDiffusionOptions["method"]): Required<QuantumDiffusionMethod> {
  const [stable, limited] = [
    ["energy", "timeOrder"],
    ["energy", "allowUnstable"],
  ];
  const keys = { implicit: stable, "fully-implicit": stable, explicit: limited, linear: limited };
  const energies = ["symmetric", "central", "forward", "backward"] as const;
  const { name, ...method } = requireMethod<QuantumDiffusionMethod>(given, keys, "implicit");
  const energy = requireChoice(method.energy ?? energies[0], energies, ["method", "energy"]);
  const allowUnstable = requireFlag(method.allowUnstable ?? false, ["method", "allowUnstable"]);
  const timeOrder = requireTimeOrder(method.timeOrder ?? 1);
  return { name, energy, timeOrder, allowUnstable };
}

function readInitial(
  grid: TensorGrid,
  { initial, floor }: QuantumDiffusionOptions,
  warnings: Warnings,
): Float64Array {
  requireKnownKeys(initial, ["density"], ["initial"]);
  const values = sampleDensity(grid, initial.density, ["initial", "density"]);
  if (floor === undefined) {
    const empty = values.indexOf(0);
    if (empty < 0) return values;
    const found = `is 0 at ${formatPoint(nodePoint([], grid, empty))}, where the energy is infinite`;
    const example = formatNumber(1e-6 * (extremes(values).max || 1), 1);
    const mend = `add a background, or set a floor such as ${example}`;
    throw new InputError(`${found}; ${mend}`, ["initial", "density"]);
  }
  requirePositive(floor, ["floor"]);
  const lifted = values.map((value) => Math.max(value, floor));
  const count = values.filter((value) => value < floor).length;
  const added = formatNumber(integral(grid.volumes, lifted) - integral(grid.volumes, values), 3);
  if (count)
    warnings.add("floor", `the floor raised ${count} of the nodes, which adds a mass of ${added}`);
  return lifted;
}

/** Checks the options of a quantum diffusion problem. */
export function readQuantum(options: QuantumDiffusionOptions, warnings: Warnings): QuantumProblem {
  requireKnownKeys(options, KEYS);
  const { domain, bohm = 1, temperature = 0, potential = 0 } = options;
  const method = readMethod(options.method);
  requireNonNegative(temperature, ["temperature"]);
  const bytesPerNode = 520 + 36 * gridShape(domain).dimension;
  const grid = tensorGrid(domain, { bytesPerNode });
  requireWalls(grid, options.boundary);
  return {
    grid,
    faces: gridFaces(grid),
    kernels: new DensityKernels(grid, 1, options.threads),
    method,
    initial: readInitial(grid, options, warnings),
    bohm: requirePositive(bohm, ["bohm"]),
    temperature,
    potential: new NodeValues(grid, potential, ["potential"]),
    threads: threadCount(options.threads),
    bytes: bytesPerNode * grid.size,
  };
}

/** b/L² + T for the longest side L: the size of H, and the diffusivity of the longest waves. */
export function potentialScale({ grid, bohm, temperature }: QuantumProblem): number {
  return bohm / longestSide(grid) ** 2 + temperature;
}
