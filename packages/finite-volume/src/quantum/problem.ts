import { formatNumber, formatPoint, InputError, requireChoice, requireNonNegative } from "@np/core";
import { requireKnownKeys, requirePositive } from "@np/core";
import type { Warnings } from "@np/core/stepping";
import { threadCount } from "@np/core/wasm";
import {
  extremes,
  gridFaces,
  integral,
  nodePoint,
  NodeValues,
  requireTimeOrder,
} from "../grid/index.js";
import {
  DensityKernels,
  sampleDensity,
  tensorGrid,
  type Faces,
  type TensorGrid,
} from "../grid/index.js";
import type { QuantumDiffusionOptions, QuantumMethod } from "./api.js";

/** Checked options. */
export interface QuantumProblem {
  readonly grid: TensorGrid;
  readonly faces: Faces;
  readonly kernels: DensityKernels;
  readonly method: Required<QuantumMethod>;
  readonly initial: Float64Array;
  readonly bohm: number;
  readonly temperature: number;
  readonly potential: NodeValues;
  readonly threads: number;
}

// prettier-ignore
const KEYS = ["domain", "initial", "bohm", "temperature", "potential", "floor", "method", "threads"] as const;

/** The memory that a node takes, without the factors of a direct solve. */
export function quantumBytesPerNode(dimension: number): number {
  return 520 + 36 * dimension;
}

function readMethod(given: QuantumMethod | QuantumMethod["name"] = {}): Required<QuantumMethod> {
  const method: QuantumMethod = typeof given === "string" ? { name: given } : given;
  requireKnownKeys(method, ["name", "energy", "timeOrder", "allowUnstable"], ["method"]);
  const names = ["implicit", "fully-implicit", "explicit", "linear"] as const;
  const energies = ["symmetric", "central", "forward", "backward"] as const;
  const name = requireChoice(method.name ?? names[0], names, ["method", "name"]);
  const energy = requireChoice(method.energy ?? energies[0], energies, ["method", "energy"]);
  const { allowUnstable = false } = method;
  const timeOrder = requireTimeOrder(method.timeOrder ?? 1, ["method", "timeOrder"]);
  const limited = name === "explicit" || name === "linear";
  if (timeOrder > 1 && limited)
    throw new InputError("needs the method implicit or fully-implicit", ["method", "timeOrder"]);
  if (allowUnstable && !limited)
    throw new InputError(`${name} is stable at any step; leave it out`, [
      "method",
      "allowUnstable",
    ]);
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
  const bytesPerNode = quantumBytesPerNode(domain?.box?.[0]?.length ?? 1);
  const grid = tensorGrid(domain, { bytesPerNode });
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
  };
}

/** b/L² + T for the longest side L: the size of H, and the diffusivity of the longest waves. */
export function potentialScale({ grid, bohm, temperature }: QuantumProblem): number {
  return bohm / Math.max(...grid.spacing.map((h, axis) => h * grid.cells[axis])) ** 2 + temperature;
}
