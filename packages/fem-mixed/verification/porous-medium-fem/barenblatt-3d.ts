import { barenblattErrors } from "./barenblatt.js";

export const measure = barenblattErrors(3);
