// Figures 6 and 7 of the paper, with a horizon of three spacings and stable steps.
import { crackHistory } from "./cracked-plate.js";

export const measure = crackHistory([2.5e-6, 5e-6, 7.5e-6]);
