import { InputError, SolveError } from "@np/core";
import { SparseCholesky } from "@np/core/sparse";
import { FluiditySource } from "../fluidity.js";
import { hastened } from "../material.js";
import { risingRoot } from "../root.js";
import { sample, stressRatios, type Flow } from "./flow.js";
import type { GaussPoints } from "./gauss-points.js";
import type { Section } from "./section.js";
import { NodalSystem } from "./system.js";

/** The two linear problems of a section: the speed at a uniform fluidity, and g at a given stress. */
class LinearProblems {
  private readonly system: NodalSystem;
  private readonly cholesky: SparseCholesky;
  /** At each Gauss point the coefficients of −div(diffusion ∇u) + reaction u = source. */
  private readonly diffusion: Float64Array;
  private readonly reaction: Float64Array;
  private readonly source: Float64Array;
  private readonly block = new Float64Array(64);
  private readonly load = new Float64Array(8);

  constructor(
    private readonly section: Section,
    private readonly points: GaussPoints,
  ) {
    this.system = new NodalSystem(section.body, 1);
    this.cholesky = new SparseCholesky(this.system.matrix);
    [this.diffusion, this.reaction, this.source] = [0, 0, 0].map(
      () => new Float64Array(points.arm.length),
    );
  }

  /** The speed at g = 1 that the walls give, or else the loads with the walls at rest. */
  speed(out: Float64Array, of: "walls" | "loads"): Float64Array {
    const { section, points, system } = this;
    const loaded = +(of === "loads");
    points.arm.forEach((arm, q) => (this.diffusion[q] = points.pressure[q] * arm * arm));
    this.reaction.fill(0);
    this.assemble(this.source.fill(loaded * section.body.weight[section.along]));
    system.addLoad(section.traction, 0, loaded);
    system.hold(section.speed, 0, 1 - loaded);
    try {
      return this.solve(out);
    } catch (error) {
      if (!(error instanceof SolveError)) throw error;
      throw new InputError("leaves a part of the body free to move; give every part a wall", [
        "boundary",
      ]);
    }
  }

  /** The fluidity for a stress ratio at each Gauss point. */
  fluidity(out: Float64Array, ratios: Float64Array, term: FluiditySource): Float64Array {
    const { section, points, system, reaction, source } = this;
    for (let q = 0; q < ratios.length; q++) {
      term.set(0, ratios[q], points.pressure[q]);
      reaction[q] = term.byFluidity;
      source[q] = -term.value;
    }
    this.diffusion.fill(1);
    this.assemble(source);
    system.addLoad(section.flux, 0);
    system.hold(section.fluidity, 0);
    return this.solve(out);
  }

  private assemble(source: Float64Array): void {
    const { system, block, load, diffusion, reaction } = this;
    const { cells, start, node, volume, shape, lumped } = this.points;
    system.clear();
    for (let cell = 0, at = 0; cell < cells; cell++) {
      const size = start[cell + 1] - start[cell];
      for (let q = start[cell]; q < start[cell + 1]; q++, at += 3 * size) {
        for (let a = 0, k = 0; a < size; a++) {
          const value = volume[q] * shape[at + 3 * a];
          const x = volume[q] * diffusion[q] * shape[at + 3 * a + 1];
          const y = volume[q] * diffusion[q] * shape[at + 3 * a + 2];
          const mass = value * reaction[q] * (1 - lumped[cell]);
          load[a] += value * source[q];
          block[k + a] += value * reaction[q] * lumped[cell];
          for (let b = at; b < at + 3 * size; b += 3)
            block[k++] += mass * shape[b] + x * shape[b + 1] + y * shape[b + 2];
        }
      }
      system.add(block, load, node, start[cell], size);
    }
  }

  private solve(out: Float64Array): Float64Array {
    this.cholesky.factor().solve(this.system.vector, this.system.vector);
    this.system.read(out, 0);
    return out;
  }
}

/**
 * The idea of the 1D solver on any section. The stress has the shape that a uniform fluidity gives,
 * and is scaled until the fluidity that follows from it dissipates the walls' power. The speed is
 * only right at the walls, since Newton's next iterate does not depend on it.
 */
export function firstGuess(
  section: Section,
  points: GaussPoints,
  meanRatio: boolean,
  haste: number = 1,
): Flow {
  const { volume, pressure } = points;
  const problems = new LinearProblems(section, points);
  const term = new FluiditySource(hastened(section.body.grains, haste));
  const [speed, fluidity] = [0, 0].map(() => new Float64Array(section.speed.length));
  const [byLoads, byWalls, sampled] = [0, 0, 0].map(() => new Float64Array(3 * volume.length));
  const loaded = section.body.weight[section.along] !== 0 || section.traction.some(Boolean);
  if (loaded) sample(byLoads, points, problems.speed(speed, "loads"));
  sample(byWalls, points, problems.speed(speed, "walls"));
  const ratio = new Float64Array(2 * volume.length);
  const ratios = new Float64Array(volume.length);
  let [power, steepest] = [0, 0];
  for (let q = 0; q < volume.length; q++) {
    const square = byWalls[3 * q + 1] ** 2 + byWalls[3 * q + 2] ** 2;
    power += volume[q] * pressure[q] * square;
    steepest = Math.max(steepest, Math.sqrt(square));
  }
  const mismatch = (scale: number): number => {
    for (let k = 0; k < ratio.length; k++) {
      const at = k + 1 + (k >> 1);
      ratio[k] = byLoads[at] + scale * byWalls[at];
    }
    stressRatios(ratios, points, ratio, meanRatio);
    sample(sampled, points, problems.fluidity(fluidity, ratios, term));
    let spent = 0;
    for (let q = 0; q < volume.length; q++) {
      const along = ratio[2 * q] * byWalls[3 * q + 1] + ratio[2 * q + 1] * byWalls[3 * q + 2];
      spent += volume[q] * pressure[q] * sampled[3 * q] * along;
    }
    return Math.cbrt(spent / power) - 1;
  };
  if (section.commonSpeed !== undefined) {
    speed.fill(section.commonSpeed);
    mismatch(0);
  } else {
    const atYield = section.body.grains.staticFriction / steepest;
    risingRoot(mismatch, loaded ? 0 : atYield, 1.1 * atYield, 0.03);
  }
  return { speed, fluidity, ratio };
}
