import { InputError, SolveError, type State } from "@np/core";
import { maxNorm } from "@np/core/dense";
import { extremeEigenvalue } from "@np/core/iterative";
import { readPoint } from "@np/core/mesh";
import { requireKnownKeys, startingValue } from "@np/core/options";
import { selectPoints } from "@np/core/points";
import type { Ranks } from "@np/core/ranks";
import { Workspace } from "@np/core/wasm";
import { binary } from "../generated/solid.js";
import type { PeridynamicsOptions } from "./api.js";
import type { BondRules } from "./bonds/bond-store.js";
import { Bonds, type SweepOptions } from "./bonds/bonds.js";
import { buildBonds } from "./bonds/build.js";
import { Contact, CONTACT_VECTORS, repels } from "./contact/contact.js";
import type { Layout } from "./layout.js";
import { components } from "./loading/components.js";
import { Constraints } from "./loading/constraints.js";
import { gatherLoads, type Load } from "./loading/loads.js";
import { WorkMeter } from "./loading/work.js";
import { bondRules } from "./rules.js";
import { Entries, type SolidWorkspace } from "./vectors.js";

/** Displacement, velocity, force, inverse mass, and three for the frequency or a frame. */
const OWN_VECTORS = 7;

function boundaryRegions({ domain, boundary = [] }: PeridynamicsOptions): Int32Array[] {
  return boundary.map((entry, k) => {
    const path = ["boundary", k];
    requireKnownKeys(entry, ["region", "displacement", "velocity", "traction", "force"], path);
    if ((entry.displacement ?? entry.velocity ?? entry.traction ?? entry.force) === undefined) {
      throw new InputError("give a displacement, velocity, traction or force", path);
    }
    return selectPoints(domain, entry.region, [...path, "region"]);
  });
}

/** What a time scheme asks of its body. */
export interface BodyNeeds {
  /** Vectors that the scheme will allocate. */
  readonly vectors: number;
  readonly inertia: boolean;
}

/** The state of a solid, or of a rank's part of it, and the forces on it. Time schemes move it. */
export class Body {
  time = 0;
  externalWork = 0;
  readonly rules: BondRules;
  readonly ranks: Ranks;
  readonly workspace: SolidWorkspace;
  readonly layout: Layout;
  readonly bonds: Bonds;
  readonly constraints: Constraints;
  readonly loads: readonly Load[];
  readonly contact?: Contact;
  readonly inertia: boolean;
  /** Every entry of a vector. */
  readonly all: Entries;
  readonly displacement: Float64Array;
  readonly velocity: Float64Array;
  /** The sum of all forces but the reactions, at `time`. */
  readonly force: Float64Array;
  /** Zero on constrained entries, which forces therefore do not move. */
  readonly inverseMass: Float64Array;
  /** Per point; zeros without inertia. */
  readonly mass: Float64Array;
  /** Estimated memory, in bytes. */
  readonly bytes: number;
  private readonly meter: WorkMeter;

  constructor(
    private readonly options: PeridynamicsOptions,
    needs: BodyNeeds,
  ) {
    const { domain, section, phases } = (this.rules = bondRules(options));
    this.ranks = this.rules.halo.ranks;
    const regions = boundaryRegions(options);
    this.workspace = new Workspace(binary, options.threads);
    const vectors = OWN_VECTORS + needs.vectors + (repels(options) ? CONTACT_VECTORS : 0);
    const { store, bytes } = buildBonds(this.rules, vectors, this.workspace);
    const layout = (this.layout = store.layout);
    this.bytes = bytes;
    this.inertia = needs.inertia;
    this.all = new Entries(this.workspace, layout.size);
    this.displacement = this.vector();
    this.velocity = this.vector();
    this.force = this.vector();
    this.inverseMass = this.vector();
    this.bonds = new Bonds(store, this.rules, this.workspace, this.displacement);
    this.constraints = new Constraints(options.boundary ?? [], regions, domain, layout);
    this.loads = gatherLoads(options, regions, this.rules, layout);
    if (repels(options) || options.obstacles?.length)
      this.contact = new Contact(options, this.rules, store, this.workspace);

    this.mass = domain.volumes.map((volume, point) => {
      const mass = phases.material(phases.of[point]).density * volume * section.depth;
      for (let axis = 0; axis < domain.dimension; axis++)
        this.inverseMass[layout.index(point, axis)] = 1 / mass;
      return needs.inertia ? mass : 0;
    });
    for (const index of this.constraints.indices) this.inverseMass[index] = 0;
    const gripMasses = Float64Array.from(this.constraints.points, (point) => this.mass[point]);
    this.meter = new WorkMeter(this.loads, this.constraints, gripMasses);
  }

  /** Allocates a vector. */
  vector(): Float64Array {
    return this.workspace.float64(this.layout.size);
  }

