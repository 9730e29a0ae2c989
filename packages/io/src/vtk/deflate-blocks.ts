import { zlibSync } from "fflate";
import { bytesOf } from "../bytes/join.js";

/** Makes a zlib stream: quickly at level 1, and without compressing at level 0. */
export type Deflate = (bytes: Uint8Array, level: 0 | 1) => Uint8Array;

const portable: Deflate = (bytes, level) => zlibSync(bytes, { level, mem: 4 });

/** Entries per block: 192 kB of vectors. */
const blockEntries = 8192;

/** After a block that shrinks little, this many are stored as they are before the next try. */
const storedBlocks = 15;

/**
 * An array as VTK's zlib compressor lays it out: a header of 64-bit sizes, then the blocks. `slice`
 * makes the entries of one block, so that padded or derived arrays never exist as a whole.
 */
export function deflateBlocks(
  entries: number,
  slice: (start: number, end: number) => ArrayBufferView,
  deflate: Deflate = portable,
): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  let [firstSize, lastSize, toStore] = [0, 0, 0];
  for (let start = 0; start < entries; start += blockEntries) {
    const plain = bytesOf(slice(start, Math.min(start + blockEntries, entries)));
    const block = deflate(plain, toStore ? 0 : 1);
    // Computed doubles are mostly noise, on which deflate spends much time to save little.
    if (toStore) toStore--;
    else if (block.length > 0.6 * plain.length) toStore = storedBlocks;
    blocks.push(block);
    firstSize ||= plain.length;
    lastSize = plain.length;
  }
  const sizes = [blocks.length, firstSize, lastSize, ...blocks.map((block) => block.length)];
  return [bytesOf(BigUint64Array.from(sizes, BigInt)), ...blocks];
}
