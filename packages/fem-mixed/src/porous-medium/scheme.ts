import { SolveError, type Snapshot, type State } from "@np/core";
import { pickFields, type Guarantee, type Scheme } from "@np/core/stepping";
import { Balance } from "./balance.js";
import { FrontGauge } from "./front.js";
import { pressure, raise } from "./laws.js";
import type { Discretisation, Medium, Outcome } from "./network.js";
import type { Supply } from "./supply.js";
import { ARRIVED, type Watch } from "./watch.js";

/** A chosen step lets the front cross this share of a cell at most. */
const FRONT_SHARE = 0.5;
/** In a medium that drains, errors are relative to this share of the highest density so far. */
const DREGS = 1e-3;
const NOTHING = [new Float64Array(1)];

/** The semi-implicit Euler step that both methods share. */
export class PorousScheme implements Scheme, Outcome {
  readonly order = 1;
  readonly guarantees: Guarantee[];
  readonly density: Float64Array;
  readonly previous: Float64Array;
  readonly admitted: Float64Array;
  /** Whether a step that the front outruns is refused, and not just warned of. */
  adaptive = false;
  /** For each entry of `boundary`, the mass per time that entered in the last step. */
  private readonly inflows: Float64Array;
  /** 1 at the nodes behind which the last step let mass out. */
  private readonly drained: Uint8Array;
  private lastStep = 0;
  private readonly balance: Balance;
  private readonly front: FrontGauge;
  private frontRate = 0;
  /** ρᵐ, which unlike ρ is smooth as the front passes; 0 where the density is prescribed. */
  private readonly power: Float64Array;
  private readonly older: Float64Array;
  private readonly scaled: Float64Array;
  private readonly scaledGain: Float64Array;
  private readonly guess: Float64Array;
  private largest = 0;
  private peak = 0;
  private energySize = 0;

  constructor(
    private readonly medium: Medium,
    private readonly method: Discretisation,
    private readonly supply: Supply,
    private readonly watch: Watch,
  ) {
    const { network, law, start, inlets, monotone } = method;
    this.density = start.slice();
    supply.hold(this.density, 0);
    method.checkDensity?.(this.density);
    this.previous = this.density.slice();
    this.admitted = new Float64Array(inlets.length);
    this.inflows = new Float64Array(medium.boundary.length);
    this.drained = new Uint8Array(start.length);
    this.power = new Float64Array(start.length);
    this.older = new Float64Array(start.length);
    this.scaled = new Float64Array(start.length);
    this.scaledGain = new Float64Array(start.length);
    this.guess = new Float64Array(start.length);
    this.balance = new Balance(network, law);
    this.front = new FrontGauge(network, medium.exponent);
    this.survey();
    const why = (): string => "the step's equations were solved too coarsely; try a shorter step";
    this.guarantees = [{ of: "min", is: "nonNegative", slack: 0, why }];
    if (!supply.closed) return;
    this.guarantees.push(
      { of: "mass", is: "constant", why },
      { of: "energy", is: "falling", scale: () => this.energySize, why },
    );
    if (monotone) this.guarantees.push({ of: "max", is: "falling", why });
  }

  get driven(): boolean {
    return this.supply.driven;
  }

  advance(dt: number, time: number): void {
    const { density, previous, older, scaled, scaledGain, guess, supply, method, watch } = this;
    const lag = this.frontRate * dt;
    const lagging = this.front.node;
    supply.update(time + dt / 2);
    older.set(previous);
    previous.set(density);
    supply.hold(density, time + dt);
    const scale = this.scaleStep(dt);
    this.balance.solve(scaled, guess, method.conduct(scaled, scale, dt), scaledGain, dt);
    this.unscale(scale);
    this.account(scale, dt);
    this.lastStep = dt;
    this.survey();
    // A source or a boundary can raise a front that was not there when the step was chosen.
    if (this.adaptive && this.frontRate * dt > 2 && this.frontRate * dt > 2 * lag) {
      const place = watch.placeOf(this.front.node);
      throw new SolveError(`the front at ${place} outruns the step`, { retryable: true });
    }
    if (!this.adaptive) watch.lag(lag, lagging, dt, time);
    if (!supply.closed) watch.swing(density, previous, older, time + dt);
    watch.edge(density, this.largest, time + dt);
  }

  state(): State {
    const { density, previous, admitted, inflows, lastStep, peak } = this;
    return { density, previous, admitted, inflows, lastStep, peak, swings: this.watch.swings };
  }

  load(state: State): void {
    for (const name of ["density", "previous", "admitted", "inflows"] as const)
      this[name].set(state[name] as Float64Array);
    this.lastStep = state.lastStep as number;
    this.watch.swings = state.swings as number;
    this.peak = state.peak as number;
    this.survey();
  }

  watched(): readonly Float64Array[] {
    // The first matter in an empty medium has no relative error, however late it comes. A change of size starts afresh.
    return this.peak > 0 ? [this.power] : NOTHING;
  }

