// Checks the options, and samples the densities.
import { formatBytes, formatNumber, InputError, requireChoice, requireCount } from "@np/core";
import {
  requireKnownKeys,
  requireNonNegative,
  requirePositive,
  withinOption,
  type OptionPath,
} from "@np/core";
import { threadCount } from "@np/core/wasm";
import type { BarycenterOptions, Density, DistanceOptions, PrimalDualMethod } from "../api.js";
import { boxDomain } from "../space/domain.js";
import { range, sum } from "../space/line.js";
import { meshDomain } from "../space/mesh-domain.js";
import { integral, space } from "../space/space.js";
import type { Data, Physics, Problem, Settings } from "./api.js";
import { featureWidth, sampleDensity } from "./densities.js";
import { planMemory } from "./memory.js";
import { massMismatch, reactionMatrix } from "./reactions.js";

type Options = BarycenterOptions & Partial<DistanceOptions>;

// prettier-ignore
const METHOD_KEYS = [
  "name", "degree", "timeCells", "subsamples", "tolerance", "maxIterations", "stepRatio", "stepProduct",
  "relaxation", "linearStep", "solver", "start", "floor", "ceiling", "checkMasses",
] as const;

const MAX_DEGREE = 12;
const MAX_TIME_POINTS = 512;
const RELATIVE_FLOOR = 1e-6;
const LEAST_FEATURE_POINTS = 4;
const MAX_SWEPT_SPECIES = 12;
const LARGE_BYTES = 3e9;

function requireFlag(value: unknown, path: OptionPath): boolean {
  if (typeof value === "boolean") return value;
  throw new InputError("give true or false", path);
}

function requireOneEach<Entry>(
  list: readonly Entry[] | undefined,
  count: number,
  key: string,
): Entry[] {
  if (Array.isArray(list) && list.length === count) return list as Entry[];
  throw new InputError(`give a list of ${count}, one for each input`, [key]);
}

function checkPhysics(options: Options, isDistance: boolean): Physics {
  const { inputs, beta = 0, reactions, mobility } = options;
  if (!Array.isArray(inputs) || inputs.length < (isDistance ? 1 : 2))
    throw new InputError(`give a list of ${isDistance ? "one" : "two"} or more densities`, [
      "inputs",
    ]);
  const species = inputs.length;
  const alpha = requireNonNegative(options.alpha ?? 0, ["alpha"]);
  if (reactions !== undefined && species === 1)
    throw new InputError("a single species has none to react with; leave it out", ["reactions"]);
  if (mobility !== undefined && species > 1)
    throw new InputError("is for a single species; leave it out", ["mobility"]);
  const weights = requireOneEach(options.weights ?? inputs.map(() => 1), species, "weights").map(
    (weight, i) => requirePositive(weight, ["weights", i]),
  );
  return {
    duration: requirePositive(options.duration ?? 1, ["duration"]),
    weights: weights.map((weight) => (weight * species) / sum(weights)),
    beta:
      typeof beta === "object"
        ? requireOneEach(beta, species, "beta").map((own, i) =>
            requireNonNegative(own, ["beta", i]),
          )
        : range(species).map(() => requireNonNegative(beta, ["beta"])),
    alpha,
    gamma: reactionMatrix(reactions, species),
    mobility:
      species > 1
        ? "logarithmic-mean"
        : requireChoice(mobility ?? "density", ["density", "constant"], ["mobility"]),
  };
}

function checkMethod(method: PrimalDualMethod): Omit<Settings, "floor" | "ceiling" | "solver"> {
  requireKnownKeys(method, METHOD_KEYS);
  requireChoice(method.name ?? "primal-dual", ["primal-dual"], ["name"]);
  const degree = requireCount(method.degree ?? 4, ["degree"]);
  if (degree > MAX_DEGREE)
    throw new InputError(`is ${degree}; give ${MAX_DEGREE} at most`, ["degree"]);
  const timeCells = requireCount(method.timeCells ?? 2, ["timeCells"]);
  if (degree * timeCells > MAX_TIME_POINTS)
    throw new InputError(`is ${timeCells}; give ${Math.floor(MAX_TIME_POINTS / degree)} at most`, [
      "timeCells",
    ]);
  const linearStep = requireChoice(
    method.linearStep ?? "exact",
    ["exact", "sweep"],
    ["linearStep"],
  );
  const stepProduct = requirePositive(method.stepProduct ?? 1, ["stepProduct"]);
  if (stepProduct > 1)
    throw new InputError(`is ${stepProduct}; above 1 the iteration diverges, so give 1 at most`, [
      "stepProduct",
    ]);
  const relaxation = requirePositive(method.relaxation ?? (linearStep === "sweep" ? 1 : 1.85), [
    "relaxation",
  ]);
  if (relaxation >= 2) throw new InputError(`is ${relaxation}; give less than 2`, ["relaxation"]);
  if (method.solver !== undefined)
    requireChoice(method.solver, ["direct", "multigrid"], ["solver"]);
  if (method.solver === "multigrid" && linearStep === "sweep")
    throw new InputError("the sweep needs the direct solver; leave one of the two out", ["solver"]);
  return {
    degree,
    timeCells,
    linearStep,
    stepProduct,
    relaxation,
    stepRatio:
      method.stepRatio === undefined ? undefined : requirePositive(method.stepRatio, ["stepRatio"]),
    tolerance: requirePositive(method.tolerance ?? 1e-4, ["tolerance"]),
    maxIterations: requireCount(method.maxIterations ?? 10_000, ["maxIterations"]),
    start: requireChoice(method.start ?? "coarse", ["coarse", "inputs"], ["start"]),
    checkMasses: requireFlag(method.checkMasses ?? true, ["checkMasses"]),
  };
}

