import { formatNumber, formatPoint } from "@np/core/options";
import type { InternalEnergy } from "../energy/api.js";
import type { Flow } from "../flow/api.js";
import type { FrontRow, Rule } from "../line/api.js";
import { FRONT, type End, type Line } from "../line/line.js";
import { EnergySum, frontHead } from "../line/terms.js";

/** The checked options of the second-order step. */
export interface SecondOrderSettings {
  readonly internal: InternalEnergy;
  readonly exponent: number;
  readonly stabiliser: number;
  readonly endPoints?: number;
  readonly units?: { density: number; time: number };
}

/** Below this change of the stretch the quotient of logarithms is summed as a series. */
const SERIES = 1e-3;
/** At this step, in units of the time scale, the stabilisers damp as much as backward Euler does. */
const FULLY_DAMPED = 0.4;
/** The stretch foreseen for the middle of a step is at least this share of the present one. */
const LEAST_STRETCH = 0.1;

/**
 * A modified Crank-Nicolson step for the porous medium equation, as the flow of ∫ρ ln ρ with the
 * mobility ρP′(ρ) (Duan, Chen, Liu, Wang and Yue 2022). The stress is a difference quotient of that
 * entropy, which therefore falls at any step. J is a cell's stretch.
 */
export class SecondOrderRule implements Rule {
  readonly order = 2;
  readonly falling = { of: "entropy" };
  private readonly densities: Float64Array;
  private readonly head: (density: number) => number;
  /** The slope by the starting place at each end, as weights of three nodes. Set for each step. */
  private readonly stencils = new Map<End, readonly number[]>();
  private dt = 0;
  /** The step over the time scale, which sizes the stabilisers. */
  private step = 0;

  constructor(
    private readonly flow: Flow,
    private readonly line: Line,
    private readonly settings: SecondOrderSettings,
  ) {
    this.densities = new Float64Array(line.count);
    this.head = frontHead(flow);
  }

  prepare(dt: number, friction: Float64Array): void {
    const { line, flow } = this;
    const { old, velocity, start, startDensity, nodeMass, cellMass, count } = line;
    const { internal, units } = this.settings;
    let peak = 0;
    let lightest = Infinity;
    for (let j = 0; j < count - 1; j++) {
      if (cellMass[j] === 0) continue;
      peak = Math.max(peak, cellMass[j] / (old[j + 1] - old[j]));
      lightest = Math.min(lightest, cellMass[j] / (start[j + 1] - start[j]));
    }
    const length = old[count - 1] - old[0];
    const step = units
      ? dt / units.time
      : Math.min(FULLY_DAMPED, (dt * internal.stiffness(peak)) / length ** 2);
    this.dt = dt;
    this.step = step;
    if (units && step * step * units.density > lightest / 2) {
      const message =
        "the square of the step is comparable with the lightest cell's density, so the stabilisers govern that cell; take shorter steps, or leave out units";
      flow.warnings.add("stabilisers", message);
    }

    for (let i = 0; i < count; i++) {
      if (nodeMass[i] === 0) continue;
      const left = i > 0 && cellMass[i - 1] > 0 ? i - 1 : i;
      const right = cellMass[i] > 0 ? i + 1 : i;
      const h = start[right] - start[left];
      const now = (old[right] - old[left]) / h;
      const floor = units ? step * step : LEAST_STRETCH * now;
      let stretch = now + ((dt / 2) * (velocity[right] - velocity[left])) / h;
      if (stretch < floor && line.steps > 0) {
        stretch = floor;
        flow.warnings.add(
          "floor",
          () =>
            `the step ${formatNumber(dt, 3)} is so long that the stretch foreseen at ${formatPoint([old[i]])} had to be raised, which costs accuracy; take shorter steps`,
        );
      }
      friction[i] = nodeMass[i] / (dt * internal.stiffness(startDensity[i] / stretch));
    }
    for (const end of line.ends)
      if (end.role === FRONT) this.stencils.set(end, this.frontStencil(end));
  }

