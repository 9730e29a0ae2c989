// All that the benchmark's page and its workers say to each other.

/** The rows of the table. */
export const KERNELS = [
  "Bond-based step",
  "State-based step",
  "Gray-Scott step",
  "Pair sum",
  "CG solve",
] as const;
export type Kernel = (typeof KERNELS)[number];

/** Its columns. */
export const BACKENDS = ["cpu", "webgpu", "webgl2"] as const;

/** To a worker: one cell to fill. */
export interface Request {
  readonly kernel: Kernel;
  readonly backend: (typeof BACKENDS)[number];
  readonly side: number;
}

/** From it: a timing, or why there is none. A note is about the whole column. */
export type Reply =
  | { readonly points: number; readonly milliseconds: number; readonly note?: string }
  | { readonly fault: string };
