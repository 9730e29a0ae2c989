import { InputError, type OptionPath } from "@np/core";

/** Runs `work`, and puts `path` before that of an `InputError` from it. */
export function within<Result>(path: OptionPath, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.reason, [...path, ...error.path])
      : error;
  }
}
