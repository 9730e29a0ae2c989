export { measure } from "./cauchy.js";
