import {
  formatNumber,
  InputError,
  isSteady,
  requireFinite,
  requireKnownKeys,
  type OptionPath,
  type State,
  type Varying,
} from "@np/core";

/** The state of a bar at time 0. */
export interface BarInitial {
  /** @defaultValue 0 */
  displacement?: Varying;
  /** @defaultValue 0 */
  velocity?: Varying;
}

/** The values of an option at fixed positions at a time. The array is reused: do not change it. */
export type Sampler = (time: number) => Float64Array;

/** Evaluates an option, once if it is steady, and refuses values that are not finite. */
export function sampler(value: Varying, positions: Float64Array, path: OptionPath): Sampler {
  const values = new Float64Array(positions.length);
  if (typeof value !== "function") {
    values.fill(requireFinite(value, path));
    return () => values;
  }
  const x = [0];
  let heldTime: number | undefined;
  return (time) => {
    if (heldTime === time || (heldTime !== undefined && isSteady(value))) return values;
    heldTime = undefined;
    for (let i = 0; i < positions.length; i++) {
      x[0] = positions[i];
      values[i] = value(x, time);
      if (!Number.isFinite(values[i])) {
        const place = `x = ${formatNumber(x[0])}${time ? `, t = ${formatNumber(time)}` : ""}`;
        throw new InputError(`is ${values[i]} at ${place}; it must be finite there`, path);
      }
    }
    heldTime = time;
    return values;
  };
}

/** The starting displacement and velocity. */
export function readInitial(
  initial: BarInitial = {},
  positions: Float64Array,
): { displacement: Float64Array; velocity: Float64Array } {
  requireKnownKeys(initial, ["displacement", "velocity"], ["initial"]);
  const read = (name: keyof BarInitial): Float64Array =>
    sampler(initial[name] ?? 0, positions, ["initial", name])(0);
  return { displacement: read("displacement"), velocity: read("velocity") };
}

/** Copies saved arrays into place, after checking that all of them fit. */
export function restoreArrays(state: State, arrays: Record<string, Float64Array>): void {
  for (const [name, { length }] of Object.entries(arrays)) {
    const saved = state[name];
    if (saved instanceof Float64Array && saved.length === length) continue;
    throw new InputError(`the saved ${name} does not fit; restore it with the options it ran with`);
  }
  for (const [name, array] of Object.entries(arrays)) array.set(state[name] as Float64Array);
}

/** Refuses options that the chosen method would ignore. */
export function refuseUnused<Method extends object>(
  method: Method,
  keys: readonly (keyof Method & string)[],
  needs: string,
): void {
  const unused = keys.find((key) => method[key] !== undefined);
  if (unused) throw new InputError(`applies only to ${needs}; remove it`, ["method", unused]);
}

/**
 * Remembers what was built for the latest step. Steps between output times differ by round-off,
 * which must not cost a factorisation; building from the rounded value keeps restarts exact.
 */
export function perStep<Built>(build: (value: number) => Built): (value: number) => Built {
  let held: { value: number; built: Built } | undefined;
  return (exact) => {
    const value = Number(exact.toPrecision(13));
    if (held?.value !== value) {
      // `build` may reuse the storage of what it built before, and then fail.
      held = undefined;
      held = { value, built: build(value) };
    }
    return held.built;
  };
}
