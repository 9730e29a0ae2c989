import { errorRows } from "./unit-box.js";

export const measure = errorRows({ solution: "linear", perturbation: 0.1 });
