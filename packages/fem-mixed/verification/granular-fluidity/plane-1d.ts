// Figure 1, by finite differences.
export { measure } from "./profiles.js";
