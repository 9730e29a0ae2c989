import type { Body } from "../body.js";
import type { Subset } from "../bonds/bonds.js";
import { Entries } from "../vectors.js";

/** The coarse or the fine points, with all that is needed to advance them alone. */
export class Side {
  readonly entries: Entries;
  readonly subset: Subset;
  /** The entries of the other side's points that its forces depend on. */
  ghosts: Int32Array = new Int32Array(0);

  constructor(private readonly body: Body) {
    this.entries = new Entries(body.workspace, body.layout.size, true);
    this.subset = body.bonds.subset();
  }

  /** Takes the marked slots as its own; `reached` marks these and their ghosts. */
  assign(own: Uint8Array, reached: Uint8Array): void {
    const chosen = new Uint8Array(this.body.layout.size);
    const ghosts: number[] = [];
    this.body.forEachEntry((index, slot) => {
      if (own[slot]) chosen[index] = 1;
      else if (reached[slot]) ghosts.push(index);
    });
    this.entries.select(chosen);
    this.ghosts = Int32Array.from(ghosts);
    this.body.bonds.select(this.subset, reached);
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
  /** The fine slots and their ghosts. */
  fineReach: Uint8Array = new Uint8Array(0);

  constructor(private readonly body: Body) {
    this.marks = body.workspace.uint8(body.layout.slots);
    this.fine = new Side(body);
    this.coarse = new Side(body);
  }

  /** Marks the slots on which the forces of the marked ones depend. */
  reach(marks: Uint8Array): Uint8Array {
    const { bonds, contact } = this.body;
    // Any two points may come to touch; a state-based force feels the neighbours' neighbours.
    if (contact) return marks.map(() => 1);
    const near = bonds.widen(marks);
    return bonds.dilatation ? bonds.widen(near) : near;
  }

  /** The slots of the points that are not marked. */
  others(marks: Uint8Array): Uint8Array {
    const others = new Uint8Array(marks.length);
    for (const slot of this.body.layout.slotOf) others[slot] = marks[slot] ^ 1;
    return others;
  }

  assign(fine: Uint8Array): void {
    const coarse = this.others(fine);
    this.marks.set(fine);
    this.share = fine.reduce((count, mark) => count + mark, 0) / this.body.mass.length;
    this.fineReach = this.reach(fine);
    this.fine.assign(fine, this.fineReach);
    this.coarse.assign(coarse, this.reach(coarse));
  }
}
