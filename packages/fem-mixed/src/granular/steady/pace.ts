/** Iterations without a new smallest update, after which the pace slows. */
const PATIENCE = 10;
const MOST_CAUTION = 8;

/**
 * How boldly the steady iteration goes. The damping acts as elasticity does in a step of time: where
 * g is below that share of its largest value, the stress changes only slowly. It falls with the
 * updates, so the solution is settled from the shear band outwards, and it leaves no trace in the end.
 */
export class Pace {
  readonly state = {
    damping: 0.1,
    /** Divides the bounds on an update. It doubles whenever the iteration stalls. */
    caution: 1,
    smallest: Infinity,
    stalled: 0,
  };

  /** Takes in the relative size of an update, and whether it was cut short anywhere. */
  record(size: number, limited: boolean): void {
    const { state } = this;
    state.stalled = size < 0.9 * state.smallest ? 0 : state.stalled + 1;
    if (state.stalled === 0) state.smallest = size;
    if (state.stalled === PATIENCE) {
      state.caution = Math.min(MOST_CAUTION, 2 * state.caution);
      [state.smallest, state.stalled] = [Infinity, 0];
    }
    const fall = (limited ? 0.5 : 0.01) ** (1 / state.caution);
    const wanted = (limited ? 1 : 0.1) * state.caution * size;
    state.damping = Math.min(0.3 * state.caution, Math.max(wanted, fall * state.damping));
  }
}