  /**
   * The highest angular frequency of small vibrations, with only the marked slots free if marks are
   * given. Overwrites the state, so it comes before {@link start}.
   */
  highestFrequency(marks?: Uint8Array): number {
    const { layout, displacement, force, velocity: scale, ranks } = this;
    this.inverseMass.forEach((inverse, k) => (scale[k] = Math.sqrt(inverse)));
    if (marks) this.forEachEntry((index, slot) => (scale[index] *= marks[slot]));
    // The estimate sets the step, so it must have the same bits on any number of ranks.
    const seeds = force.fill(0);
    for (let point = 0; point < this.mass.length; point++) {
      for (let axis = 0; axis < layout.dimension; axis++)
        seeds[layout.index(point, axis)] = layout.dimension * ranks.order(point) + axis + 1;
    }
    const { value } = extremeEigenvalue({
      size: layout.size,
      split: { seeds, dot: (x, y) => ranks.exactSum(x, y) },
      tolerance: 0.01,
      operator: (out, x) => {
        for (let k = 0; k < x.length; k++) displacement[k] = scale[k] * x[k];
        // So small a displacement that every law is linear.
        const small = (1e-7 * this.rules.section.horizon) / (ranks.max(maxNorm(displacement)) || 1);
        this.all.combine(displacement, null, [small, displacement]);
        this.all.clear(force);
        this.bonds.addForces(force, displacement);
        for (let k = 0; k < x.length; k++) out[k] = (-scale[k] * force[k]) / small;
      },
    });
    return Math.sqrt(value + (this.contact?.squaredFrequency ?? 0));
  }

  /** Visits the entries of a vector that belong to points. */
  forEachEntry(visit: (index: number, slot: number) => void): void {
    const { slotOf, dimension, pointStride, axisStride } = this.layout;
    for (let axis = 0; axis < dimension; axis++) {
      for (const slot of slotOf) visit(slot * pointStride + axis * axisStride, slot);
    }
  }

  /** Applies the initial conditions. `timeScale` is a typical step. */
  start(timeScale: number): void {
    const { domain, initial = {} } = this.options;
    requireKnownKeys(initial, ["displacement", "velocity"], ["initial"]);
    const x: number[] = [];
    for (const key of ["displacement", "velocity"] as const) {
      const vector = this[key].fill(0);
      for (const { axis, value, path } of components(initial[key], domain.dimension, [
        "initial",
        key,
      ])) {
        for (let point = 0; point < this.mass.length; point++) {
          vector[this.layout.index(point, axis)] = startingValue(
            value,
            readPoint(x, domain, point),
            path,
          );
        }
      }
    }
    this.constraints.instant = 1e-3 * timeScale;
    this.constraints.commit(this.displacement, 0);
    // Without inertia the constraints come into force with the first step, which finds an equilibrium.
    if (this.inertia) this.constraints.place(this.displacement, 0);
    this.evaluate(this.force, this.displacement, 0);
    this.commit(0);
    this.externalWork = 0;
  }

  /** Sets `out` to the force at a displacement and time: everywhere, or on some entries. */
  evaluate(
    out: Float64Array,
    displacement: Float64Array,
    t: number,
    sweep?: SweepOptions,
    entries: Entries = this.all,
  ): void {
    entries.clear(out);
    this.addForces(out, displacement, t, sweep);
  }

  /** Adds the forces of the bonds, the loads and contact to `out`. */
  addForces(out: Float64Array, displacement: Float64Array, t: number, sweep?: SweepOptions): void {
    this.bonds.addForces(out, displacement, sweep);
    for (const load of this.loads) load.addTo(out, t);
    this.contact?.addForces(out, displacement, t);
  }

  /** Ends a step at time t, with the displacement, the free velocities and the force in place. */
  commit(t: number): void {
    const { displacement, velocity, force } = this;
    this.constraints.commit(displacement, t);
    if (this.inertia) this.constraints.velocities(velocity, t);
    if (!Number.isFinite(this.bonds.strainEnergy + this.all.inner(velocity, velocity))) {
      const reason =
        "the motion is no longer finite; check the loads and units, or shorten the step";
      throw new SolveError(reason, { time: t });
    }
    this.externalWork +=
      this.meter.read(displacement, velocity, force, t) + (this.contact?.work() ?? 0);
    this.time = t;
  }

  save(): State {
    const { time, externalWork } = this;
    const [displacement, velocity, force] = [this.displacement, this.velocity, this.force].map(
      (v) => v.slice(),
    );
    return { time, externalWork, displacement, velocity, force, ...this.bonds.save() };
  }

  restore(state: State): void {
    const { displacement, velocity, force } = this;
    if ((state.displacement as Float64Array | undefined)?.length !== displacement.length) {
      throw new InputError(
        "the state is from another body; restore it into one with the same options",
      );
    }
    for (const key of ["displacement", "velocity", "force"] as const)
      this[key].set(state[key] as Float64Array);
    this.bonds.restore(state);
    this.time = state.time as number;
    this.externalWork = state.externalWork as number;
    this.constraints.commit(displacement, this.time);
    this.meter.read(displacement, velocity, force, this.time);
    // Contact keeps no state of its own: one evaluation brings its energy and forces up to date.
    this.contact?.addForces(force, displacement, this.time);
    this.contact?.work();
    force.set(state.force as Float64Array);
  }
}
