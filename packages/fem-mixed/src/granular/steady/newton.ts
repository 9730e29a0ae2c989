import { addScaled, maxNorm } from "@np/core/dense";
import { measure } from "@np/core/mesh";
import { SparseLu } from "@np/core/sparse";
import { average, FluiditySource } from "../fluidity.js";
import { hastened, inertialRate, type Grains } from "../material.js";
import { sample, stressRatios, type Flow } from "./flow.js";
import type { GaussPoints } from "./gauss-points.js";
import type { Pace } from "./pace.js";
import type { Section } from "./section.js";
import { NodalSystem } from "./system.js";

/** The viscosity is p/(g + FLOOR max g), so that it stays finite where the creep has died out. */
const FLOOR = 1e-9;

/**
 * Newton's method on the speed w, the fluidity g and the stress m = τ/p together, for
 * div(r p m) = −f, g m = r ∇w and the fluidity equation at μ = |m|. The stress lives at the Gauss
 * points and is eliminated there, so it costs nothing. But the equations are then nearly linear
 * where g is tiny, whereas μ = r |∇w|/g would be a ratio of two errors.
 */
export class SteadyNewton {
  private readonly system: NodalSystem;
  private readonly lu: SparseLu;
  private grains: Grains;
  private source: FluiditySource;
  /** At each Gauss point, as {@link sample} writes them. */
  private readonly speeds: Float64Array;
  private readonly fluidities: Float64Array;
  private readonly changes: Float64Array;
  private readonly ratios: Float64Array;
  /** At each point. */
  private readonly speedUpdate: Float64Array;
  private readonly fluidityUpdate: Float64Array;
  private readonly block = new Float64Array(256);
  private readonly load = new Float64Array(16);
  /** For each Gauss point of a cell, δμ by each unknown, and then δμ when none changes. */
  private readonly slopes = new Float64Array(8 * 17);
  /** The speed that is worth a unit of fluidity, so that pivots do not depend on the user's units. */
  private readonly speedUnit: number;
  private floor = 0;
  private damping = 0;
  /** Whether the last update was cut short anywhere. */
  private limited = false;

  constructor(
    private readonly section: Section,
    private readonly points: GaussPoints,
    private readonly meanRatio: boolean,
  ) {
    const { body } = section;
    this.system = new NodalSystem(body, 2);
    this.lu = new SparseLu(this.system.matrix);
    this.grains = body.grains;
    this.source = new FluiditySource(body.grains);
    const count = points.arm.length;
    [this.speeds, this.fluidities, this.changes] = [0, 0, 0].map(() => new Float64Array(3 * count));
    this.ratios = new Float64Array(count);
    [this.speedUpdate, this.fluidityUpdate] = [0, 0].map(() => new Float64Array(body.space.size));
    const cellSize = (measure(body.mesh) / points.cells) ** (1 / body.mesh.dimension);
    this.speedUnit = cellSize / maxNorm(points.arm);
  }

  /** Moves an iterate on, and returns the relative size of the update. */
  iterate(flow: Flow, pace: Pace): number {
    const { system, section, points, speedUpdate, fluidityUpdate } = this;
    const { speed, fluidity } = flow;
    const { caution } = pace.state;
    const largest = maxNorm(fluidity);
    this.grains = hastened(section.body.grains, pace.haste);
    this.source = new FluiditySource(this.grains);
    this.floor = FLOOR * largest;
    this.damping = pace.state.damping * largest;
    sample(this.speeds, points, speed);
    sample(this.fluidities, points, fluidity);
    stressRatios(this.ratios, points, flow.ratio, this.meanRatio);
    this.assemble(flow);
    system.addLoad(section.traction, 0);
    system.addLoad(section.flux, 1);
    system.hold(section.speed, 0, 0);
    system.hold(section.fluidity, 1, 0);
    this.lu.factor().solve(system.vector, system.vector);
    system.read(speedUpdate, 0);
    system.read(fluidityUpdate, 1);

    addScaled(speed, this.speedUnit, speedUpdate);
    let [rise, fall] = [0, 0];
    for (let point = 0; point < speed.length; point++) {
      rise = Math.max(rise, fluidityUpdate[point] / largest);
      fall = Math.max(fall, -fluidityUpdate[point] / largest);
    }
    const share = Math.min(1, 1 / (caution * Math.max(2 * rise, fall)));
    this.limited = false;
    const size = Math.max(rise, fall, this.updateStress(flow, share, caution) / largest);
    for (let point = 0; point < speed.length; point++) {
      // Cells that do not resolve the creep may need a slightly negative g, so zero can be crossed.
      const old = fluidity[point];
      const least = old > 0 ? 0.1 * old - 0.01 * this.damping : -Infinity;
      fluidity[point] = Math.max(old + share * fluidityUpdate[point], least);
      if (fluidity[point] === least) this.limited = true;
    }
    pace.record(size, this.limited);
    return size;
  }

