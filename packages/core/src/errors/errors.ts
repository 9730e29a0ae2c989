import { formatNumber } from "./format.js";

/** Where an option stands, such as `["boundary", 0, "region"]`. */
export type OptionPath = readonly (string | number)[];

/** Writes a path as it is typed in code: `boundary[0].region`. */
export function formatPath(path: OptionPath): string {
  return path
    .map((key, depth) => (typeof key === "number" ? `[${key}]` : depth ? `.${key}` : key))
    .join("");
}

/** Input that cannot be used. The message names the cause and what would have worked. */
export class InputError extends Error {
  override readonly name: string = "InputError";

  constructor(
    /** The cause and the mend, without the path. */
    readonly reason: string,
    /** The option at fault; empty when no single one is. */
    readonly path: OptionPath = [],
  ) {
    super(path.length ? `${formatPath(path)}: ${reason}` : reason);
  }
}

/** What is known about a failed solve. */
export interface SolveFailure {
  /** Simulated time at which it failed. */
  time?: number;
  /** Relative residual that was reached. */
  residual?: number;
  /** The state is unchanged and a shorter step may succeed. @defaultValue false */
  retryable?: boolean;
}

/** A solve that gave no result. */
export class SolveError extends Error {
  override readonly name: string = "SolveError";
  /** Simulated time at which it failed. */
  readonly time?: number;
  /** Relative residual that was reached. */
  readonly residual?: number;
  /** The state is unchanged and a shorter step may succeed. */
  readonly retryable: boolean;

  constructor(
    /** The cause, without time and residual. */
    readonly reason: string,
    { time, residual, retryable = false }: SolveFailure = {},
  ) {
    super(
      (time === undefined ? "" : `at t = ${formatNumber(time)}: `) +
        reason +
        (residual === undefined ? "" : ` (residual ${formatNumber(residual)})`),
    );
    this.time = time;
    this.residual = residual;
    this.retryable = retryable;
  }
}
