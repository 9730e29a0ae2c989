import type { SolidWorkspace } from "../vectors.js";
import type { Kinds } from "./kinds.js";
import { ITEM_WORDS, OFFSET_DOUBLES, OFFSET_SLOTS_WORD } from "./sweep-plan.js";

/** A table pays for its place in the cache only if it is read often. */
const LEAST_USES = 8;
const MAX_BYTES = 2e6;
/** A lane without a bond points this many lengths away, so that no motion brings its length to zero. */
const FAR = 1e30;

/** A copy of the stencil without the absent bonds, and with the kinds of the rest multiplied in. */
function bake(
  kindOf: Uint16Array,
  stencil: Float64Array,
  { table }: Kinds,
  workspace: SolidWorkspace,
): number {
  const baked = workspace.float64(OFFSET_DOUBLES + stencil.length);
  const words = new Int32Array(baked.buffer, baked.byteOffset, 2 * baked.length);
  let at = OFFSET_DOUBLES;
  for (let offset = 0; 2 * offset < kindOf.length; offset++) {
    if (!kindOf[2 * offset] && !kindOf[2 * offset + 1]) continue;
    baked.set(stencil.subarray(offset * OFFSET_DOUBLES, (offset + 1) * OFFSET_DOUBLES), at);
    for (const lane of [0, 1]) {
      const kind = kindOf[2 * offset + lane];
      if (!kind) baked[at + lane] = FAR * baked[at + 6];
      baked[at + 8 + lane] *= table[2 * kind];
      baked[at + 10 + lane] = table[2 * kind + 1] * baked[at + 6];
    }
    words[2 * at + OFFSET_SLOTS_WORD + 1] = 4 * offset;
    at += OFFSET_DOUBLES;
  }
  words[0] = baked.byteOffset + 8 * at;
  return baked.byteOffset;
}

/** Gives the stencil items that have the same bonds as many others one baked table to share. */
export function bakeCommonItems(
  items: Int32Array,
  kindOf: Uint16Array,
  stencil: Float64Array,
  kinds: Kinds,
  workspace: SolidWorkspace,
): void {
  const size = (2 * stencil.length) / OFFSET_DOUBLES;
  const alike = new Map<number, number[]>();
  for (let item = 0; item * ITEM_WORDS < items.length; item++) {
    let hash = 0;
    for (let k = item * size; k < (item + 1) * size; k++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ kindOf[k], 0x2c1b3c6d);
    const group = alike.get(hash);
    if (!group) alike.set(hash, [item]);
    else {
      let k = 0;
      while (k < size && kindOf[item * size + k] === kindOf[group[0] * size + k]) k++;
      if (k === size) group.push(item);
    }
  }
  const common = [...alike.values()]
    .filter((group) => group.length >= LEAST_USES)
    .sort((a, b) => b.length - a.length);
  for (const group of common.slice(0, Math.ceil(MAX_BYTES / stencil.byteLength))) {
    const address = bake(
      kindOf.subarray(group[0] * size, (group[0] + 1) * size),
      stencil,
      kinds,
      workspace,
    );
    for (const item of group) items[ITEM_WORDS * item + 3] = address;
  }
}
