import { InputError } from "@np/core";
import { tridiagonal, TridiagonalLu } from "@np/core/banded";
import { meshBox } from "@np/core/generators";
import { pointField } from "@np/core/mesh";
import {
  requireCount,
  requireKnownKeys,
  requireNonNegative,
  requirePositive,
} from "@np/core/options";
import { Warnings } from "@np/core/stepping";
import type { Solution } from "@np/core";
import type { GranularMaterial } from "./api.js";
import { FluiditySource } from "./fluidity.js";
import { checkRigid, inertialRate, readGrains, type Grains } from "./material.js";
import { risingRoot } from "./root.js";
import { checkInertia } from "./wall.js";

/** Options of {@link granularProfile}. */
export interface GranularProfileOptions {
  material: GranularMaterial;
  /** Distance from the moving wall to the one at rest. */
  gap: number;
  /** Pressure at the moving wall. */
  pressure: number;
  /** For a plate on a bed: the acceleration away from the plate. @defaultValue 0 */
  gravity?: number;
  /** For an annulus: the radius of the moving, inner wall. @defaultValue a flat wall */
  innerRadius?: number;
  /** The moving wall's `speed` or its `stressRatio`, and its `fluidity` if that is prescribed. */
  wall: { speed?: number; stressRatio?: number; fluidity?: number };
  /** @defaultValue 500 to a grain diameter, from 1000 to 200,000 */
  cells?: number;
}

/** Central differences across a layer whose stress follows from that on the wall. */
class Layer {
  readonly pressure: Float64Array;
  readonly ratio: Float64Array;
  readonly fluidity: Float64Array;
  readonly speed: Float64Array;
  /** r over the inner radius; 1 under a plate. */
  private readonly radius: Float64Array;
  private readonly matrix;
  private readonly lu;

  constructor(
    private readonly grains: Grains,
    private readonly options: GranularProfileOptions,
    size: number,
    readonly spacing: number,
  ) {
    const { pressure, gravity = 0, innerRadius = Infinity } = options;
    const weight = grains.packingFraction * grains.grainDensity * gravity;
    [this.ratio, this.fluidity, this.speed] = [0, 0, 0].map(() => new Float64Array(size));
    this.pressure = this.ratio.map((_, i) => pressure + weight * i * spacing);
    this.radius = this.ratio.map((_, i) => 1 + (i * spacing) / innerRadius);
    this.matrix = tridiagonal(size);
    this.lu = new TridiagonalLu(this.matrix);
  }

  /** Fills the fields for a stress ratio at the wall, and returns the wall's speed. */
  load(wallRatio: number): number {
    const { pressure, ratio, fluidity, speed, radius, spacing, grains } = this;
    const { lower, diagonal, upper } = this.matrix;
    const source = new FluiditySource(grains);
    const last = ratio.length - 1;
    for (let i = 0; i <= last; i++) {
      ratio[i] = (wallRatio * pressure[0]) / (pressure[i] * radius[i] ** 2);
      source.set(0, ratio[i], pressure[i]);
      const volume = radius[i] * spacing ** 2 * (i === 0 || i === last ? 0.5 : 1);
      lower[i] = i > 0 ? -(radius[i - 1] + radius[i]) / 2 : 0;
      upper[i] = i < last ? -(radius[i] + radius[i + 1]) / 2 : 0;
      diagonal[i] = volume * source.byFluidity - lower[i] - upper[i];
      fluidity[i] = grains.local ? source.localFluidity : -volume * source.value;
    }
    const held = this.options.wall.fluidity;
    if (held !== undefined) [diagonal[0], upper[0], fluidity[0]] = [1, 0, held];
    if (!grains.local) this.lu.factor().solve(fluidity, fluidity);
    // The shear rate g μ is −r d(v/r)/dr.
    const slope = (i: number): number => (fluidity[i] * ratio[i]) / radius[i];
    for (let i = last - 1; i >= 0; i--)
      speed[i] =
        radius[i] * (speed[i + 1] / radius[i + 1] + (spacing * (slope(i) + slope(i + 1))) / 2);
    return speed[0];
  }

