/**
 * Single-precision kernels on gpu.js, whose state stays on the device between steps.
 * @module gpu-kernels
 */
export type { GpuBackend } from "./device/device.js";
export { openGpu, type Gpu, type GpuOptions } from "./gpu.js";
export type * from "./mixture/api.js";
export type * from "./pairs/api.js";
export type * from "./solid/api.js";
export type * from "./sparse/api.js";
