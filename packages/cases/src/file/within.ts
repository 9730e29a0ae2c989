import { InputError, type OptionPath } from "@np/core";

/** Runs work whose errors give paths from some key of the case, and completes those paths. */
export function within<Result>(prefix: OptionPath, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.reason, [...prefix, ...error.path])
      : error;
  }
}

/** Refuses the first of some keys that is given, since it would have no effect. */
export function refuse<Keys>(
  keys: Keys,
  unused: readonly (keyof Keys & string)[],
  reason: string,
): void {
  const given = unused.find((key) => keys[key] !== undefined);
  if (given) throw new InputError(reason, [given]);
}
