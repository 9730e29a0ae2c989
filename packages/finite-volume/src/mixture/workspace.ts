import { Workspace } from "@np/core/wasm";
import { binary, type Kernels } from "../generated/mixtures.js";

/** The kernels and the memory of one simulation of a mixture. */
export type MixtureWorkspace = Workspace<Kernels>;

/** Nodes that a kernel takes together, for each of which it needs scratch memory. */
export const BLOCK = 64;

/** Makes the workspace of a simulation. */
export function mixtureWorkspace(threads?: number): MixtureWorkspace {
  return new Workspace(binary, threads);
}

/** Views of the `count` equal parts of an array, such as one for each species. */
export function partsOf(values: Float64Array, count: number): Float64Array[] {
  const size = values.length / count;
  return Array.from({ length: count }, (_, k) => values.subarray(k * size, (k + 1) * size));
}
