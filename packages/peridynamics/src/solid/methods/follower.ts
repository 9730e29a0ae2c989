import type { State } from "@np/core";
import type { Body } from "../body.js";
import { Boxes } from "./boxes.js";

/** ω t between looks. Sound covers about two horizons in that time, and a crack one. */
const LOOK_PHASE = 6;
/** By dimension: a point's root-mean-square stretch over its largest, under uniaxial stress. */
const RMS_SHARE = [1, 0.58, 0.41];
/** That share is smaller by these factors at a grip, strained on one side only, and at a crack's tip. */
const UNEVEN = { grip: 0.6, tip: 0.45 };
/** A box is active if, at its present rate, it will pass this share of its limit by the next look. */
const ALERT = 0.85;
/** Moving the region costs about a step, so it gets a slack of this share of the body's width. */
const SLACK = 0.025;

const total = (marks: Uint8Array): number => marks.reduce((sum, mark) => sum + mark, 0);

/**
 * Finds where bonds are breaking or about to, so that a fine region can stay around it. It works on
 * boxes a horizon wide: the active ones, a slack around these, and one more layer as a guard.
 */
export class CrackFollower {
  private readonly boxes: Boxes;
  /** In layers of boxes. */
  private readonly slack: number;
  /** While all that happens stays within these boxes, the region need not move. */
  private readonly covered: Uint8Array;
  /** Per box, the ends of cut or broken bonds at the last look. */
  private readonly lostAtLook: Int32Array;
  /** Per box, the largest share of its limit that a point had reached at the last look. */
  private readonly strainAtLook: Float64Array;
  /** Per point, about the bond energy at which its first bond breaks. */
  private readonly limitEnergy: Float64Array;
  /** ω t until the next look. */
  private wait = 0;

  /** The slots marked in `given` are always fine. */
  constructor(
    private readonly body: Body,
    private readonly given: Uint8Array,
  ) {
    const { bonds, layout, rules } = body;
    // A little wider, so that no row of a lattice lies on the side of a box.
    const boxes = (this.boxes = new Boxes(rules.domain, 1.0001 * rules.section.horizon));
    this.slack = Math.ceil(SLACK * boxes.count ** (1 / layout.dimension));
    this.covered = new Uint8Array(boxes.count);
    this.strainAtLook = new Float64Array(boxes.count);
    this.lostAtLook = new Int32Array(boxes.count);
    boxes.of.forEach(
      (box, point) => (this.lostAtLook[box] += bonds.store.lost[layout.slotOf[point]]),
    );
    bonds.tally(bonds.scratch, "weight");
    const share = RMS_SHARE[layout.dimension - 1];
    this.limitEnergy = this.weakestStretches().map(
      (stretch, point) => 0.25 * bonds.scratch[layout.slotOf[point]] * (share * stretch) ** 2,
    );
    for (const point of new Set(body.constraints.points))
      this.limitEnergy[point] *= UNEVEN.grip ** 2;
  }

  /** Call before each step, with its ω dt. Gives the slots to make fine, if they have changed. */
  look(phase: number): Uint8Array | undefined {
    this.wait -= phase;
    if (this.wait >= 0) return undefined;
    this.wait = LOOK_PHASE - phase;
    const { boxes, covered } = this;
    const active = this.activeBoxes();
    const wanted = boxes.widen(active, this.slack);
    const escaped = active.some((mark, box) => mark > covered[box]);
    if (!escaped && 2 * total(wanted) >= total(covered)) return undefined;
    covered.set(wanted);
    return this.fineSlots();
  }

  /** One byte per slot, 1 on those that are to be fine. */
  fineSlots(): Uint8Array {
    const { slotOf } = this.body.layout;
    const { of } = this.boxes;
    const guarded = this.boxes.widen(this.covered, 1);
    const fine = this.given.slice();
    for (let point = 0; point < of.length; point++) fine[slotOf[point]] |= guarded[of[point]];
    return fine;
  }

  save(): State {
    return {
      covered: this.covered.slice(),
      strainAtLook: this.strainAtLook.slice(),
      lostAtLook: this.lostAtLook.slice(),
      wait: this.wait,
    };
  }

  restore(state: State): void {
    this.covered.set(state.covered as Uint8Array);
    this.strainAtLook.set(state.strainAtLook as Float64Array);
    this.lostAtLook.set(state.lostAtLook as Int32Array);
    this.wait = state.wait as number;
  }

  /** Marks the boxes with a point near its limit, or with a bond broken since the last look. */
  private activeBoxes(): Uint8Array {
    const { bonds, layout } = this.body;
    const { scratch: energy, store } = bonds;
    const { boxes, limitEnergy, lostAtLook, strainAtLook } = this;
    const squares = new Float64Array(boxes.count);
    const lost = new Int32Array(boxes.count);
    bonds.tally(energy, "energy");
    for (let point = 0; point < limitEnergy.length; point++) {
      const slot = layout.slotOf[point];
      const box = boxes.of[point];
      const square = energy[slot] / (limitEnergy[point] * (store.lost[slot] ? UNEVEN.tip ** 2 : 1));
      if (square > squares[box]) squares[box] = square;
      lost[box] += store.lost[slot];
    }
    const active = new Uint8Array(boxes.count);
    for (let box = 0; box < boxes.count; box++) {
      const strain = Math.sqrt(squares[box]);
      const rise = Math.max(0, strain - strainAtLook[box]);
      active[box] = +(strain + rise > ALERT || lost[box] !== lostAtLook[box]);
      strainAtLook[box] = strain;
    }
    lostAtLook.set(lost);
    return active;
  }

  /** Per point, the least critical stretch of a bond to any phase nearby: an interface may be weak. */
  private weakestStretches(): Float64Array {
    const { phases } = this.body.rules;
    const { boxes } = this;
    const weakest = new Float64Array(boxes.of.length).fill(Infinity);
    for (let other = 0; other < phases.count; other++) {
      const present = new Uint8Array(boxes.count);
      boxes.of.forEach((box, point) => (present[box] |= +(phases.of[point] === other)));
      const near = boxes.widen(present, 1);
      const limits = Array.from({ length: phases.count }, (_, phase) =>
        phases.criticalStretch(phase, other),
      );
      boxes.of.forEach((box, point) => {
        if (near[box]) weakest[point] = Math.min(weakest[point], limits[phases.of[point]]);
      });
    }
    return weakest;
  }
}
