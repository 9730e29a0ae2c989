// Table 5 of the paper, with steps a tenth as long, which are stable.
import { BLOCK, convergence } from "./sheared-end.js";

export const measure = convergence(BLOCK);
