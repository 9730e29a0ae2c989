/** Iterations without a new smallest update, after which the pace slows. */
const PATIENCE = 10;
const MOST_CAUTION = 8;
/** A detour starts from a flow of about this inertial number, which is fast enough to be found at once. */
const BRISK = 1e-3;
/** Each of its flows is solved to this update. Less leaves the creep too far off for the next. */
const STAGE_TOLERANCE = 1e-5;
const START = { damping: 0.1, caution: 1, smallest: Infinity, stalled: 0 };

/**
 * How boldly the steady iteration goes. The damping acts as elasticity does in a step of time: where
 * g is below that share of its largest value, the stress changes only slowly. It falls with the
 * updates, so the solution is settled from the shear band outwards, and it leaves no trace in the end.
 *
 * In very slow flow μ is so close to μs that the iteration may stall. It then takes a detour: it finds
 * a faster flow, and slows that down tenfold at a time.
 */
export class Pace {
  /**
   * `caution` divides the bounds on an update, and doubles whenever the iteration stalls. `decades`
   * is how much faster the flow is taken to be, and `detours` counts those that were considered.
   */
  readonly state = { ...START, decades: 0, detours: 0 };

  /** The factor on the inertial number of the flow that is sought now. */
  get haste(): number {
    return 10 ** this.state.decades;
  }

  get needsDetour(): boolean {
    return this.state.caution > 1 && this.state.detours === 0;
  }

  /** Starts a detour for a flow of an inertial number, unless that is fast already. */
  startDetour(inertialNumber: number): boolean {
    const decades = Math.round(Math.log10(BRISK / inertialNumber));
    this.state.detours++;
    if (!(decades > 0 && decades < Infinity)) return false;
    Object.assign(this.state, START, { decades });
    return true;
  }

  /** Goes on to the next slower flow of a detour, if an update of this size ends the present one. */
  slowDown(size: number): boolean {
    const { state } = this;
    if (state.decades === 0 || size > STAGE_TOLERANCE) return false;
    Object.assign(state, START, { damping: 1e-3, decades: state.decades - 1 });
    return true;
  }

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
    // Updates that keep stalling go round the kink of |μ − μs|, which only heavy damping smooths.
    const weight = state.caution === MOST_CAUTION ? 3 : limited ? 1 : 0.1;
    const wanted = weight * state.caution * size;
    state.damping = Math.min(0.3 * state.caution, Math.max(wanted, fall * state.damping));
  }
}
