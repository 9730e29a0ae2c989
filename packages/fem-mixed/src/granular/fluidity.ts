import { inertialRate, type Grains } from "./material.js";

/** The largest cooperativity length, in grain diameters. */
const CAP = 1000;

/** The term (g − g_loc)/ξ² of the fluidity equation at one point, with its derivatives. */
export class FluiditySource {
  value = 0;
  /** 1/ξ². */
  byFluidity = 0;
  byRatio = 0;
  byPressure = 0;
  /** g_loc. */
  localFluidity = 0;
  /** 1/(A d)². */
  private readonly stiffness: number;
  /** Within this distance of μs, a parabola caps ξ and meets A d/√|μ − μs| with its slope. */
  private readonly capped: number;

  constructor(private readonly grains: Grains) {
    this.stiffness = (grains.nonlocalAmplitude * grains.grainDiameter) ** -2;
    this.capped = ((5 * grains.nonlocalAmplitude) / (4 * CAP)) ** 2;
  }

  /** Evaluates it for a fluidity, a stress ratio μ and a pressure. */
  set(fluidity: number, ratio: number, pressure: number): this {
    const { grains, capped, stiffness } = this;
    const excess = ratio - grains.staticFriction;
    let inverseSquare = Math.abs(excess) * stiffness;
    let slope = excess > 0 ? stiffness : -stiffness;
    if (Math.abs(excess) < capped) {
      const longest = CAP * grains.grainDiameter;
      const length = longest * (1 - (excess / capped) ** 2 / 5);
      inverseSquare = length ** -2;
      slope = (0.8 * longest * excess) / (capped ** 2 * length ** 3);
    }
    let local = 0;
    let localSlope = 0;
    if (excess > 0) {
      const rate = inertialRate(grains, pressure) / (grains.rateSensitivity * ratio);
      local = rate * excess;
      localSlope = (rate * grains.staticFriction) / ratio;
    }
    this.localFluidity = local;
    this.value = (fluidity - local) * inverseSquare;
    this.byFluidity = inverseSquare;
    this.byRatio = (fluidity - local) * slope - localSlope * inverseSquare;
    this.byPressure = (-local * inverseSquare) / (2 * pressure);
    return this;
  }
}

/** For `stressRatio: mean`: replaces each of the first `count` rows of a table by their mean. */
export function average(
  table: Float64Array,
  count: number,
  width: number = table.length / count,
): void {
  for (let column = 0; column < width; column++) {
    let sum = 0;
    for (let row = 0; row < count; row++) sum += table[row * width + column];
    for (let row = 0; row < count; row++) table[row * width + column] = sum / count;
  }
}
