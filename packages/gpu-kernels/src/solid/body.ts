import { FINITE, requireEntries } from "../device/checks.js";
import type { DeviceArray, Program } from "../device/program.js";
import type { GpuSolidOptions } from "./api.js";
import type { SolidKernels } from "./kernels.js";
import { Part, type Units } from "./tables.js";

/** A factor and the vector that it multiplies. */
export type Term = readonly [number, DeviceArray];

/** Displacement, velocity and acceleration at one time. */
export type Level = Readonly<Record<"u" | "v" | "a", DeviceArray>>;

/** The arrays that last from step to step. */
export type Arrays = Level & Record<"stretches" | "p" | "loads" | "external" | "work", DeviceArray>;

/** The state of a solid on the device, and the operations that methods move it with. Times are in the device's unit. */
export class Body {
  private loadTime = NaN;

  constructor(
    private readonly program: Program,
    private readonly kernels: SolidKernels,
    private readonly units: Units,
    private readonly options: GpuSolidOptions,
    /** Before {@link start}, only `u`, `v` and `stretches` need hold anything but zeros. */
    public arrays: Arrays,
    public time: number,
  ) {}

  /** Whether anything but its own bonds acts on it. */
  get driven(): boolean {
    const { held, loads } = this.options;
    return Boolean(held?.entries.length || loads?.entries.length);
  }

  /** Finds the forces of a state that was written. */
  async start(): Promise<void> {
    const { arrays, time } = this;
    const u = await this.hold(arrays.u, time);
    const a = await this.acceleration(u, time);
    const external = await this.kernels.external({ a, loads: arrays.loads });
    this.arrays = { ...arrays, u, a, external };
  }

  combine(...terms: Term[]): Promise<DeviceArray> {
    const inputs = terms.flatMap(([factor, x], k) => [
      [`c${k}`, factor],
      [`x${k}`, x],
    ]);
    return this.kernels.combine[terms.length](Object.fromEntries(inputs));
  }

  /** One vector on the points of a part, and another on the rest. */
  select(part: number, inside: DeviceArray, outside: DeviceArray): Promise<DeviceArray> {
    return this.kernels.select({ inside, outside, part });
  }

  /** A displacement with its held entries in place. */
  async hold(u: DeviceArray, t: number): Promise<DeviceArray> {
    const { options, units } = this;
    if (!options.held?.entries.length) return u;
    const given = options.held.displacement(t * units.time);
    requireEntries(given, options.held.entries.length, FINITE, ["held", "displacement"]);
    return this.kernels.hold({ u, motion: new Float32Array(given.map((x) => x / units.length)) });
  }

  /** The acceleration of a part at a displacement. Only a `breaking` sweep changes the bonds. */
  async acceleration(
    u: DeviceArray,
    t: number,
    part: number = Part.whole,
    breaking: boolean = false,
  ): Promise<DeviceArray> {
    const { arrays, kernels } = this;
    const before = arrays.stretches;
    const stretches = await kernels.stretch({ u, before, p: arrays.p, part, breaking: +breaking });
    arrays.stretches = stretches;
    // These are by far the largest arrays.
    this.program.free(before);
    if (this.options.dilatationCoefficients) arrays.p = await kernels.dilatation({ stretches });
    await this.load(t);
    return kernels.acceleration({ u, stretches, p: arrays.p, loads: arrays.loads, part });
  }

  /** Ends a step at time t, after the sweep that gave `a`. */
  async commit(level: Level, t: number): Promise<void> {
    const { arrays, kernels } = this;
    let { external, work } = arrays;
    if (this.driven) {
      external = await kernels.external({ a: level.a, loads: arrays.loads });
      work = await kernels.work({
        work,
        u0: arrays.u,
        u1: level.u,
        f0: arrays.external,
        f1: external,
      });
    }
    [this.arrays, this.time] = [{ ...arrays, ...level, external, work }, t];
  }

  /** Frees all arrays but its own and these. */
  tidy(...others: (DeviceArray | undefined)[]): void {
    this.program.keep(...Object.values(this.arrays), ...others);
  }

  private async load(t: number): Promise<void> {
    const { options, units, arrays, loadTime } = this;
    const { loads } = options;
    if (!loads?.entries.length || t === loadTime || (loads.steady && !isNaN(loadTime))) return;
    const forces = loads.force(t * units.time);
    requireEntries(forces, loads.entries.length, FINITE, ["loads", "force"]);
    arrays.loads = await this.program.upload(arrays.loads, (_, k) => forces[k] / units.force);
    this.loadTime = t;
  }
}