function checkBounds(
  method: PrimalDualMethod,
  { space, inputs, targets = [] }: Data,
): Pick<Settings, "floor" | "ceiling"> {
  const volume = space.weights.reduce((a, b) => a + b);
  const means = [...inputs, ...targets].map((values) => integral(space, values) / volume);
  const [least, most] = [Math.min(...means), Math.max(...means)];
  const floor = requirePositive(method.floor ?? RELATIVE_FLOOR * least, ["floor"]);
  if (floor >= least)
    throw new InputError(
      `is ${floor}; give far less than the least mean density, ${formatNumber(least)}`,
      ["floor"],
    );
  const ceiling =
    method.ceiling === undefined ? Infinity : requirePositive(method.ceiling, ["ceiling"]);
  if (ceiling <= most)
    throw new InputError(
      `is ${ceiling}; give more than the greatest mean density, ${formatNumber(most)}`,
      ["ceiling"],
    );
  return { floor, ceiling };
}

export function checkProblem(options: Options, isDistance: boolean): Problem {
  const { domain: given, threads } = options;
  const method: PrimalDualMethod =
    typeof options.method === "string" ? { name: options.method } : (options.method ?? {});
  const physics = checkPhysics(options, isDistance);
  const species = physics.weights.length;
  const chosen = withinOption(["method"], () => checkMethod(method));
  const normalize = requireFlag(options.normalize ?? false, ["normalize"]);
  threadCount(threads);
  const domain = withinOption(["domain"], () =>
    typeof given === "object" && given && "coordinates" in given
      ? meshDomain(given)
      : boxDomain(given),
  );
  const { bytes, solver } = planMemory(domain, physics, { ...chosen, solver: method.solver });
  const elements = space(domain, chosen.degree);

  const warnings: string[] = [];
  const sample = (key: string, list?: readonly Density[]): Float64Array[] =>
    requireOneEach(list, species, key).map((density, i) => {
      const values = sampleDensity(density, elements, [key, i], method.subsamples);
      const width = featureWidth(elements, values);
      if (width < LEAST_FEATURE_POINTS) {
        const span = `span about ${formatNumber(width, 2)} Gauss points, and ${LEAST_FEATURE_POINTS} are needed`;
        warnings.push(`the features of ${key}[${i}] ${span}; use more cells`);
      }
      const mass = integral(elements, values);
      return normalize ? values.map((value) => value / mass) : values;
    });
  const data = {
    space: elements,
    timeCells: chosen.timeCells,
    inputs: sample("inputs", options.inputs),
    targets: isDistance ? sample("targets", options.targets) : undefined,
  };
  const mismatch = massMismatch(physics, data);
  if (mismatch && chosen.checkMasses) throw new InputError(mismatch, ["inputs"]);
  if (mismatch) warnings.push(`there is no solution: ${mismatch}`);
  for (const key of ["reactions", "mobility"] as const) {
    if (options[key] !== undefined && physics.alpha === 0)
      warnings.push(`${key} has no effect while alpha is 0`);
  }
  if (chosen.linearStep === "sweep" && species > MAX_SWEPT_SPECIES)
    warnings.push(
      `the sweep may diverge with over ${MAX_SWEPT_SPECIES} inputs; use linearStep: exact`,
    );
  if (bytes > LARGE_BYTES)
    warnings.push(
      `this needs about ${formatBytes(bytes)} of memory; fewer cells or timeCells need less`,
    );
  const bounds = withinOption(["method"], () => checkBounds(method, data));
  return { physics, settings: { ...chosen, ...bounds, solver, threads }, data, bytes, warnings };
}
