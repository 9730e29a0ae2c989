import { InputError, requireChoice, requireCount, requireFinite, requireKnownKeys } from "@np/core";
import { refuseUnused } from "../bar/data.js";
import type { NonlocalWaveOptions, WaveMethod } from "./api.js";

/** Beyond this a fitted Taylor coefficient is mostly round-off. */
const MAX_DEGREE = 6;

/** A checked method, with its defaults. */
export interface Method extends Required<WaveMethod> {
  /** Whether the force that is stepped is linear in the displacement. */
  readonly linear: boolean;
}

/** Checks the option `method`, and that it suits the force. */
export function readMethod({ method = {}, force }: NonlocalWaveOptions): Method {
  requireKnownKeys(
    method,
    ["name", "space", "loadRule", "form", "degree", "shift", "allowUnstable"],
    ["method"],
  );
  const choose = <Choice extends string>(
    key: keyof WaveMethod,
    choices: Choice[],
    usual = choices[0],
  ): Choice => requireChoice(method[key] ?? usual, choices, ["method", key]);

  const form = choose("form", ["direct", "linear", "trapezoid", "taylor"]);
  const linear = force === undefined || form === "linear";
  const name = choose(
    "name",
    ["verlet", "implicit-midpoint", "trigonometric"],
    linear ? "trigonometric" : "verlet",
  );
  const space = choose("space", ["midpoint", "gauss", "spectral"]);
  const loadRule = choose("loadRule", ["gauss", "midpoint"]);
  if (force === undefined) refuseUnused(method, ["form"], "a nonlinear force");
  if (form !== "taylor") refuseUnused(method, ["degree"], 'the form "taylor"');
  if (name !== "trigonometric") refuseUnused(method, ["loadRule"], 'the method "trigonometric"');
  if (name !== "verlet") refuseUnused(method, ["allowUnstable"], 'the method "verlet"');
  if (!linear && (name === "trigonometric" || space === "spectral")) {
    const [key, scheme, other] =
      space === "spectral" ? ["space", space, "midpoint"] : ["name", name, "verlet"];
    const reason = `"${scheme}" needs a linear force; set method.form to "linear", or use "${other}"`;
    throw new InputError(reason, ["method", key]);
  }

  const degree = requireCount(method.degree ?? 3, ["method", "degree"]);
  if (degree > MAX_DEGREE) {
    throw new InputError(`is ${degree}; give at most ${MAX_DEGREE}, or use the form "direct"`, [
      "method",
      "degree",
    ]);
  }
  const shift = requireFinite(method.shift ?? 0, ["method", "shift"]);
  if (shift < 0) {
    throw new InputError(`is ${shift}, so long waves would grow; leave it out`, [
      "method",
      "shift",
    ]);
  }
  const { allowUnstable = false } = method;
  if (typeof allowUnstable !== "boolean")
    throw new InputError("give true or false", ["method", "allowUnstable"]);
  return { name, space, loadRule, form, degree, shift, allowUnstable, linear };
}
