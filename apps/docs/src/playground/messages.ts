// All that the page and its worker say to each other.
import type { History } from "@np/core";

/** A case as the page holds it. */
export interface Draft {
  readonly text: string;
  /** The files that it may name. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** A case, and what is to take its steps. */
export interface RunRequest extends Draft {
  readonly kind: "run";
  readonly backend: "cpu" | "gpu";
}

/** To the worker. */
export type Request =
  | { readonly kind: "check"; readonly text: string }
  | RunRequest
  | { readonly kind: "show"; readonly field: string }
  | { readonly kind: "pause" | "continue" | "stop" | "download" };

/** A mistake in a case. */
export interface Fault {
  readonly message: string;
  readonly line?: number;
}

/** A run as it stands. */
export interface View {
  readonly kind: "view";
  readonly status: string;
  readonly progress: number;
  readonly warnings: readonly string[];
  readonly history: History;
  readonly fields: readonly string[];
  readonly field: string;
  /** Once it has ended: its probes, errors and diagnostics, by heading. */
  readonly numbers?: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** A PNG of the field. */
  readonly picture?: Uint8Array;
}

/** From the worker. */
export type Reply =
  | View
  | { readonly kind: "checked"; readonly fault?: Fault }
  /** The run has heard that it must stop, and is putting its results together. */
  | { readonly kind: "stopping" }
  | { readonly kind: "ended"; readonly fault?: Fault; readonly hasResults: boolean }
  | { readonly kind: "archive"; readonly zip: Uint8Array };
