// Checks the options, and samples the densities.
import { InputError } from "@np/core";
import { range } from "@np/core/dense";
import {
  formatBytes,
  formatNumber,
  requireChoice,
  requireFlag,
  requireMethod,
  requireNonNegative,
  requirePositive,
  withinOption,
} from "@np/core/options";
import { threadCount } from "@np/core/wasm";
import type {
  BarycenterOptions,
  TransportDensity,
  TransportDistanceOptions,
  PrimalDualMethod,
} from "../api.js";
import { boxDomain, type Domain } from "../space/domain.js";
import { featureWidth } from "../space/feature-width.js";
import { sum } from "../space/tables.js";
import { meshDomain } from "../space/mesh-domain.js";
import { integral, space } from "../space/space.js";
import type { Physics, Problem } from "./api.js";
import { sampleDensity } from "./densities.js";
import { massMismatch } from "./masses.js";
import { affordableTimeCells, planMemory } from "./memory.js";
import { METHOD_KEYS, readBounds, readMethod } from "./method.js";
import { reactionMatrix } from "./reactions.js";
import { expectedTravel, timeCellsFor, toleranceFactor, widthsTravelled } from "./travel.js";

type Options = BarycenterOptions & Partial<TransportDistanceOptions>;

const LEAST_FEATURE_POINTS = 4;
const MAX_SWEPT_SPECIES = 12;
const LARGE_BYTES = 3e9;

function requireOneEach<Entry>(
  list: readonly Entry[] | undefined,
  count: number,
  key: string,
): Entry[] {
  if (Array.isArray(list) && list.length === count) return list as Entry[];
  throw new InputError(`give a list of ${count}, one for each input`, [key]);
}

function readPhysics(options: Options, isDistance: boolean): Physics {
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

function readDomain(given: Options["domain"]): Domain {
  if (!(typeof given === "object" && given && "coordinates" in given)) return boxDomain(given);
  if (!("periodic" in given && given.periodic)) return meshDomain(given);
  throw new InputError("works only on a plain box; leave it out", ["periodic"]);
}

export function readProblem(options: Options, isDistance: boolean): Problem {
  const { domain: given, threads } = options;
  const method = requireMethod<PrimalDualMethod>(
    options.method,
    { "primal-dual": METHOD_KEYS },
    "primal-dual",
  );
  const physics = readPhysics(options, isDistance);
  const species = physics.weights.length;
  const { timeCells: least, ...chosen } = withinOption(["method"], () => readMethod(method));
  const normalize = requireFlag(options.normalize ?? false, ["normalize"]);
  threadCount(threads);
  const domain = withinOption(["domain"], () => readDomain(given));
  const sizes = { ...chosen, timeCells: least, solver: method.solver };
  // Sampling takes memory too, so what cannot fit in any case is refused first.
  planMemory(domain, physics, sizes);
  const elements = space(domain, chosen.degree);

  const warnings: string[] = [];
  const sample = (key: string, list?: readonly TransportDensity[]): Float64Array[] =>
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
  const densities = {
    space: elements,
    inputs: sample("inputs", options.inputs),
    targets: isDistance ? sample("targets", options.targets) : undefined,
  };
  const widths = widthsTravelled(densities, expectedTravel(physics, densities));
  const tolerance = method.tolerance ?? chosen.tolerance * toleranceFactor(widths);
  const timeCells =
    method.timeCells ??
    affordableTimeCells(domain, physics, sizes, timeCellsFor(widths, chosen.degree));
  const data = { ...densities, timeCells };
  const { bytes, solver } = planMemory(domain, physics, { ...sizes, timeCells });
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
  const bounds = withinOption(["method"], () => readBounds(method, data));
  return {
    physics,
    settings: { ...chosen, ...bounds, tolerance, solver, threads },
    data,
    bytes,
    warnings,
  };
}
