export { measure } from "./barenblatt-1d.js";
