// Figure 3, by finite differences.
export { measure } from "./profiles.js";
