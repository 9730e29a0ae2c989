// The rows are timings on a cluster, for information. `pnpm bench nonlocal-diffusion` times threads.
import type { Measure } from "@np/verify";

export const measure: Measure<unknown> = () => undefined;
