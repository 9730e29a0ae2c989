// Table 5 of the paper, for information: its steps are unstable, and it gives no density or end time.
import type { Measure } from "@np/verify";

export const measure: Measure<unknown> = () => undefined;
