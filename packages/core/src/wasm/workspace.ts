import { host } from "#threads";
import { requireCount } from "../options/checks.js";
import { InputError, type OptionPath } from "../errors/errors.js";
import { formatBytes } from "../errors/format.js";
import { releaseFromPool, runOnPool } from "./pool.js";
import type { SharedWorkspace, TaskKernel } from "./protocol.js";

const PAGE_BYTES = 65_536;
const MAX_PAGES = 65_536;
const CACHE_LINE = 64;
const MAX_THREADS = 256;

/** Compiled kernels, as the build embeds them. */
export interface KernelBinary<Kernels> {
  readonly base64: string;
  /** Carries the signatures; never set. */
  readonly kernels?: Kernels;
}

/** The arguments of a kernel after its first, the task number. */
export type TaskArguments<Kernel> = Kernel extends (task: number, ...args: infer Rest) => void
  ? Rest
  : never;

/** The tasks of a job, some of which may have to wait for others. */
export interface Schedule {
  readonly tasks: number;
  /** From {@link Workspace.schedule}; without it the tasks are independent. */
  readonly order?: Int32Array;
}

const modules = new WeakMap<object, WebAssembly.Module>();
// The registry keeps what it is given until the event loop turns, so it gets only a number.
const dropped = new FinalizationRegistry<number>(releaseFromPool);
let nextId = 0;

function compile(binary: KernelBinary<unknown>): WebAssembly.Module {
  const module =
    modules.get(binary) ??
    new WebAssembly.Module(Uint8Array.from(atob(binary.base64), (char) => char.charCodeAt(0)));
  modules.set(binary, module);
  return module;
}

/** The threads that will really run: those asked for, or one per core. */
export function threadCount(wanted?: number): number {
  const threads = wanted === undefined ? host.cores : requireCount(wanted, ["threads"]);
  return host.canShare ? Math.min(threads, MAX_THREADS) : 1;
}

/** Refuses, before anything is allocated, a problem beyond the machine or one WebAssembly memory. */
export function requireMemory(bytes: number, what: string, mend: string, path?: OptionPath): void {
  const limit = Math.min(MAX_PAGES * PAGE_BYTES, host.memoryBytes);
  if (bytes <= limit) return;
  const reason = `${what} would need about ${formatBytes(bytes)} of memory`;
  throw new InputError(`${reason}, and the limit is ${formatBytes(limit)}; ${mend}`, path);
}

/**
 * Kernels together with the memory that they work on. Arrays are zeroed, start on a cache line and
 * stay valid as the memory grows; a kernel takes an array as its `byteOffset`. All of it is released
 * once the workspace and its arrays are unreachable.
 */
export class Workspace<Kernels extends object> {
  /** The kernels, to call on this thread. */
  readonly kernels: Kernels;
  /** Threads that {@link parallel} uses. */
  readonly threads: number;
  private readonly shared: SharedWorkspace;
  private readonly names: string[];
  // The first page holds the kernels' constants, and keeps address 0 free to mean "none".
  private top = PAGE_BYTES;

  constructor(binary: KernelBinary<Kernels>, threads?: number) {
    const module = compile(binary);
    const memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    this.kernels = exports as Kernels;
    this.names = Object.keys(exports);
    this.threads = threadCount(threads);
    this.shared = { id: nextId++, module, memory };
    dropped.register(this, this.shared.id);
  }

  /** Allocates so many doubles, or a copy of some. */
  float64(lengthOrValues: number | ArrayLike<number>): Float64Array {
    return this.array(Float64Array, lengthOrValues);
  }

  /** Allocates so many 32-bit integers, or a copy of some. */
  int32(lengthOrValues: number | ArrayLike<number>): Int32Array {
    return this.array(Int32Array, lengthOrValues);
  }

  /** Allocates so many bytes, or a copy of some. */
  uint8(lengthOrValues: number | ArrayLike<number>): Uint8Array {
    return this.array(Uint8Array, lengthOrValues);
  }

  /**
   * Tasks that each wait for some earlier ones. Tasks that write to the same place then do so in
   * rising order on any number of threads, which keeps sums the same to the last bit.
   */
  schedule(waitsFor: readonly (readonly number[])[]): Schedule {
    const tasks = waitsFor.length;
    let next = 2 * tasks + 1;
    const order = this.int32(waitsFor.reduce((size, row) => size + row.length, next));
    waitsFor.forEach((row, task) => {
      if (row.some((other) => other >= task)) throw new Error("a task waits for a later one");
      order[tasks + task] = next;
      order.set(row, next);
      next += row.length;
    });
    order[2 * tasks] = next;
    return { tasks, order };
  }

  /**
   * Calls `kernel(task, ...args)` for every task, on all threads, and returns when all are done.
   * Cut the work by the problem's size and never by the thread count, so that results do not depend
   * on it.
   */
  parallel<Name extends keyof Kernels & string>(
    name: Name,
    { tasks, order }: Schedule,
    ...taskArguments: TaskArguments<Kernels[Name]>
  ): void {
    const kernel = this.kernels[name] as TaskKernel;
    const args = taskArguments as number[];
    const { shared: workspace, threads } = this;
    if (threads === 1 || tasks < 2) {
      for (let task = 0; task < tasks; task++) kernel(task, ...args);
    } else {
      const kernelIndex = this.names.indexOf(name);
      runOnPool({ workspace, kernel, kernelIndex, tasks, args, order, threads });
    }
  }

  private array<View extends Float64Array | Int32Array | Uint8Array>(
    type: {
      readonly BYTES_PER_ELEMENT: number;
      new (buffer: ArrayBuffer, address: number, length: number): View;
    },
    source: number | ArrayLike<number>,
  ): View {
    const length = typeof source === "number" ? source : source.length;
    const address = this.allocate(type.BYTES_PER_ELEMENT * length);
    const array = new type(this.shared.memory.buffer, address, length);
    if (typeof source !== "number") array.set(source);
    return array;
  }

  private allocate(bytes: number): number {
    const address = this.top;
    // The spare bytes let a two-lane load overhang the end of an array.
    const end = address + Math.ceil((bytes + 16) / CACHE_LINE) * CACHE_LINE;
    requireMemory(end, "the problem", "make it smaller");
    const { memory } = this.shared;
    const missing = Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES);
    if (missing > 0) memory.grow(missing);
    this.top = end;
    return address;
  }
}
