import { Workspace } from "@np/core/wasm";
import { binary, type Kernels } from "../generated/mixtures.js";

/** The kernels and the memory of one simulation of a mixture. */
export type MixtureWorkspace = Workspace<Kernels>;

/** Nodes that a kernel takes together, for each of which it needs scratch memory. */
export const BLOCK = 64;

const MOST_TASKS = 32;

/** Makes the workspace of a simulation. */
export function mixtureWorkspace(threads?: number): MixtureWorkspace {
  return new Workspace(binary, threads);
}

/** How many tasks to cut `count` items into, if one of `least` items is worth a thread's while. */
export function taskCount(count: number, least: number): number {
  return Math.max(1, Math.min(MOST_TASKS, Math.floor(count / least)));
}

/** A copy of some values that the kernels of a workspace can reach. */
export function copyInto(workspace: Workspace<object>, values: ArrayLike<number>): Float64Array {
  const copy = workspace.float64(values.length);
  copy.set(values);
  return copy;
}

/** Views of the `count` equal parts of an array, such as one for each species. */
export function partsOf(values: Float64Array, count: number): Float64Array[] {
  const size = values.length / count;
  return Array.from({ length: count }, (_, k) => values.subarray(k * size, (k + 1) * size));
}
