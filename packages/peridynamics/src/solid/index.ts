export type * from "./api.js";
export { peridynamics } from "./peridynamics.js";
export type * from "./device/api.js";
export { peridynamicsOn } from "./device/device-solid.js";
