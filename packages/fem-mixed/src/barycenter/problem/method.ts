import { InputError } from "@np/core";
import {
  formatNumber,
  requireChoice,
  requireCount,
  requireFlag,
  requirePositive,
  requireTolerance,
} from "@np/core/options";
import type { PrimalDualMethod } from "../api.js";
import { integral } from "../space/space.js";
import type { Data, Settings } from "./api.js";

/** The options of {@link PrimalDualMethod}. */
// prettier-ignore
export const METHOD_KEYS = [
  "degree", "timeCells", "subsamples", "tolerance", "maxIterations", "stepRatio", "stepProduct",
  "relaxation", "linearStep", "solver", "start", "floor", "ceiling", "checkMasses",
] as const;

/** Unless they are given. */
const LEAST_TIME_CELLS = 2;
const MAX_DEGREE = 12;
const MAX_TIME_POINTS = 512;
const RELATIVE_FLOOR = 1e-6;

/** Checks the options that do not depend on the problem. Paths start at `method`. */
export function readMethod(
  method: PrimalDualMethod,
): Omit<Settings, "floor" | "ceiling" | "solver"> & Pick<Data, "timeCells"> {
  const degree = requireCount(method.degree ?? 4, ["degree"]);
  if (degree > MAX_DEGREE)
    throw new InputError(`is ${degree}; give ${MAX_DEGREE} at most`, ["degree"]);
  const timeCells = requireCount(method.timeCells ?? LEAST_TIME_CELLS, ["timeCells"]);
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
    tolerance: requireTolerance(method.tolerance ?? 1e-4, ["tolerance"]),
    maxIterations: requireCount(method.maxIterations ?? 10_000, ["maxIterations"]),
    start: requireChoice(method.start ?? "coarse", ["coarse", "inputs"], ["start"]),
    checkMasses: requireFlag(method.checkMasses ?? true, ["checkMasses"]),
  };
}

/** Checks the bounds on the densities against their means. */
export function readBounds(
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
