import { InputError, SolveError } from "@np/core";
import { range } from "@np/core/dense";
import { formatNumber } from "@np/core/options";
import type { GPU, IKernelRunShortcut } from "gpu.js";
import { kernelClass, type Device } from "./device.js";
import { kernelSource, MOST_COLUMNS } from "./source.js";

type Nested = Float32Array[][];

/** A texture or a buffer; on `webasm`, the numbers themselves. */
type Handle = Nested | { toArray(): Nested | Promise<Nested>; delete(): void };

/** The size of an array. */
export interface Shape {
  readonly rows: number;
  readonly columns: number;
}

/** Numbers on the device. They never change: a kernel makes a new array. */
export interface DeviceArray extends Shape {
  readonly handle: Handle;
}

/** By name: arrays, numbers, and short lists that are sent along and read as `name[k]`. */
export type Inputs = Readonly<Record<string, DeviceArray | number | Float32Array>>;

/** Runs on inputs that have the same names and sizes each time. */
export type Kernel = (inputs?: Inputs) => Promise<DeviceArray>;

/** The kernels and arrays of one problem. */
export class Program {
  private readonly launchers: IKernelRunShortcut[] = [];
  private readonly uploaders = new Map<string, (inputs: object) => Promise<DeviceArray>>();
  private readonly live = new Set<DeviceArray>();
  private readonly tables: DeviceArray[] = [];
  private disposed = false;

  constructor(
    private readonly device: Device,
    private readonly library: GPU,
  ) {}

  /**
   * A kernel, which is compiled when it first runs. WebGPU lets it read seven arrays at most.
   * @param body See source.ts.
   * @param tables Arrays from {@link table} that it always reads.
   */
  kernel(shape: Shape, body: string, tables: Readonly<Record<string, DeviceArray>> = {}): Kernel {
    // webasm copies every argument at every call, but a constant only once.
    const [constants, bound] = this.device.backend === "webasm" ? [tables, {}] : [{}, tables];
    const launch = this.launcher(shape, body, handlesOf(constants));
    return (inputs) => launch(handlesOf({ ...bound, ...inputs }));
  }

  /** Refuses an array that the device cannot hold. */
  requireRoom({ rows, columns }: Shape): void {
    const { backend, capacity } = this.device;
    const [width, height] = this.plane(columns);
    const [size, most] =
      columns > MOST_COLUMNS ? [columns, MOST_COLUMNS] : [rows * width * height, capacity];
    if (size <= most) return;
    throw new InputError(
      `the problem needs an array of ${formatNumber(size, 3)} numbers, and ${backend} takes ` +
        `${formatNumber(most, 3)} here; make it smaller, or solve it on the CPU`,
    );
  }

  /** Puts the array with the entries `entry(row, column)` on the device. */
  async upload(shape: Shape, entry: (row: number, column: number) => number): Promise<DeviceArray> {
    this.requireRoom(shape);
    const { rows, columns } = shape;
    const [width, height] = this.plane(columns);
    const given = range(rows).map((row) => {
      const values = new Float32Array(width * height);
      for (let column = 0; column < columns; column++) values[column] = entry(row, column);
      return range(height).map((y) => values.subarray(y * width, (y + 1) * width));
    });
    if (this.device.backend === "webasm") return { rows, columns, handle: given };
    const key = `${rows} ${columns}`;
    const copy = this.uploaders.get(key) ?? this.launcher(shape, "return given[row][i];", {});
    this.uploaders.set(key, copy);
    return copy({ given });
  }

  /** Uploads an array that lasts as long as the program. */
  async table(shape: Shape, entry: (row: number, column: number) => number): Promise<DeviceArray> {
    const table = await this.upload(shape, entry);
    this.tables.push(table);
    return table;
  }

  /** Brings the rows of an array back. */
  async read({ handle, columns }: DeviceArray): Promise<Float32Array[]> {
    const nested = await this.guarded(() => (Array.isArray(handle) ? handle : handle.toArray()));
    const fault = this.device.fault();
    if (fault) throw this.failure(fault);
    return nested.map((lines) => {
      const values = new Float32Array(lines.length * lines[0].length);
      lines.forEach((line, y) => values.set(line, y * line.length));
      return values.subarray(0, columns);
    });
  }

  free(array: DeviceArray): void {
    if (this.live.delete(array) && !Array.isArray(array.handle)) array.handle.delete();
  }

  /** Frees every array but these and the tables. */
  keep(...arrays: (DeviceArray | undefined)[]): void {
    for (const array of this.live)
      if (!arrays.includes(array) && !this.tables.includes(array)) this.free(array);
  }

  dispose(): void {
    this.disposed = true;
    for (const array of this.live) this.free(array);
    for (const launcher of this.launchers.splice(0)) launcher.destroy();
  }

  /** Columns fill a rectangle: a square suits textures and 8 × 8 workgroups, and a line suits SIMD. */
  private plane(columns: number): [width: number, height: number] {
    const side = this.device.backend === "webasm" ? columns : Math.sqrt(columns);
    const width = 8 * Math.ceil(side / 8);
    return [width, Math.ceil(columns / width)];
  }

  private launcher(
    { rows, columns }: Shape,
    body: string,
    constants: Record<string, unknown>,
  ): (inputs: object) => Promise<DeviceArray> {
    const [width, height] = this.plane(columns);
    let names: string[] = [];
    let launch: IKernelRunShortcut | undefined;
    return (inputs) =>
      this.guarded(async () => {
        if (!launch) {
          names = Object.keys(inputs);
          launch = this.library.createKernel(
            kernelSource(body, width, names, Object.keys(constants)),
            { ...SETTINGS, output: [width, height, rows], constants: constants as never },
          );
          this.launchers.push(launch);
        }
        const result = await launch(...names.map((name) => inputs[name as never]));
        if (launch.kernel.constructor !== kernelClass(this.device.backend))
          throw new Error("gpu.js handed a kernel to another backend");
        const array = { rows, columns, handle: result as Handle };
        this.live.add(array);
        return array;
      });
  }

  private async guarded<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    if (this.disposed) throw new InputError("this problem has been disposed of; make it again");
    try {
      return await work();
    } catch (error) {
      throw this.failure(error instanceof Error ? error.message : String(error));
    }
  }

  private failure(cause: string): SolveError {
    const mend = "try a smaller problem, or solve it on the CPU";
    return new SolveError(`the ${this.device.backend} backend failed: ${cause}; ${mend}`);
  }
}

/** Results stay on the device, each in an array of its own, and WebGL uses full single precision. */
const SETTINGS = {
  pipeline: true,
  immutable: true,
  precision: "single",
  tactic: "precision",
  loopMaxIterations: MOST_COLUMNS,
} as const;

function handlesOf(inputs: Inputs): Record<string, unknown> {
  const entries = Object.entries(inputs).map(([name, input]) => [
    name,
    typeof input === "object" && "handle" in input ? input.handle : input,
  ]);
  return Object.fromEntries(entries);
}