  /** Takes a share of the new stress, and returns the largest shear rate that the damping took up. */
  private updateStress({ speed, ratio }: Flow, share: number, caution: number): number {
    const { points, speeds, fluidities, changes, damping, grains } = this;
    sample(speeds, points, speed);
    sample(changes, points, this.fluidityUpdate);
    let largest = 0;
    for (let q = 0; q < this.ratios.length; q++) {
      const fluidity = Math.max(fluidities[3 * q], 0);
      const change = fluidity > 0 ? changes[3 * q] : 0;
      const inverse = 1 / (fluidity + this.floor + damping);
      const oldX = ratio[2 * q];
      const oldY = ratio[2 * q + 1];
      const x = oldX + share * ((speeds[3 * q + 1] + (damping - change) * oldX) * inverse - oldX);
      const y = oldY + share * ((speeds[3 * q + 2] + (damping - change) * oldY) * inverse - oldY);
      largest = Math.max(largest, Math.abs(x - oldX), Math.abs(y - oldY));
      const mu = Math.sqrt(x * x + y * y);
      let kept = 1;
      if (mu > grains.staticFriction) {
        // g_loc/ξ² grows like (μ − μs)², which a point below yield cannot foresee. The excess may
        // treble, or reach a share of that at which this source would match the point's own g.
        const excess = Math.max(0, Math.sqrt(oldX * oldX + oldY * oldY) - grains.staticFriction);
        const natural =
          (0.1 / caution) *
          Math.sqrt((fluidity + Math.max(0, change)) / inertialRate(grains, points.pressure[q]));
        kept = Math.min(1, (grains.staticFriction + excess + 2 * Math.max(excess, natural)) / mu);
        if (kept < 1) this.limited = true;
      }
      ratio[2 * q] = kept * x;
      ratio[2 * q + 1] = kept * y;
    }
    return damping * largest;
  }

  private assemble(flow: Flow): void {
    const { system, block, load, slopes } = this;
    const { cells, start, node } = this.points;
    system.clear();
    for (let cell = 0, at = 0; cell < cells; cell++) {
      const first = start[cell];
      const size = start[cell + 1] - first;
      for (let q = 0; q < size; q++) this.addMomentum(flow, first + q, q, at + 3 * size * q, size);
      if (this.meanRatio) average(slopes, size, 2 * size + 1);
      for (let q = 0; q < size; q++, at += 3 * size) this.addFluidity(flow, cell, q, at, size);
      system.add(block, load, node, first, size);
    }
  }

  /**
   * With the damping λ, the new stress is (r ∇w + r ∇δw − m δg + λ m)/(g + λ). Adds its virtual
   * power, and notes the change of μ.
   */
  private addMomentum({ ratio }: Flow, point: number, q: number, at: number, size: number): void {
    const { block, load, slopes, speeds, speedUnit } = this;
    const { volume, arm, pressure, shape } = this.points;
    const fluidity = Math.max(this.fluidities[3 * point], 0);
    const inverse = 1 / (fluidity + this.floor + this.damping);
    const flowing = fluidity > 0 ? 1 : 0;
    const viscosity = volume[point] * pressure[point] * arm[point] * inverse;
    const weight = volume[point] * this.section.body.weight[this.section.along];
    const mx = ratio[2 * point];
    const my = ratio[2 * point + 1];
    const shearX = speeds[3 * point + 1] + this.damping * mx;
    const shearY = speeds[3 * point + 2] + this.damping * my;
    const mu = Math.sqrt(mx * mx + my * my);
    const direction = mu > 0 ? inverse / mu : 0;
    const reach = arm[point] * speedUnit;
    const width = 2 * size;
    const row = q * (width + 1);
    slopes[row + width] = direction * (mx * shearX + my * shearY) - mu;
    for (let a = 0; a < size; a++) {
      const value = shape[at + 3 * a];
      const x = shape[at + 3 * a + 1];
      const y = shape[at + 3 * a + 2];
      const alongStress = mx * x + my * y;
      slopes[row + 2 * a] = direction * reach * alongStress;
      slopes[row + 2 * a + 1] = -flowing * mu * inverse * value;
      load[2 * a] += weight * value - viscosity * (x * shearX + y * shearY);
      const stiffness = viscosity * reach;
      const softening = flowing * viscosity * alongStress;
      for (let b = at, k = 2 * a * width; b < at + 3 * size; b += 3, k += 2) {
        block[k] += stiffness * (x * shape[b + 1] + y * shape[b + 2]);
        block[k + 1] -= softening * shape[b];
      }
    }
  }

  private addFluidity({ fluidity }: Flow, cell: number, q: number, at: number, size: number): void {
    const { block, load, slopes, fluidities, source } = this;
    const { start, node, volume, arm, pressure, shape } = this.points;
    const lumped = this.points.lumped[cell];
    const point = start[cell] + q;
    const width = 2 * size;
    const row = q * (width + 1);
    const here = fluidities[3 * point];
    for (let a = 0; a < size; a++) {
      if (a === 0 || lumped > 0) {
        const seen = here + lumped * (fluidity[node[start[cell] + a]] - here);
        source.set(seen, this.ratios[point], pressure[point]);
      }
      const value = volume[point] * shape[at + 3 * a];
      const x = volume[point] * shape[at + 3 * a + 1];
      const y = volume[point] * shape[at + 3 * a + 2];
      const byRatio = value * source.byRatio;
      const mass = value * source.byFluidity * (1 - lumped);
      const outflow = (x * fluidities[3 * point + 1] + y * fluidities[3 * point + 2]) / arm[point];
      load[2 * a + 1] -= outflow + value * source.value + byRatio * slopes[row + width];
      let k = (2 * a + 1) * width;
      block[k + 2 * a + 1] += value * source.byFluidity * lumped;
      for (let b = at, s = row; b < at + 3 * size; b += 3, k += 2, s += 2) {
        block[k] += byRatio * slopes[s];
        block[k + 1] +=
          byRatio * slopes[s + 1] + mass * shape[b] + x * shape[b + 1] + y * shape[b + 2];
      }
    }
  }
}
