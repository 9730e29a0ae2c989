export type {
  CollarValue,
  CollocationDynamicsMethod,
  CollocationMethod,
  StateBasedBarDynamicsOptions,
  StateBasedBarOptions,
  StateBasedModel,
  StateBasedStencil,
} from "./api.js";
export { stateBasedLoad, type StateBasedLoadOptions } from "./continuous.js";
export { stateBasedBarDynamics } from "./dynamics.js";
export { prepareStateBasedBar, stateBasedBar } from "./static.js";
export { stateBasedStencil } from "./stencil.js";
