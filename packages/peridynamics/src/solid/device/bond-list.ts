import type { BondStore } from "../bonds/bond-store.js";
import { ITEM_WORDS, OFFSET_DOUBLES, OFFSET_SLOTS_WORD } from "../bonds/sweep-plan.js";
import type { SolidArrays } from "./api.js";

type Visit = (near: number, far: number, stiffness: number, kind: number, kindByte: number) => void;

/** Visits every bond of a store, broken or not, with its slots and its stiffness for a unit modulus. */
function forEachBond({ items, records, record, stencil }: BondStore, visit: Visit): void {
  const bytes = new DataView(records.buffer, records.byteOffset, records.length);
  const offsets = stencil && new Int32Array(stencil.buffer, stencil.byteOffset, 2 * stencil.length);
  for (let item = 0; item < items.length; item += ITEM_WORDS) {
    const slot = items[item];
    const [start, end] = [1, 2].map((word) => (items[item + word] >>> 0) - records.byteOffset);
    for (let at = start, k = 0; at < end; at += record.bytes, k += OFFSET_DOUBLES) {
      for (let lane = 0; lane < 2; lane++) {
        const kindByte = at + record.kindAt[lane];
        // The head of kernels/solid/sweep.ts describes the two forms of record.
        const kind = stencil ? bytes.getUint16(kindByte, true) : bytes.getInt32(kindByte, true);
        if (!kind) continue;
        if (stencil && offsets) {
          const far = slot + lane + offsets[2 * k + OFFSET_SLOTS_WORD];
          visit(slot + lane, far, stencil[k + 8], kind, kindByte);
        } else {
          const stiffness = bytes.getFloat64(at + 32 + 8 * lane, true);
          visit(slot, bytes.getInt32(at + 4 * lane, true), stiffness, kind, kindByte);
        }
      }
    }
  }
}

/** The bonds of a store, numbered, between the numbers of their points. */
export class BondList {
  readonly arrays: SolidArrays["bonds"];
  /** Where each bond's record says whether it is broken. */
  private readonly kindBytes: Uint32Array;

  constructor(private readonly store: BondStore) {
    const { layout, kinds } = store;
    let count = 0;
    forEachBond(store, () => count++);
    const [first, second] = [new Int32Array(count), new Int32Array(count)];
    const [stiffness, criticalStretch] = [new Float64Array(count), new Float64Array(count)];
    this.arrays = { first, second, stiffness, criticalStretch };
    this.kindBytes = new Uint32Array(count);
    const pointAt = new Int32Array(layout.slots);
    layout.slotOf.forEach((slot, point) => (pointAt[slot] = point));
    let bond = 0;
    forEachBond(store, (near, far, unit, kind, kindByte) => {
      first[bond] = pointAt[near];
      second[bond] = pointAt[far];
      stiffness[bond] = unit * kinds.table[2 * (kind & ~1)];
      criticalStretch[bond] = kinds.table[2 * (kind & ~1) + 1];
      this.kindBytes[bond++] = kindByte;
    });
  }

  /** The numbers of the broken bonds. */
  broken(): Int32Array {
    const { kindBytes, store } = this;
    return this.arrays.first
      .map((_, bond) => bond)
      .filter((bond) => store.records[kindBytes[bond]] & 1);
  }

  /** Marks a live bond as broken in the store. */
  break(bond: number): void {
    const { records, lost, layout } = this.store;
    records[this.kindBytes[bond]] |= 1;
    lost[layout.slotOf[this.arrays.first[bond]]]++;
    lost[layout.slotOf[this.arrays.second[bond]]]++;
  }
}
