// Figures 6.1 and 6.2, on 100 nodes.
import { profiles } from "./bump.js";

export const measure = profiles([100]);
