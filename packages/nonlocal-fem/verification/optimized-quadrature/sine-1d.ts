import { errorRows } from "./unit-box.js";

export const measure = errorRows({ dim: 1 });
