import { integral } from "./sample.js";

/** A density that takes first-order steps. */
export interface FirstOrderFlow {
  readonly density: Float64Array;
  readonly volumes: Float64Array;
  /** Whether the energy ought to fall. */
  readonly dissipates: boolean;
  eulerStep(dt: number, time: number): void;
  /** Brings all that follows from the density up to date with it. */
  refresh(): void;
  energy(): number;
}

/**
 * Makes `density` add up to `mass`, with each node taking a share in proportion to its size, so that
 * none changes sign. Returns that relative change.
 */
export function restoreMass(density: Float64Array, volumes: Float64Array, mass: number): number {
  let gross = 0;
  for (let i = 0; i < density.length; i++) gross += volumes[i] * Math.abs(density[i]);
  const share = gross === 0 ? 0 : (mass - integral(volumes, density)) / gross;
  for (let i = 0; i < density.length; i++) density[i] += share * Math.abs(density[i]);
  return share;
}

/**
 * Second order in time, from one whole step and two half steps (Richardson), with their guarantees
 * kept. Where it lowers a value it extrapolates the logarithm, which is as accurate and cannot cross
 * zero. Should the energy then exceed that at the start, the half steps stand.
 */
export class Extrapolation {
  private readonly start: Float64Array;
  private readonly other: Float64Array;

  constructor(private readonly flow: FirstOrderFlow) {
    this.start = new Float64Array(flow.density.length);
    this.other = new Float64Array(flow.density.length);
  }

  advance(dt: number, time: number): void {
    const { flow, start, other } = this;
    const { density, volumes } = flow;
    const ceiling = flow.dissipates ? flow.energy() : Infinity;
    start.set(density);
    flow.eulerStep(dt, time);
    other.set(density);
    this.become(start);
    flow.eulerStep(dt / 2, time);
    flow.eulerStep(dt / 2, time + dt / 2);
    const mass = 2 * integral(volumes, density) - integral(volumes, other);
    for (let i = 0; i < density.length; i++) {
      const [fine, coarse] = [density[i], other[i]];
      density[i] = fine >= 0 && coarse > fine ? fine * (fine / coarse) : 2 * fine - coarse;
      other[i] = fine;
    }
    restoreMass(density, volumes, mass);
    flow.refresh();
    if (flow.dissipates && !(flow.energy() <= ceiling)) this.become(other);
  }

  private become(values: Float64Array): void {
    this.flow.density.set(values);
    this.flow.refresh();
  }
}
