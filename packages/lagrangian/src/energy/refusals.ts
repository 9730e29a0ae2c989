import { InputError } from "@np/core";
import type { Energy, InternalEnergy } from "./api.js";

const KEYS = { speed: "mobility", potential: "potential", interaction: "interaction" } as const;

/** Refuses, by its key, a term that a method cannot honour. */
export function refuseTerms(
  energy: Energy,
  terms: readonly (keyof typeof KEYS)[],
  method: string,
  instead: string,
): void {
  const term = terms.find((name) => energy[name]);
  if (term)
    throw new InputError(`${method} cannot honour it; remove it, or try ${instead}`, [KEYS[term]]);
}

/** Returns the internal energy, which a method cannot do without. */
export function requireInternalEnergy({ internal }: Energy, method: string): InternalEnergy {
  if (internal) return internal;
  throw new InputError(`${method} needs one; without it try flow-dynamic`, ["internalEnergy"]);
}
