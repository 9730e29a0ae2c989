import { SolveError } from "@np/core";
import { ActiveSet } from "./active-set.js";
import type { Law, Levels } from "./laws.js";
import { CUTOFF, type Conductances, type Network } from "./network.js";

/** Newton's method stops once the next change would be this small. */
const TOLERANCE = 1e-11;
/** The share of its residual that a linear solve leaves, and so about that of one change in the next. */
const FORCING = 1e-3;
/** Upwind sides are held until the changes are this small: switching them at once can cycle. */
const SETTLED = 1e-3;
const MAX_ITERATIONS = 60;
/** Stands for the infinite storage, per unit of potential, of an empty node when m > 2. */
const STIFF = 1e30;

/** The factor on a difference `drop` of potentials, from the end `end` of a link to its other end. */
function upwind({ forward, backward }: Conductances, end: number, drop: number): number {
  const link = end >> 1;
  if (drop === 0) return Math.max(forward[link], backward[link]);
  return drop > 0 === ((end & 1) === 0) ? forward[link] : backward[link];
}

/**
 * Solves the implicit step of both methods,
 *
 *     Vᵢ (ρᵢ − ρᵢᵒˡᵈ)/Δt + Σⱼ cᵢⱼ (ψᵢ − ψⱼ) = gainᵢ,
 *
 * with densities in units of the largest. After each Newton update of ψ, every node solves its own
 * equation exactly with its neighbours fixed. That keeps ρ ≥ 0, and fills an empty node at once
 * where plain Newton would creep.
 */