  timeScale(): number {
    const { links, conductances, volumes, heldBy } = this.method.network;
    const { density, medium } = this;
    const change = this.supply.gain.slice();
    links.forEach((node, end) => {
      const [own, other] = [density[node], density[links[end ^ 1]]];
      const drop = raise(own, medium.exponent) - raise(other, medium.exponent);
      change[node] -= conductances[end >> 1] * drop;
    });
    let size = 0;
    let rate = 0;
    volumes.forEach((volume, node) => {
      if (heldBy[node] >= 0) return;
      size += volume * density[node] ** 2;
      rate += change[node] ** 2 / volume;
    });
    return Math.sqrt(size / rate) || Infinity;
  }

  longestStep(): number {
    return FRONT_SHARE / this.frontRate;
  }

  diagnostics(): Record<string, number> {
    const { density, method } = this;
    const { volumes } = method.network;
    let mass = 0;
    let energy = 0;
    let size = 0;
    let support = 0;
    let min = Infinity;
    let max = 0;
    for (let node = 0; node < density.length; node++) {
      const volume = volumes[node];
      const value = density[node];
      if (volume === 0) continue;
      if (value < min) min = value;
      if (value === 0) continue;
      if (value > max) max = value;
      if (value > ARRIVED * this.largest) support += volume;
      const own = volume * method.energy(value);
      mass += volume * value;
      energy += own;
      size += Math.abs(own);
    }
    this.energySize = size;
    const inflows = Array.from(this.inflows, (value, k) => [`inflow${k + 1}`, value] as const);
    const own = method.diagnostics?.(this, this.lastStep);
    return { mass, energy, min, max, support, ...own, ...Object.fromEntries(inflows) };
  }

  snapshot(fields?: readonly string[]): Omit<Snapshot, "time"> {
    const { density, method } = this;
    const { mesh, exponent, coefficient } = this.medium;
    const all = {
      density: () => method.field(density),
      pressure: () => method.field(density.map((value) => pressure(value, exponent, coefficient))),
      velocity: () => method.velocity(this),
    };
    return { mesh, fields: pickFields(all, fields) };
  }

  /** Puts the density, the gain and a guess of the result in units of the largest density, and returns that. */
  private scaleStep(dt: number): number {
    const { density, older, scaled, scaledGain, guess } = this;
    const { volumes } = this.method.network;
    const { gain } = this.supply;
    let scale = 0;
    for (let node = 0; node < density.length; node++) {
      const most = density[node] + (gain[node] > 0 ? (dt * gain[node]) / volumes[node] : 0);
      if (most > scale) scale = most;
    }
    scale ||= 1;
    const onward = this.lastStep && Math.min(dt / this.lastStep, 1) / scale;
    for (let node = 0; node < density.length; node++) {
      const value = (scaled[node] = density[node] === 0 ? 0 : density[node] / scale);
      scaledGain[node] = gain[node] === 0 ? 0 : gain[node] / scale;
      // The last step goes on, but never empties a node.
      const trend = value + onward * (density[node] - older[node]);
      guess[node] = trend > value / 2 ? trend : value / 2;
    }
    return scale;
  }

  /** Takes over the result. A density that the step left alone keeps its bits. */
  private unscale(scale: number): void {
    const { density, scaled } = this;
    const { heldBy } = this.method.network;
    for (let node = 0; node < density.length; node++) {
      if (heldBy[node] >= 0 || (scaled[node] === 0 && density[node] === 0)) continue;
      if (scaled[node] !== density[node] / scale) density[node] = scale * scaled[node];
    }
  }

  /** Brings what follows from the density up to date. */
  private survey(): void {
    const { density, power } = this;
    const { heldBy } = this.method.network;
    const { exponent } = this.medium;
    let largest = 0;
    for (let node = 0; node < density.length; node++)
      if (heldBy[node] < 0 && density[node] > largest) largest = density[node];
    this.largest = largest;
    this.peak = Math.max(this.peak, largest);
    const floor = this.supply.closed ? 0 : raise(DREGS * this.peak, exponent);
    for (let node = 0; node < density.length; node++)
      power[node] = heldBy[node] < 0 ? floor + raise(density[node], exponent) : 0;
    this.drained.fill(0);
    this.method.inlets.forEach(({ nodes }, k) => {
      if (this.admitted[k] < 0) for (const node of nodes) this.drained[node] = 1;
    });
    this.frontRate = this.front.cellsPerTime(density, this.drained);
  }

  /** Works out what passed each piece of the boundary in the step. */
  private account(scale: number, dt: number): void {
    const { density, previous, inflows, admitted } = this;
    const { network, inlets } = this.method;
    const { gain, offered, held } = this.supply;
    const { drawn } = this.balance;
    inflows.fill(0);
    for (const node of held) {
      const stored = (network.volumes[node] * (density[node] - previous[node])) / dt;
      inflows[network.heldBy[node]] += scale * drawn[node] + stored - gain[node];
      // The lagged mobility of a prescribed density is that of the new time.
      previous[node] = density[node];
    }
    const share = (node: number): number =>
      gain[node] < 0 && network.heldBy[node] < 0 ? (-scale * drawn[node]) / gain[node] : 1;
    inlets.forEach(({ entry, nodes }, k) => {
      const met = nodes.reduce((sum, node) => sum + share(node), 0) / nodes.length;
      inflows[entry] += admitted[k] = offered[k] * (offered[k] < 0 ? met : 1);
    });
  }
}
