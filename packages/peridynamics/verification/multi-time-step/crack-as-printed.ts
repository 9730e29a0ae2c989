// Table 6 of the paper, for information: its horizon and steps cannot be what was run.
import type { Measure } from "@np/verify";

export const measure: Measure<unknown> = () => undefined;
