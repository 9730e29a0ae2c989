import type { State } from "@np/core";
import type { Body, BodyNeeds } from "../body.js";
import type { Multirate } from "./multi-time-step.js";

/** Reports something once, however often it happens. */
export type Warn = (topic: string, message: string) => void;

/** A way to advance a body. */
export interface Scheme {
  /** Infinite if any step is stable. */
  readonly stableStep: number;
  /** The step to take when the user gives none; infinite if it has no time scale. */
  readonly suggestedStep: number;

  step(dt: number): void;
  /** Totals beyond those of the body. */
  diagnostics?(): Record<string, number>;
  save?(): State;
  restore?(state: State): void;
}

/** A checked choice of method. */
export interface Method extends BodyNeeds {
  readonly allowUnstable: boolean;
  /** Of a Runge-Kutta method. */
  readonly order?: 3 | 4;
  readonly multirate?: Multirate;
  /** `frequency` is the body's highest. */
  create(body: Body, frequency: number, warn: Warn): Scheme;
}
