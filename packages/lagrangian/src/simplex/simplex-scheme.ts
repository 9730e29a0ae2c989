import { SolveError, type Snapshot, type State } from "@np/core";
import { extremes } from "@np/core/dense";
import type { Field } from "@np/core/mesh";
import { formatNumber, formatPoint } from "@np/core/options";
import { pickFields, type Guarantee, type Scheme } from "@np/core/stepping";
import type { Flow } from "../flow/api.js";
import { endOfRun, failedStep } from "../flow/stops.js";
import { Gauge } from "./gauge.js";
import type { Incident, SimplexMesh } from "./simplex-mesh.js";

/** The shortest time h²/D in which a cell of width h evens out, and that cell. */
interface Relaxation {
  readonly time: number;
  readonly cell: number;
}

/** The share of a stability limit that a step of our own choosing takes. */
const CAUTION = 0.5;
/** Shares of its starting volume at which a cell earns a warning, and ends the run. */
const [SQUEEZED, COLLAPSED] = [0.01, 1e-12];
/** The run ends if the stable step has shrunk to this share of the first. */
const STALLED = 1e-3;
/** Nothing can interrupt a step, so one that is this many times too long is not begun. */
const MAX_PARTS = 1e5;

/** What the methods on simplices share: the stability limit, the guards and the output. */
export abstract class SimplexScheme implements Scheme {
  abstract readonly order: number;
  abstract readonly guarantees: readonly Guarantee[];
  /** The longest stable step, in relaxation times. */
  protected abstract readonly stability: number;
  /** On cells or on nodes, as the method has it. */
  protected abstract readonly density: Float64Array;
  private incident?: Incident;
  private firstRelaxation = 0;
  private gauge!: Gauge;

  protected constructor(
    protected readonly flow: Flow,
    protected readonly mesh: SimplexMesh,
  ) {}

  /** Takes one step, and leaves the geometry measured and the velocity set. */
  protected abstract move(dt: number): void;
  /** The largest diffusivity in a cell. */
  protected abstract diffusivity(cell: number): number;
  /** The mass, the energy and whatever else the method reports. */
  protected abstract totals(): Record<string, number>;
  /** The method's own fields, `density` first. */
  protected abstract fields(): Record<string, () => Field>;
  /** The velocity of the starting state. */
  protected abstract startingVelocity(): Float64Array;
  abstract state(): State;
  /** Copies the method's own state back in, after the mesh's. */
  protected abstract reload(state: State): void;

  /** To be called once the starting state is complete, with where the density lives. */
  protected begin(location: "cell" | "point"): void {
    this.gauge = new Gauge(this.flow, this.mesh, this.density, location);
    this.firstRelaxation = this.relaxation().time;
  }

  private relaxation(): Relaxation {
    const { geometry } = this.mesh;
    let time = Infinity;
    let cell = 0;
    for (let other = 0; other < geometry.volumes.length; other++) {
      const own = geometry.squaredWidth(other) / this.diffusivity(other);
      if (!(own < time)) continue;
      time = own;
      cell = other;
    }
    return { time, cell };
  }

  private stableStep(): number {
    if (this.stability === Infinity) return Infinity;
    const { time, cell } = this.relaxation();
    if (time >= STALLED * this.firstRelaxation) return this.stability * time;
    throw endOfRun(this.flow, "distortion", this.mesh.geometry.centre([], cell));
  }

  longestStep(): number {
    return this.stability === Infinity
      ? Infinity
      : CAUTION * this.stability * this.relaxation().time;
  }

  timeScale(): number {
    return Math.min(this.flow.scales.time, 1000 * this.firstRelaxation);
  }

  advance(dt: number, time: number): void {
    const { mesh, flow } = this;
    if (this.incident) throw endOfRun(flow, this.incident.mishap, this.incident.place);
    let limit = this.stableStep();
    if (dt > MAX_PARTS * limit) {
      throw new SolveError(
        `the step is ${formatNumber(dt / limit, 2)} times the stability limit ${formatNumber(limit)}; ` +
          "check the units, shorten it, or take implicit steps of the method variational",
      );
    }
    if (dt > limit) {
      flow.warnings.add(
        "stability",
        `the step ${formatNumber(dt)} exceeds the stability limit ${formatNumber(limit)} at t = ` +
          `${formatNumber(time)}, so it is taken in parts; an implicit step of the method variational has no limit`,
      );
      for (let left = dt; left > 0; limit = this.stableStep()) {
        const part = left / Math.ceil(left / (CAUTION * limit));
        this.move(part);
        left -= part;
        mesh.clock(time + dt - left);
      }
    } else this.move(dt);
    mesh.clock(time + dt);
    this.guard(dt, time + dt);
  }

  /** Measures the cells where the nodes now are, and refuses the step if one is inside out. */
  protected remeasure(): void {
    const { geometry, x } = this.mesh;
    const cell = geometry.measure(x);
    if (cell >= 0) throw failedStep(this.flow, "inversion", geometry.centre([], cell));
  }

  private guard(dt: number, time: number): void {
    const { mesh, flow } = this;
    const { geometry, dimension, velocity } = mesh;
    const cell = mesh.mostSqueezed();
    const share = geometry.volumes[cell] / mesh.startVolumes[cell];
    if (share < COLLAPSED) throw endOfRun(flow, "distortion", geometry.centre([], cell));
    this.incident = mesh.inspect();
    if (this.incident) {
      // Shorter steps find the time of the incident to a fraction of a cell.
      const spacing = flow.scales.length / geometry.volumes.length ** (1 / dimension);
      const isFast = (node: number): boolean =>
        dt * Math.hypot(...velocity.subarray(node * dimension, (node + 1) * dimension)) >
        spacing / 4;
      if (mesh.frontNodes.some(isFast))
        throw failedStep(flow, this.incident.mishap, this.incident.place);
    }
    if (share >= SQUEEZED) return;
    const message = (): string =>
      `the cell at ${formatPoint(geometry.centre([], cell))} has shrunk to under 1% of its volume ` +
      `by t = ${formatNumber(time)}, and the mesh may lock there; if the starting density has a ` +
      "thin tail, cut it off, as in max(… - 0.001, 0)";
    flow.warnings.add("squeezed", message);
  }

  load(state: State): void {
    this.mesh.load(state);
    this.reload(state);
    this.incident = this.mesh.inspect();
  }

  watched(): Float64Array[] {
    return [this.gauge.read()];
  }

  diagnostics(): Record<string, number> {
    return { ...this.totals(), ...extremes(this.density), ...this.mesh.diagnostics() };
  }

  snapshot(fields?: readonly string[]): Omit<Snapshot, "time"> {
    const { mesh } = this;
    const isUnmoved = (): boolean => mesh.x.every((v, k) => v === mesh.start[k]);
    const all = {
      ...this.fields(),
      velocity: () => mesh.field(isUnmoved() ? this.startingVelocity() : mesh.velocity),
      start: () => mesh.field(mesh.start),
      front: () => mesh.field(mesh.front),
    };
    return { mesh: mesh.copy(), fields: pickFields(all, fields) };
  }
}
