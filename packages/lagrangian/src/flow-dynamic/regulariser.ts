import { InputError } from "@np/core";
import { requireChoice, requireFlag, requireNonNegative } from "@np/core/options";
import type { Flow } from "../flow/api.js";
import type { FlowDynamicMethod } from "./api.js";

/** A checked regulariser. */
export interface Regulariser {
  readonly kind: "elastic" | "increment";
  readonly weighted: boolean;
  /** ε for a step. */
  strength(dt: number): number;
  /** ε, if it does not depend on the step. */
  readonly constant?: number;
}

/** What a regulariser is when the user does not say. */
export interface RegulariserDefaults {
  readonly kind: "none" | "elastic" | "increment";
  /** ε without weights. */
  strength(dt: number): number;
  /** The typical density, by which a weighted ε is smaller. */
  readonly density: number;
}

/** Checks the options of the regulariser. Undefined if there is none, or if its strength is 0. */
export function readRegulariser(
  { regulariser, epsilon, weighted }: FlowDynamicMethod,
  defaults: RegulariserDefaults,
): Regulariser | undefined {
  const given = epsilon !== undefined ? "epsilon" : weighted !== undefined && "weighted";
  const kind = requireChoice(
    regulariser ?? (given && defaults.kind === "none" ? "increment" : defaults.kind),
    ["none", "elastic", "increment"],
    ["method", "regulariser"],
  );
  if (kind === "none" && given)
    throw new InputError("has no effect without a regulariser; remove one of the two", [
      "method",
      given,
    ]);
  requireFlag(weighted ?? false, ["method", "weighted"]);
  if (kind === "none" || epsilon === 0) return undefined;
  const checked = (value: unknown): number => requireNonNegative(value, ["method", "epsilon"]);
  const constant =
    epsilon === undefined || typeof epsilon === "function" ? undefined : checked(epsilon);
  const strength = (dt: number): number =>
    constant ??
    (typeof epsilon === "function"
      ? checked(epsilon(dt))
      : defaults.strength(dt) / (weighted ? defaults.density : 1));
  return { kind, weighted: weighted ?? false, strength, constant };
}

/** Warns if nothing keeps the grid smooth. */
export function warnOfZigzag({ energy, warnings }: Flow, regulariser?: Regulariser): void {
  if (energy.internal ?? regulariser) return;
  const message =
    "without diffusion or a regulariser nothing keeps the grid smooth, and it may zigzag; leave out regulariser and epsilon, and one is chosen";
  warnings.add("zigzag", message);
}
