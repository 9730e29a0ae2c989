import { refinement } from "./block.js";

export const measure = refinement(3);