  /** Where the speed has fallen to 1/e of the wall's; 0 if nothing moves. */
  bandWidth(): number {
    const { speed } = this;
    const level = speed[0] / Math.E;
    const i = speed.findIndex((value) => value < level);
    return i < 1 ? 0 : this.spacing * (i - (level - speed[i]) / (speed[i - 1] - speed[i]));
  }
}

function checkLayer(options: GranularProfileOptions, grains: Grains): void {
  const { gravity = 0, innerRadius, wall } = options;
  requirePositive(options.gap, ["gap"]);
  requirePositive(options.pressure, ["pressure"]);
  requireNonNegative(gravity, ["gravity"]);
  if (innerRadius !== undefined && requirePositive(innerRadius, ["innerRadius"]) && gravity) {
    const reason = "makes the flow in an annulus two-dimensional; use steadyGranularFlow";
    throw new InputError(reason, ["gravity"]);
  }
  requireKnownKeys(wall, ["speed", "stressRatio", "fluidity"], ["wall"]);
  if ((wall.speed === undefined) === (wall.stressRatio === undefined))
    throw new InputError("give either speed or stressRatio", ["wall"]);
  requirePositive(wall.speed ?? 1, ["wall", "speed"]);
  requireNonNegative(wall.stressRatio ?? 0, ["wall", "stressRatio"]);
  requireNonNegative(wall.fluidity ?? 0, ["wall", "fluidity"]);
  if (grains.local && wall.fluidity !== undefined)
    throw new InputError("has no meaning in the local law; leave it out", ["wall", "fluidity"]);
}

/**
 * Steady granular flow under a plate or in an annulus, by finite differences. The mesh's x is the
 * distance from the moving wall. The fields are `velocity`, `fluidity`, `stressRatio` and `pressure`;
 * the diagnostics `wallSpeed`, `wallStressRatio`, `bandWidth` and `inertialNumber`.
 */
export function granularProfile(options: GranularProfileOptions): Solution {
  // prettier-ignore
  requireKnownKeys(options, ["material", "gap", "pressure", "gravity", "innerRadius", "wall", "cells"]);
  const grains = readGrains(options.material);
  checkLayer(options, grains);
  const { gap, wall } = options;
  const fine = Math.min(2e5, Math.max(1e3, Math.round((500 * gap) / grains.grainDiameter)));
  const cells = requireCount(options.cells ?? fine, ["cells"], 2);
  const mesh = meshBox({ box: [[0], [gap]], cells: [cells] });
  const layer = new Layer(grains, options, cells + 1, gap / cells);
  const { speed: wanted, stressRatio = 0 } = wall;
  const { staticFriction } = grains;
  // A slow wall's speed goes like (μ − μs)³, so its cube root is nearly linear.
  if (wanted === undefined) layer.load(stressRatio);
  else
    risingRoot(
      (mu) => Math.cbrt(layer.load(mu) / wanted) - 1,
      staticFriction,
      1.1 * staticFriction,
      1e-8,
    );

  const { speed, fluidity, ratio, pressure } = layer;
  const inertialNumber = ratio.reduce(
    (most, mu, i) => Math.max(most, (mu * fluidity[i]) / inertialRate(grains, pressure[i])),
    0,
  );
  const warnings = new Warnings();
  checkRigid(options.material, warnings);
  checkInertia(inertialNumber, warnings);
  return {
    time: 0,
    mesh,
    fields: {
      velocity: pointField(speed),
      fluidity: pointField(fluidity),
      stressRatio: pointField(ratio),
      pressure: pointField(pressure),
    },
    diagnostics: {
      wallSpeed: speed[0],
      wallStressRatio: ratio[0],
      bandWidth: layer.bandWidth(),
      inertialNumber,
    },
    warnings: warnings.messages,
  };
}
