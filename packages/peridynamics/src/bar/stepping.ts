// What the two moving bars share. They keep their steps equal, and so do without core's `Stepper`.
import { InputError, SolveError, type State } from "@np/core";

/** What to throw for an error in the step from `time`, which has changed nothing. */
export function stepFailure(error: unknown, time: number): unknown {
  // An option that was sound at the start has gone bad with time, and the run so far is worth keeping.
  if (error instanceof InputError && time > 0) return new SolveError(error.message, { time });
  if (!(error instanceof SolveError)) return error;
  // A shorter step brings the matrix closer to the identity.
  return new SolveError(error.reason, { time, residual: error.residual, retryable: true });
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
