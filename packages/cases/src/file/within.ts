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
