/**
 * WebAssembly memory for SIMD kernels, and the threads that run them.
 * @module wasm
 */
export { requireMemory, threadCount, Workspace } from "./workspace.js";
export type { KernelBinary, Schedule, TaskArguments } from "./workspace.js";
