import { FINITE, requireEntries } from "../device/checks.js";
import { Part } from "./tables.js";
/** The state of a solid on the device, and the operations that methods move it with. Times are in the device's unit. */
export class Body {
  program;
  kernels;
  units;
  options;
  arrays;
  time;
  loadTime = NaN;
  constructor(
    program,
    kernels,
    units,
    options,
    /** Before {@link start}, only `u`, `v` and `stretches` need hold anything but zeros. */
    arrays,
    time,
  ) {
    this.program = program;
    this.kernels = kernels;
    this.units = units;
    this.options = options;
    this.arrays = arrays;
    this.time = time;
  }
  /** Whether anything but its own bonds acts on it. */
  get driven() {
    const { held, loads } = this.options;
    return Boolean(held?.entries.length || loads?.entries.length);
  }
  /** Finds the forces of a state that was written. */
  async start() {
    const { arrays, time } = this;
    const u = await this.hold(arrays.u, time);
    const a = await this.acceleration(u, time);
    const external = await this.kernels.external({ a, loads: arrays.loads });
    this.arrays = { ...arrays, u, a, external };
  }
  combine(...terms) {
    const inputs = terms.flatMap(([factor, x], k) => [
      [`c${k}`, factor],
      [`x${k}`, x],
    ]);
    return this.kernels.combine[terms.length](Object.fromEntries(inputs));
  }
  /** One vector on the points of a part, and another on the rest. */
  select(part, inside, outside) {
    return this.kernels.select({ inside, outside, part });
  }
  /** A displacement with its held entries in place. */
  async hold(u, t) {
    const { options, units } = this;
    if (!options.held?.entries.length) return u;
    const given = options.held.displacement(t * units.time);
    requireEntries(given, options.held.entries.length, FINITE, ["held", "displacement"]);
    return this.kernels.hold({ u, motion: new Float32Array(given.map((x) => x / units.length)) });
  }
  /** The acceleration of a part at a displacement. Only a `breaking` sweep changes the bonds. */
  async acceleration(u, t, part = Part.whole, breaking = false) {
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
  async commit(level, t) {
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
  tidy(...others) {
    this.program.keep(...Object.values(this.arrays), ...others);
  }
  async load(t) {
    const { options, units, arrays, loadTime } = this;
    const { loads } = options;
    if (!loads?.entries.length || t === loadTime || (loads.steady && !isNaN(loadTime))) return;
    const forces = loads.force(t * units.time);
    requireEntries(forces, loads.entries.length, FINITE, ["loads", "force"]);
    arrays.loads = await this.program.upload(arrays.loads, (_, k) => forces[k] / units.force);
    this.loadTime = t;
  }
}
