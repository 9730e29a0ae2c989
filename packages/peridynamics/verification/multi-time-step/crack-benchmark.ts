// The same plate with a tougher material: a straight crack, a branching one, and a small version.
import { crackHistory } from "./cracked-plate.js";

export const measure = crackHistory([5e-6, 5.575e-6, 1e-5, 1.115e-5, 1.2525e-5, 1.5e-5, 1.6725e-5]);
