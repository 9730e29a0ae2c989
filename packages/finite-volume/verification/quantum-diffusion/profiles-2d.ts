// Figure 6.4, on 40² nodes.
import { profiles } from "./bump.js";

export const measure = profiles([40, 40]);
