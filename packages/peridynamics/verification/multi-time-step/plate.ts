// Table 4 of the paper, with steps a tenth as long, which are stable.
import { PLATE, convergence } from "./sheared-end.js";

export const measure = convergence(PLATE);