export class Balance implements Levels {
  /** By row of the active set, as are the other arrays. */
  readonly density: Float64Array;
  readonly potential: Float64Array;
  /** By node: the mass per time that a held node gave to the others, or that a sink took. */
  readonly drawn: Float64Array;
  private readonly active: ActiveSet;
  /** The equation of row i is storage ρ + coupling ψ − Σⱼ cᵢⱼ ψⱼ = load. */
  private readonly storage: Float64Array;
  private readonly coupling: Float64Array;
  private readonly load: Float64Array;
  private readonly work: Float64Array;
  private readonly update: Float64Array;
  /** By outlet: its conductance, and the potential beyond it. */
  private readonly outletConductance: Float64Array;
  private readonly outletPotential: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly law: Law,
  ) {
    this.active = new ActiveSet(network);
    const vector = (): Float64Array => new Float64Array(network.volumes.length);
    [this.density, this.potential, this.drawn] = [vector(), vector(), vector()];
    [this.storage, this.coupling, this.load] = [vector(), vector(), vector()];
    [this.work, this.update] = [vector(), vector()];
    this.outletConductance = new Float64Array(this.active.outlets.length);
    this.outletPotential = new Float64Array(this.active.outlets.length);
  }

  /**
   * Advances the densities of the free nodes in `values`, where the held ones are the new ones.
   * The iteration starts from `guess`.
   */
  solve(
    values: Float64Array,
    guess: Float64Array,
    conductances: Conductances,
    gain: Float64Array,
    dt: number,
  ): void {
    const { active, law, density, potential } = this;
    const { links } = this.network;
    active.select(conductances);
    for (let i = 0; i < active.system.size; i++)
      potential[i] = law.potential((density[i] = guess[active.nodes[i]]));
    active.outlets.forEach((end, k) => {
      this.outletPotential[k] = law.beyond(values[links[end ^ 1]], values[links[end]]);
    });
    let switches = conductances.forward !== conductances.backward;
    for (let node = 0; node < gain.length && !switches; node++) switches = gain[node] < 0;
    this.assemble(values, conductances, gain, dt, true);
    for (let iteration = 1, fresh = true; ; iteration++) {
      const change = this.iterate();
      if (fresh && FORCING * change <= TOLERANCE) break;
      if (iteration === MAX_ITERATIONS || !Number.isFinite(change)) {
        const failure = { residual: change, retryable: true };
        throw new SolveError("Newton's method does not converge", failure);
      }
      fresh = !switches || change < SETTLED;
      if (switches && fresh) this.assemble(values, conductances, gain, dt, false);
    }
    this.finish(values, gain, dt);
  }

  /** Sets up the equations, with the upwind sides and the sinks that suit the present iterate. */
  private assemble(
    old: Float64Array,
    conductances: Conductances,
    gain: Float64Array,
    dt: number,
    first: boolean,
  ): void {
    const { density, potential, storage, coupling, load } = this;
    const { nodes, rows, ends, outlets, system } = this.active;
    const { size, start, to, conductance } = system;
    const { volumes, links } = this.network;
    coupling.fill(0, 0, size);
    for (let i = 0; i < size; i++) {
      const node = nodes[i];
      storage[i] = volumes[node] / dt;
      load[i] = storage[i] * old[node];
      // A sink runs at its full rate unless the node loses half its density in the step. Below
      // that it fades with the density, so that the equations always have a solution.
      const half = Math.max(old[node] / 2, CUTOFF);
      const full = first ? load[i] > -2 * gain[node] : density[i] >= half;
      if (gain[node] >= 0 || full) load[i] += gain[node];
      else storage[i] -= gain[node] / half;
      for (let k = start[i]; k < start[i + 1]; k++) {
        const c = (conductance[k] = upwind(conductances, ends[k], potential[i] - potential[to[k]]));
        coupling[i] += c;
        coupling[to[k]] += c;
      }
    }
    outlets.forEach((end, k) => {
      const [i, beyond] = [rows[links[end]], this.outletPotential[k]];
      const factor = this.law.outletFactor(old[links[end ^ 1]], old[links[end]]);
      const c = i < 0 ? 0 : factor * upwind(conductances, end, potential[i] - beyond);
      this.outletConductance[k] = c;
      if (c === 0) return;
      coupling[i] += c;
      load[i] += c * beyond;
    });
  }

  /** One Newton update and one exact solve at every node. Returns the largest change. */
  private iterate(): number {
    const { law, density, potential, storage, coupling, load, work, update } = this;
    const { system, outlets, rows } = this.active;
    const { size, start, to, conductance, diagonal } = system;
    work.set(load.subarray(0, size));
    for (let i = 0; i < size; i++) {
      const level = potential[i];
      const slope = law.slope(density[i], level);
      diagonal[i] = storage[i] * (slope < STIFF ? slope : STIFF) + coupling[i] || storage[i];
      let residual = work[i] - storage[i] * density[i];
      for (let k = start[i], end = start[i + 1]; k < end; k++) {
        const flux = conductance[k] * (level - potential[to[k]]);
        residual -= flux;
        work[to[k]] += flux;
      }
      work[i] = residual;
    }
    outlets.forEach((end, k) => {
      const i = rows[this.network.links[end]];
      if (i >= 0) work[i] -= this.outletConductance[k] * potential[i];
    });
    system.solve(update, work, FORCING);

    work.set(load.subarray(0, size));
    let change = 0;
    for (let i = 0; i < size; i++) {
      const level = potential[i];
      const own = level + update[i];
      let target = work[i];
      for (let k = start[i], end = start[i + 1]; k < end; k++) {
        const j = to[k];
        target += conductance[k] * (potential[j] + update[j]);
        work[j] += conductance[k] * own;
      }
      const w = storage[i];
      const a = coupling[i];
      const before = density[i];
      if (a > 1e-200 * w) law.relax(this, i, update[i], w, a, target);
      else potential[i] = law.potential((density[i] = Math.max(0, target / w)));
      // Where the density is negligible, the potential still matters as far as it moves mass.
      const shift = (a < w ? a / w : 1) * Math.abs(potential[i] - level);
      const rise = Math.abs(density[i] - before);
      if (!(shift <= change && rise <= change)) change = Math.max(change, rise, shift);
    }
    return change;
  }

  /** Writes the result over `values`, and notes what held nodes gave and sinks took. */
  private finish(values: Float64Array, gain: Float64Array, dt: number): void {
    const { density, potential, storage, load, drawn } = this;
    const { rows, outlets, system } = this.active;
    const { volumes, links, heldBy } = this.network;
    drawn.fill(0);
    let stored = 0;
    let loaded = 0;
    for (let i = 0; i < system.size; i++) {
      stored += storage[i] * density[i];
      loaded += load[i];
    }
    // The fluxes cancel in the sum of the equations. Meeting that sum exactly keeps what Newton's
    // method left over from adding up in the mass.
    const mend = outlets.length === 0 && stored > 0 && loaded > 0 ? loaded / stored : 1;
    for (let node = 0; node < rows.length; node++) {
      const i = rows[node];
      if (heldBy[node] >= 0 || (i < 0 && gain[node] === 0)) continue;
      const w = volumes[node] / dt;
      const old = values[node];
      values[node] = i < 0 ? Math.max(0, old + gain[node] / w) : mend * density[i];
      if (gain[node] >= 0) continue;
      if (i < 0) drawn[node] = w * (old - values[node]);
      else drawn[node] = storage[i] === w ? -gain[node] : (storage[i] - w) * values[node];
    }
    outlets.forEach((end, k) => {
      const i = rows[links[end]];
      if (i < 0) return;
      drawn[links[end ^ 1]] += this.outletConductance[k] * (this.outletPotential[k] - potential[i]);
    });
  }
}
