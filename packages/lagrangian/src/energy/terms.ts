import { InputError, type OptionPath } from "@np/core";
import type { Point } from "@np/core/mesh";
import { requireChoice, requireFinite, requireKnownKeys, requirePositive } from "@np/core/options";
import type {
  SmoothFunction,
  InteractionKernel,
  SmoothField,
  Potential,
  ConvexSplit,
  Term,
} from "./api.js";
import { completeFunction, completeField } from "./differences.js";

const isNamed = (option: unknown): option is { name: string } =>
  typeof option === "object" && option !== null && "name" in option;

/** quartic |x|⁴/4 + quadratic |x|²/2. */
function well(quartic: number, quadratic: number): SmoothField {
  const square = (x: Point): number => {
    let sum = 0;
    for (let axis = 0; axis < x.length; axis++) sum += x[axis] * x[axis];
    return sum;
  };
  const pull = (x: Point): number => quartic * square(x) + quadratic;
  return {
    value: (x) => (square(x) * (pull(x) + quadratic)) / 4,
    slope: (x, axis) => pull(x) * x[axis],
    curvature: (x, axis, other) =>
      2 * quartic * x[axis] * x[other] + (axis === other ? pull(x) : 0),
  };
}

function readPotentialPart(option: Potential, length: number, path: OptionPath): SmoothField {
  if (typeof option === "function" || !isNamed(option)) return completeField(option, length, path);
  const name = requireChoice(option.name, ["one-well", "double-well"], [...path, "name"]);
  requireKnownKeys(option, ["name", "strength"], path);
  const strength = requireFinite(option.strength ?? 1, [...path, "strength"]);
  return name === "one-well" ? well(0, strength) : well(strength, -strength);
}

function readKernel(option: InteractionKernel, path: OptionPath): SmoothFunction {
  if (typeof option === "function" || !isNamed(option)) return completeFunction(option, path);
  requireChoice(option.name, ["gaussian", "distance", "logarithm"], [...path, "name"]);
  const a = requireFinite(option.strength ?? 1, [...path, "strength"]);
  if (option.name === "gaussian") {
    requireKnownKeys(option, ["name", "strength", "width"], path);
    const variance = requirePositive(option.width, [...path, "width"]) ** 2;
    const depth = a / Math.sqrt(2 * Math.PI * variance);
    const value = (r: number): number => -depth * Math.exp((-r * r) / (2 * variance));
    return {
      value,
      slope: (r) => (-r / variance) * value(r),
      curvature: (r) => (((r * r) / variance - 1) / variance) * value(r),
    };
  }
  requireKnownKeys(option, ["name", "strength"], path);
  return option.name === "distance"
    ? { value: (r) => a * r, slope: () => a, curvature: () => 0 }
    : { value: (r) => a * Math.log(r), slope: (r) => a / r, curvature: (r) => -a / (r * r) };
}

/** Reads a term that is given whole or as the sum of two parts. */
function readTerm<Option, Part extends object>(
  option: Option | ConvexSplit<Option>,
  key: string,
  read: (part: Option, path: OptionPath) => Part,
  add: (a: Part, b: Part) => Part,
): Term<Part> {
  const isSplit =
    typeof option === "object" && option !== null && ("implicit" in option || "explicit" in option);
  if (!isSplit) return read(option as Option, [key]);
  const parts = option as ConvexSplit<Option>;
  requireKnownKeys(parts, ["implicit", "explicit"], [key]);
  const [implicit, explicit] = (["implicit", "explicit"] as const).map((name) =>
    parts[name] === undefined ? undefined : read(parts[name], [key, name]),
  );
  const whole = implicit && explicit ? add(implicit, explicit) : (implicit ?? explicit);
  if (!whole) throw new InputError("give an implicit part, an explicit one, or both", [key]);
  return { ...whole, split: { implicit, explicit } };
}

function addFunctions(a: SmoothFunction, b: SmoothFunction): SmoothFunction {
  return {
    value: (s) => a.value(s) + b.value(s),
    slope: (s) => a.slope(s) + b.slope(s),
    curvature: (s) => a.curvature(s) + b.curvature(s),
  };
}

/** Reads a potential on a domain about `length` across. */
export function readPotential(
  option: Potential | ConvexSplit<Potential>,
  length: number,
): Term<SmoothField> {
  return readTerm<Potential, SmoothField>(
    option,
    "potential",
    (part, path) => readPotentialPart(part, length, path),
    (a, b) => ({
      value: (x) => a.value(x) + b.value(x),
      slope: (x, axis) => a.slope(x, axis) + b.slope(x, axis),
      curvature: (x, axis, other) => a.curvature(x, axis, other) + b.curvature(x, axis, other),
    }),
  );
}

/** Reads an interaction kernel. */
export function readInteraction(
  option: InteractionKernel | ConvexSplit<InteractionKernel>,
): Term<SmoothFunction> {
  return readTerm<InteractionKernel, SmoothFunction>(
    option,
    "interaction",
    readKernel,
    addFunctions,
  );
}
