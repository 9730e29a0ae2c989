import type { State } from "@np/core";
import type { Body } from "../body.js";

/** Steps between looks. A crack runs about half a spacing a step, and the margin is two horizons. */
const STEPS_PER_LOOK = 6;
/** Root-mean-square stretch, over the critical one, from which a point is about to crack. */
const ALERT = 0.3;

/** Finds where bonds are breaking or about to, so that a fine region can stay around it. */
export class CrackFollower {
  /** While all that happens stays within these slots, the region need not move. */
  private readonly covered: Uint8Array;
  private readonly lostAtLook: Int32Array;
  /** Per slot, the bond energy from which it is alert. */
  private readonly alertEnergy: Float64Array;
  private wait = 0;

  constructor(private readonly body: Body) {
    const { bonds, layout, rules } = body;
    this.covered = new Uint8Array(layout.slots);
    this.lostAtLook = bonds.store.lost.slice();
    this.alertEnergy = new Float64Array(layout.slots).fill(Infinity);
    bonds.tally(bonds.scratch, "weight");
    layout.slotOf.forEach((slot, point) => {
      const phase = rules.phases.of[point];
      this.alertEnergy[slot] =
        0.25 * bonds.scratch[slot] * (ALERT * rules.phases.criticalStretch(phase, phase)) ** 2;
    });
  }

  /** Call before each step. Gives the slots to make fine, if they have changed. */
  look(): Uint8Array | undefined {
    if (this.wait-- > 0) return undefined;
    this.wait = STEPS_PER_LOOK - 1;
    const { bonds } = this.body;
    const { scratch, store } = bonds;
    const active = new Uint8Array(scratch.length);
    bonds.tally(scratch, "energy");
    let escaped = false;
    for (let slot = 0; slot < active.length; slot++) {
      if (!(scratch[slot] > this.alertEnergy[slot]) && store.lost[slot] === this.lostAtLook[slot])
        continue;
      active[slot] = 1;
      escaped ||= !this.covered[slot];
    }
    this.lostAtLook.set(store.lost);
    if (!escaped) return undefined;
    this.covered.set(bonds.widen(bonds.widen(active)));
    return bonds.widen(bonds.widen(this.covered));
  }

  save(): State {
    return { covered: this.covered.slice(), lostAtLook: this.lostAtLook.slice(), wait: this.wait };
  }

  restore(state: State): void {
    this.covered.set(state.covered as Uint8Array);
    this.lostAtLook.set(state.lostAtLook as Int32Array);
    this.wait = state.wait as number;
  }
}
