import { InputError } from "@np/core";
import { requireChoice, requireCount, requireKnownKeys } from "@np/core/options";
import { below, FINITE, NOT_NEGATIVE, POSITIVE } from "../device/checks.js";
import { requireDimension, requireEntries } from "../device/checks.js";
import type { GpuSolidMethod, GpuSolidOptions } from "./api.js";

// prettier-ignore
const KEYS = ["dimension", "positions", "masses", "bonds", "bondLaw", "dilatationCoefficients", "held", "loads", "method"] as const;

function checkMethod(method: GpuSolidMethod, points: number): void {
  requireChoice(method.name, ["verlet", "runge-kutta", "multi-time-step"], ["method", "name"]);
  if (method.name === "verlet") return;
  if (method.order !== 3 && method.order !== 4)
    throw new InputError(`is ${method.order}; give 3 or 4`, ["method", "order"]);
  if (method.name === "runge-kutta") return;
  requireCount(method.substeps, ["method", "substeps"]);
  requireEntries(method.fine, points, below(2), ["method", "fine"]);
}

/** Refuses arrays that do not describe a body. */
export function checkSolid(options: GpuSolidOptions): void {
  requireKnownKeys(options, KEYS);
  const { positions, masses, bonds, bondLaw = "nonlinear", dilatationCoefficients } = options;
  requireEntries(masses, undefined, POSITIVE, ["masses"]);
  const points = masses.length;
  const entries = points * requireDimension(options.dimension);
  requireEntries(positions, entries, FINITE, ["positions"]);
  const count = bonds?.first?.length;
  if (!count) throw new InputError("give at least one bond", ["bonds"]);
  for (const end of ["first", "second"] as const)
    requireEntries(bonds[end], count, below(points), ["bonds", end]);
  requireEntries(bonds.stiffness, count, NOT_NEGATIVE, ["bonds", "stiffness"]);
  requireEntries(
    bonds.criticalStretch,
    count,
    ["positive", (s) => s > 0],
    ["bonds", "criticalStretch"],
  );
  requireChoice(bondLaw, ["nonlinear", "linear"], ["bondLaw"]);
  if (dilatationCoefficients)
    requireEntries(dilatationCoefficients, points, FINITE, ["dilatationCoefficients"]);
  for (const key of ["held", "loads"] as const) {
    const given = options[key];
    if (!given) continue;
    requireEntries(given.entries, undefined, below(entries), [key, "entries"]);
    if (new Set(given.entries).size < given.entries.length)
      throw new InputError("has an entry twice; give each once", [key, "entries"]);
  }
  if (options.method) checkMethod(options.method, points);
}
