export type {
  StateBasedBoundary,
  CollocationInTimeMethod,
  CollocationMethod,
  StateBasedBarInTimeOptions,
  StateBasedBarOptions,
  StateBasedModel,
  StateBasedStencil,
} from "./api.js";
export { stateBasedLoad, type StateBasedLoadOptions } from "./continuous.js";
export { stateBasedBarInTime } from "./transient.js";
export { prepareStateBasedBar, stateBasedBar } from "./static.js";
export { stateBasedStencil } from "./stencil.js";