  stress(stress: Float64Array, stiffness: Float64Array): void {
    const { x, old, start, cellMass, count, steps } = this.line;
    const { step } = this;
    const { stabiliser, units } = this.settings;
    for (let j = 0; j < count - 1; j++) {
      const width = x[j + 1] - x[j];
      const before = old[j + 1] - old[j];
      if (steps === 0 || cellMass[j] === 0) {
        // The first step is backward Euler, which damps what the centred one would let ring.
        stress[j] = cellMass[j] && cellMass[j] / width;
        stiffness[j] = stress[j] && stress[j] / width;
        continue;
      }
      const z = (width - before) / before;
      let quotient = 1 - z * (1 / 2 - z * (1 / 3 - z * (1 / 4 - z / 5)));
      let bend = 1 / 2 - z * (2 / 3 - z * (3 / 4 - (4 * z) / 5));
      if (Math.abs(z) >= SERIES) {
        quotient = Math.log1p(z) / z;
        bend = (quotient - 1 / (1 + z)) / z;
      }
      const density = cellMass[j] / before;
      const stretch = before / (start[j + 1] - start[j]);
      // A₀ τ (J − Jⁿ) and τ² (1/J − 1/Jⁿ). Sized to its own density, neither can swamp a light cell.
      const viscosity = stabiliser * step * (units ? units.density * stretch : density);
      const barrier = (step * step * (units ? units.density / stretch : density)) / (1 + z);
      stress[j] = density * quotient - (viscosity + barrier) * z;
      stiffness[j] = (density * bend + viscosity + barrier / (1 + z)) / before;
    }
  }

  frontRow(end: End): FrontRow {
    const { x, old, steps } = this.line;
    const { exponent } = this.settings;
    const weights = this.stencils.get(end) ?? [];
    const newShare = steps === 0 ? 1 : 1 / 2;
    const stretch =
      newShare * this.slope(end, weights, x) + (1 - newShare) * this.slope(end, weights, old);
    const push = stretch > 0 ? this.headSlope(end, weights) / stretch ** exponent : NaN;
    const [own, next, beyond] = weights.map((w) => (-exponent * push * newShare * w) / stretch);
    return [(x[end.node] - old[end.node]) / this.dt + push, own + 1 / this.dt, next, beyond];
  }

  density(): ReturnType<Rule["density"]> {
    const { line } = this;
    const values = line.nodeDensities(this.densities);
    for (const end of line.ends) {
      if (line.nodeMass[end.node] === 0) continue;
      const weights = this.stencil(end, this.settings.endPoints ?? 3, line.x);
      values[end.node] = line.startDensity[end.node] / this.slope(end, weights, line.x);
    }
    return { location: "point", values };
  }

  energies(): ReturnType<Rule["energies"]> {
    const { x, cellMass, count } = this.line;
    let entropy = 0;
    let size = 0;
    for (let j = 0; j < count - 1; j++) {
      if (cellMass[j] === 0) continue;
      const term = cellMass[j] * Math.log(cellMass[j] / (x[j + 1] - x[j]));
      entropy += term;
      size += cellMass[j] + Math.abs(term);
    }
    return {
      energy: new EnergySum().addInternal(this.line, this.settings.internal).energy,
      entropy,
      size,
    };
  }

  /** A front that has waited has almost no slope by three points, and would trail. */
  private frontStencil(end: End): readonly number[] {
    const { old } = this.line;
    const weights = this.stencil(end, this.settings.endPoints ?? (end.flat ? 2 : 3), old);
    return end.inward * this.headSlope(end, weights) > 0 ? weights : this.stencil(end, 2, old);
  }

  /** The weights of a one-sided slope. Two points stand in where three give no positive stretch. */
  private stencil(end: End, points: number, x: Float64Array): readonly number[] {
    const { start } = this.line;
    const [a, b] = [1, 2].map((k) => start[end.node + k * end.inward] - start[end.node]);
    if (points === 3) {
      const weights = [-(a + b) / (a * b), b / (a * (b - a)), -a / (b * (b - a))];
      if (this.slope(end, weights, x) > 0) return weights;
      this.flow.warnings.add(
        "end",
        () =>
          `the cells at ${formatPoint([x[end.node]])} differ too much in width for a three-point slope, so two points are used there; take more cells`,
      );
    }
    return [-1 / a, 1 / a, 0];
  }

  private slope(
    { node, inward }: End,
    [, next, beyond]: readonly number[],
    x: Float64Array,
  ): number {
    return next * (x[node + inward] - x[node]) + beyond * (x[node + 2 * inward] - x[node]);
  }

  private headSlope({ node, inward }: End, [, next, beyond]: readonly number[]): number {
    const u = this.line.startDensity;
    return next * this.head(u[node + inward]) + beyond * this.head(u[node + 2 * inward]);
  }
}
