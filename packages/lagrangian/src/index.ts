/**
 * Gradient flows on meshes that follow the front.
 * @module lagrangian
 */
export type { EnergyOptions, InteractionKernel, InternalEnergyOption } from "./energy/api.js";
export type { ConvexSplit, Differentiable, Potential } from "./energy/api.js";
export type { SmoothField, SmoothFunction } from "./energy/api.js";
export { barenblatt, waitingProfile, type BarenblattOptions } from "./exact.js";
export type { FlowDynamicMethod } from "./flow-dynamic/api.js";
export type { FlowOptions } from "./flow/api.js";
export { gradientFlow, type GradientFlowOptions } from "./gradient-flow.js";
export type { WaitingTest } from "./line/api.js";
export type { FlowMethod, GradientFlow } from "./methods.js";
export type { MovingMeshMethod } from "./moving-mesh/api.js";
export { porousMedium, type PorousMediumOptions } from "./porous-medium.js";
export { resample } from "./resample.js";
export type { TrajectoryMethod } from "./trajectory/api.js";
export type { VariationalMethod } from "./variational/api.js";
