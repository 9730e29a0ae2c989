import type { Body } from "../body.js";
import type { Subset } from "../bonds/bonds.js";
import { Entries } from "../vectors.js";

/** The coarse or the fine points, with all that is needed to advance them alone. */
export class Side {
  readonly entries: Entries;
  readonly subset: Subset;
  /** The entries of the other side's points that its forces depend on. */
  ghosts: Int32Array = new Int32Array(0);
  /** One byte per slot, 1 where its bond forces depend on the slot. */
  reached: Uint8Array = new Uint8Array(0);
  /** Its slots, and those bonded to one of them. */
  bonded: Int32Array = new Int32Array(0);

  constructor(private readonly body: Body) {
    this.entries = new Entries(body.workspace, body.layout.size, true);
    this.subset = body.bonds.subset();
  }

  /** Takes the marked slots as its own. */
  assign(own: Uint8Array): void {
    const { bonds, contact, layout } = this.body;
    const { slotOf, dimension, pointStride, axisStride } = layout;
    const near = bonds.widen(own);
    // A state-based force also feels the neighbours' neighbours.
    const reached = (this.reached = bonds.dilatation ? bonds.widen(near) : near);
    const chosen = new Uint8Array(layout.size);
    const bonded = new Int32Array(slotOf.length);
    const ghosts: number[] = [];
    let count = 0;
    for (let point = 0; point < slotOf.length; point++) {
      const slot = slotOf[point];
      if (near[slot]) bonded[count++] = slot;
      // Any two points may come to touch.
      if (!reached[slot] && !contact) continue;
      for (let axis = 0; axis < dimension; axis++) {
        const index = slot * pointStride + axis * axisStride;
        if (own[slot]) chosen[index] = 1;
        else ghosts.push(index);
      }
    }
    this.entries.select(chosen);
    this.ghosts = Int32Array.from(ghosts);
    this.bonded = bonded.subarray(0, count);
    bonds.select(this.subset, reached);
  }
}

/** A body divided into fine and coarse points. */
export class Split {
  /** One byte per slot, 1 on fine points. */
  readonly marks: Uint8Array;
  readonly fine: Side;
  readonly coarse: Side;
  /** The share of the points that are fine. */
  share = 0;

  constructor(private readonly body: Body) {
    this.marks = body.workspace.uint8(body.layout.slots);
    this.fine = new Side(body);
    this.coarse = new Side(body);
  }

  /** Makes the marked slots fine, and the rest coarse. */
  assign(fine: Uint8Array): void {
    const { slotOf } = this.body.layout;
    const coarse = new Uint8Array(fine.length);
    let count = 0;
    for (let point = 0; point < slotOf.length; point++) {
      count += fine[slotOf[point]];
      coarse[slotOf[point]] = fine[slotOf[point]] ^ 1;
    }
    this.marks.set(fine);
    this.share = count / slotOf.length;
    this.fine.assign(fine);
    this.coarse.assign(coarse);
  }

  /** The entries that are ghosts of either side. They stay so only until the next {@link assign}. */
  border(): Entries {
    const { workspace, layout } = this.body;
    const chosen = new Uint8Array(layout.size);
    for (const { ghosts } of [this.fine, this.coarse])
      for (const index of ghosts) chosen[index] = 1;
    const border = new Entries(workspace, layout.size, true);
    border.select(chosen);
    return border;
  }

  /** Ends of broken bonds, less those on or next to a fine point. It changes only by a coarse break. */
  coarseBreaks(): number {
    const { broken, store } = this.body.bonds;
    const { bonded } = this.fine;
    let ends = 2 * broken;
    for (let k = 0; k < bonded.length; k++) ends -= store.lost[bonded[k]];
    return ends;
  }
}
