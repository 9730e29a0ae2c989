import type { Measure } from "@np/verify";
import { l2Error, type Setting } from "./block.js";

export const measure: Measure<Setting> = ({ params }) => l2Error(params, 2);
