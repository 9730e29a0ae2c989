import { SolveError } from "@np/core";
import { requireFinite, requirePositive } from "@np/core/options";
import { below, FINITE, requireEntries } from "../device/checks.js";
import type { DeviceArray, Program } from "../device/program.js";
import type { GpuSolid, GpuSolidOptions, GpuSolidReading, GpuSolidState } from "./api.js";
import { Body } from "./body.js";
import { checkSolid } from "./checks.js";
import { FLAGS, GONE, solidKernels, type SolidKernels } from "./kernels.js";
import { stepOf, type Step } from "./methods.js";
import { uploadTables, type Tables } from "./tables.js";

/** Adds up in double precision. */
function total(values: Float32Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k];
  return sum;
}

/** A body from one write to the next, and what the host has learnt of it. */
interface Run {
  readonly body: Body;
  readonly step: Step;
  readonly broken: Set<number>;
  /** The flags at the last reading. */
  flags?: Float32Array[];
  time: number;
  /** Up to the last reading, less the kinetic energy that the held entries started with. */
  work: number;
}

/** Turns the caller's units and order into the device's, and back. */
class Solid implements GpuSolid {
  private readonly kernels: SolidKernels;
  private run?: Run;

  constructor(
    private readonly program: Program,
    private readonly tables: Tables,
    private readonly options: GpuSolidOptions,
  ) {
    this.kernels = solidKernels(program, tables, options);
  }

  async step(dt: number): Promise<void> {
    requirePositive(dt, ["step"]);
    const run = (this.run ??= await this.begin({}));
    const unit = this.tables.units.time;
    run.body.time = run.time / unit;
    await run.step(dt / unit);
    run.time += dt;
  }

  async write(state: Partial<GpuSolidState>): Promise<void> {
    this.run = await this.begin(state);
  }

  async read(): Promise<GpuSolidReading> {
    const { program, options } = this;
    const { dilatationCoefficients: coefficients, masses } = options;
    const { units } = this.tables;
    const run = (this.run ??= await this.begin({}));
    const { body, time } = run;
    const { arrays } = body;
    const tally = await this.kernels.tally({ stretches: arrays.stretches });
    const [u, v, a, [stored, released, ...flags], [p], work] = await Promise.all([
      ...[arrays.u, arrays.v, arrays.a, tally].map((array) => program.read(array)),
      coefficients ? program.read(arrays.p) : [],
      body.driven ? program.read(arrays.work) : [],
    ]);
    // The sum starts afresh, since single precision would lose the work of a step beside that of a run.
    arrays.work = await body.combine([0, arrays.work]);
    run.work += units.energy * work.reduce((sum, row) => sum + total(row), 0);
    program.free(tally);

    const velocity = this.byPoint(v, () => units.speed);
    const heldEnergy = this.holdVelocity(velocity, time);
    let strainEnergy = units.energy * total(stored);
    coefficients?.forEach((c, i) => (strainEnergy += c ? p[i] ** 2 / (2 * c) : 0));
    const fractureEnergy = units.energy * total(released);
    if (
      ![strainEnergy, fractureEnergy, ...u.map(total)].every(Number.isFinite) ||
      !velocity.every(Number.isFinite)
    ) {
      const reason =
        "the motion is no longer finite; check the loads and units, or shorten the step";
      throw new SolveError(reason, { time });
    }
    this.noteBroken(run, flags);
    return {
      time,
      displacement: this.byPoint(u, () => units.length),
      velocity,
      broken: Int32Array.from(run.broken),
      force: this.byPoint(a, (i) => (units.force * masses[i]) / units.mass),
      ...(p && { dilatation: new Float64Array(p) }),
      strainEnergy,
      fractureEnergy,
      externalWork: run.work + heldEnergy,
    };
  }

  dispose(): void {
    this.program.dispose();
  }

  private async begin(state: Partial<GpuSolidState>): Promise<Run> {
    const { program, options } = this;
    const { units, far, bondAt } = this.tables;
    const { dimension, positions, bonds, loads } = options;
    const zeros = new Float64Array(positions.length);
    const { time = 0, displacement = zeros, velocity = zeros, broken = new Int32Array(0) } = state;
    requireFinite(time, ["time"]);
    requireEntries(displacement, zeros.length, FINITE, ["displacement"]);
    requireEntries(velocity, zeros.length, FINITE, ["velocity"]);
    requireEntries(broken, undefined, below(bonds.first.length), ["broken"]);

    const { columns } = far;
    const vector = (values: Float64Array, unit: number): Promise<DeviceArray> =>
      program.upload(
        { rows: dimension, columns },
        (axis, i) => values[i * dimension + axis] / unit,
      );
    const live = new Uint8Array(bonds.first.length).fill(1);
    for (const bond of broken) live[bond] = 0;
    const zero = await vector(zeros, 1);
    const arrays = {
      u: await vector(displacement, units.length),
      v: await vector(velocity, units.speed),
      stretches: await program.upload(far, (slot, i) => (live[bondAt(slot, i)] ? 0 : GONE)),
      p: await program.upload({ rows: 1, columns }, () => 0),
      loads: await program.upload({ rows: 1, columns: loads?.entries.length || 1 }, () => 0),
      a: zero,
      external: zero,
      work: zero,
    };
    const body = new Body(program, this.kernels, units, options, arrays, time / units.time);
    await body.start();
    body.tidy();
    const work = -this.holdVelocity(velocity.slice(), time);
    return { body, step: stepOf(body, options.method), broken: new Set(broken), time, work };
  }

  private byPoint(rows: readonly Float32Array[], unit: (point: number) => number): Float64Array {
    const values = new Float64Array(this.options.positions.length);
    rows.forEach((row, axis) => {
      for (let i = 0; i < row.length; i++) values[i * rows.length + axis] = row[i] * unit(i);
    });
    return values;
  }

  /** The device never uses the velocity of a held entry. Writes it, and returns the kinetic energy of all. */
  private holdVelocity(velocity: Float64Array, time: number): number {
    const { held, masses, dimension } = this.options;
    if (!held) return 0;
    const given = held.velocity(time);
    requireEntries(given, held.entries.length, FINITE, ["held", "velocity"]);
    held.entries.forEach((entry, k) => (velocity[entry] = given[k]));
    const mass = (k: number): number => masses[Math.floor(held.entries[k] / dimension)];
    return given.reduce((sum, speed, k) => sum + 0.5 * mass(k) * speed ** 2, 0);
  }

  private noteBroken(run: Run, flags: Float32Array[]): void {
    flags.forEach((words, row) => {
      const known = run.flags?.[row];
      for (let i = 0; i < words.length; i++) {
        for (let fresh = words[i] ^ (known?.[i] ?? 0), k = 0; fresh; fresh >>= 1, k++) {
          const bond = fresh & 1 ? this.tables.bondAt(row * FLAGS + k, i) : -1;
          if (bond >= 0) run.broken.add(bond);
        }
      }
    });
    run.flags = flags;
  }
}

/** Puts a body on the device. */
export async function solid(program: Program, options: GpuSolidOptions): Promise<GpuSolid> {
  checkSolid(options);
  return new Solid(program, await uploadTables(program, options), options);
}
