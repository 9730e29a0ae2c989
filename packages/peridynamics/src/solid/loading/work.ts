import type { Constraints } from "./constraints.js";
import type { Load } from "./loads.js";

/** The displacement and force on some entries at the last reading. */
class Gauge {
  private readonly displacement: Float64Array;
  private readonly force: Float64Array;

  constructor(private readonly indices: Int32Array) {
    this.displacement = new Float64Array(indices.length);
    this.force = new Float64Array(indices.length);
  }

  /** The work since the last reading, by the trapezoidal rule. */
  read(displacement: Float64Array, forces: Float64Array): number {
    const { indices } = this;
    let work = 0;
    for (let k = 0; k < indices.length; k++) {
      work += 0.5 * (this.force[k] + forces[k]) * (displacement[indices[k]] - this.displacement[k]);
      this.displacement[k] = displacement[indices[k]];
    }
    this.force.set(forces);
    return work;
  }
}

/** Measures the work that loads and constraints do on a body. */
export class WorkMeter {
  private readonly gauges: Gauge[];
  private readonly grips: Gauge;
  private readonly gripForces: Float64Array;
  private gripEnergy = 0;

  /** `masses` are those of the constrained entries, or zeros where there is no inertia. */
  constructor(
    private readonly loads: readonly Load[],
    private readonly constraints: Constraints,
    private readonly masses: Float64Array,
  ) {
    this.gauges = loads.map(({ indices }) => new Gauge(indices));
    this.grips = new Gauge(constraints.indices);
    this.gripForces = new Float64Array(masses.length);
  }

  /** The work since the last call. A constraint resists the force on its points and accelerates them. */
  read(displacement: Float64Array, velocity: Float64Array, force: Float64Array, t: number): number {
    let work = -this.gripEnergy;
    this.gripEnergy = 0;
    this.constraints.indices.forEach((index, k) => {
      this.gripForces[k] = -force[index];
      this.gripEnergy += 0.5 * this.masses[k] * velocity[index] ** 2;
    });
    work += this.gripEnergy + this.grips.read(displacement, this.gripForces);
    this.loads.forEach((load, k) => {
      load.update(t);
      work += this.gauges[k].read(displacement, load.forces);
    });
    return work;
  }
}
