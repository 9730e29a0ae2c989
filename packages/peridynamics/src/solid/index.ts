export type * from "./api.js";
export { peridynamics } from "./peridynamics.js";
