export { measure } from "./barenblatt.js";
