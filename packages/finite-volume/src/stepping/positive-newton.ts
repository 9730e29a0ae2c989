import { Newton, type NewtonOptions } from "@np/core/newton";

/** A system whose unknowns are densities. */
export interface PositiveNewtonOptions extends Omit<NewtonOptions, "updateSize"> {
  /** The share of its value that every unknown keeps in one iteration. @defaultValue 0.1 */
  keep?: number;
}

/**
 * Newton's method that shortens each update so that all unknowns stay positive. It stops on the
 * largest relative change, since an absolute test would miss the nodes near a vacuum. A `limitStep`
 * may shorten the update further.
 */
export function positiveNewton({ keep = 0.1, ...options }: PositiveNewtonOptions): Newton {
  return new Newton({
    ...options,
    limitStep(x, update) {
      let loss = 1 - keep;
      for (let i = 0; i < x.length; i++) if (-update[i] > loss * x[i]) loss = -update[i] / x[i];
      return Math.min((1 - keep) / loss, options.limitStep?.(x, update) ?? 1);
    },
    updateSize(x, update) {
      let size = 0;
      for (let i = 0; i < x.length; i++) size = Math.max(size, Math.abs(update[i]) / x[i]);
      return size;
    },
  });
}
