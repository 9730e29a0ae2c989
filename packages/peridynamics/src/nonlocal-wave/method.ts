import { InputError } from "@np/core";
import {
  refuseKeys,
  requireChoice,
  requireCount,
  requireFinite,
  isSteady,
  requireFlag,
  requireMethod,
} from "@np/core/options";
import type { NonlocalWaveOptions, WaveMethod } from "./api.js";

/** Beyond this a fitted Taylor coefficient is mostly round-off. */
const MAX_DEGREE = 6;

/** A checked method, with its defaults. */
export interface Method extends Required<WaveMethod> {
  /** Whether the force that is stepped is linear in the displacement. */
  readonly linear: boolean;
}

const SHARED_KEYS = ["space", "form", "degree", "shift"];
const KEYS = {
  verlet: [...SHARED_KEYS, "allowUnstable"],
  "implicit-midpoint": SHARED_KEYS,
  trigonometric: [...SHARED_KEYS, "loadRule"],
};

/** Checks the option `method`, and that it suits the force and the load. */
export function readMethod({ method: given, force, load = 0 }: NonlocalWaveOptions): Method {
  const linear = force === undefined || (typeof given === "object" && given?.form === "linear");
  const method = requireMethod<WaveMethod>(given, KEYS, linear ? "trigonometric" : "verlet");
  const { name } = method;
  const choose = <Choice extends string>(key: keyof WaveMethod, choices: Choice[]): Choice =>
    requireChoice(method[key] ?? choices[0], choices, ["method", key]);
  const form = choose("form", ["direct", "linear", "trapezoid", "taylor"]);
  const space = choose("space", ["midpoint", "gauss", "spectral"]);
  const loadRule = choose("loadRule", ["gauss", "midpoint"]);
  const refuse = (key: keyof WaveMethod, needs: string): void =>
    refuseKeys(method, [key], `applies only to ${needs}; remove it`, ["method"]);
  if (force === undefined) refuse("form", "a nonlinear force");
  if (form !== "taylor") refuse("degree", 'the form "taylor"');
  if (isSteady(load)) refuse("loadRule", "a load that changes in time");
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
  const allowUnstable = requireFlag(method.allowUnstable ?? false, ["method", "allowUnstable"]);
  return { name, space, loadRule, form, degree, shift, allowUnstable, linear };
}
