// The workspace side of kernels/pairs/records.ts, which explains each field.
import type { Workspace } from "@np/core/wasm";
import type { Kernels } from "../generated/pairs.js";

/** The memory of one assembly. */
export type PairWorkspace = Workspace<Kernels>;

export const BOX_DOUBLES = 8;
export const CELL_DOUBLES = 12;
export const COUPLE_DOUBLES = 8;

/** The number by which the kernels know each method. */
export const METHODS = { mollified: 0, optimized: 1 } as const;

/**
 * Writes a record and returns its address. Fields go in the order of the keys, which must be that of
 * the kernel's class: the doubles, then the integers and arrays.
 */
export function writeRecord(
  workspace: PairWorkspace,
  doubles: Readonly<Record<string, number>>,
  words: Readonly<Record<string, number | boolean | ArrayBufferView>>,
): number {
  const [first, rest] = [Object.values(doubles), Object.values(words)];
  const record = workspace.int32(2 * first.length + rest.length);
  new Float64Array(record.buffer, record.byteOffset, first.length).set(first);
  rest.forEach((value, k) => {
    record[2 * first.length + k] = typeof value === "object" ? value.byteOffset : +value;
  });
  return record.byteOffset;
}

/** Lays boxes out for the kernels, one every `stride` doubles. */
export function writeBoxes(
  workspace: PairWorkspace,
  boxes: Float64Array,
  dimension: number,
  stride: number,
): Float64Array {
  const count = boxes.length / (2 * dimension);
  const out = workspace.float64(count * stride);
  for (let k = 0; k < count; k++) {
    for (let a = 0; a < dimension; a++) {
      const at = k * stride + (a < 2 ? a : 4);
      out[at] = boxes[2 * dimension * k + a];
      out[at + 2] = boxes[2 * dimension * k + dimension + a];
    }
  }
  return out;
}
