/**
 * Gradient flows on meshes that follow the front.
 * @module lagrangian
 */
export type { Curve, EnergyOptions, InteractionPart, InternalEnergyOption } from "./energy/api.js";
export type { Landscape, PotentialPart, Split, WithDerivatives } from "./energy/api.js";
export type { SettingOptions } from "./flow/api.js";
export { gradientFlow, type GradientFlowOptions } from "./gradient-flow.js";
export { defaultMethod, type Method, type MethodOptions } from "./methods.js";
export { porousMedium, type PorousMediumOptions } from "./porous-medium.js";
export type { FlowDynamicOptions } from "./flow-dynamic/api.js";
export type { Waiting } from "./line/api.js";
export type { TrajectoryOptions } from "./trajectory/index.js";
export type { MovingMeshOptions } from "./onsager/api.js";
export { resample } from "./resample.js";
export type { VariationalOptions } from "./variational/api.js";
export { barenblatt, waitingProfile, type BarenblattOptions } from "./exact.js";
