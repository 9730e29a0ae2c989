// What the calling thread and its helpers share: a board on which one job at a time is posted, and
// the loop with which every thread, the caller included, takes tasks from it.

/** A kernel that does one task of a job. */
export type TaskKernel = (task: number, ...args: number[]) => void;

/** Indices of the board's integers. */
export const Slot = {
  /** Rises whenever there is news, to wake the helpers. */
  bell: 0,
  /** Number of messages sent to each helper. */
  mail: 1,
  /** 1 while helpers may join the posted job. */
  open: 2,
  /** Helpers that are reading the board. */
  joined: 3,
  nextTask: 4,
  failed: 5,
  workspace: 6,
  kernel: 7,
  tasks: 8,
  /** Helpers with a lower rank than this may join. */
  helpers: 9,
  /** Word address of the job's task order in the workspace, or 0. */
  order: 10,
  argumentCount: 11,
} as const;

const SLOT_BYTES = 64;
const MAX_ARGUMENTS = 48;

export interface Board {
  readonly slots: Int32Array;
  readonly args: Float64Array;
}

export const BOARD_BYTES = SLOT_BYTES + 8 * MAX_ARGUMENTS;

export function openBoard(buffer: SharedArrayBuffer): Board {
  return {
    slots: new Int32Array(buffer, 0, SLOT_BYTES / 4),
    args: new Float64Array(buffer, SLOT_BYTES),
  };
}

/** A workspace as it is sent to a helper. */
export interface SharedWorkspace {
  /** Names it without keeping its memory alive. */
  readonly id: number;
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
}

export type Mail = { board: SharedArrayBuffer; rank: number } | SharedWorkspace;

/** Polls before a thread sleeps, about 0.1 ms: waking costs more than most waits last. */
const POLLS = 30_000;

/** The main thread of a page may not sleep. */
const maySleep = !("document" in globalThis);

/**
 * Waits a short while for an integer to change. Sleeping matters on a busy machine, where the
 * thread that is awaited may need this core.
 */
export function pause(integers: Int32Array, index: number, value: number): void {
  for (let poll = 0; poll < POLLS; poll++) if (Atomics.load(integers, index) !== value) return;
  if (maySleep) Atomics.wait(integers, index, value, 10);
}

/**
 * Takes tasks in rising order until none is left. An order is laid out as a done flag per task, then
 * `tasks + 1` row starts, then the rows: the earlier tasks that each must wait for.
 */
export function takeTasks(
  { slots }: Board,
  kernel: TaskKernel,
  args: readonly number[],
  memory: WebAssembly.Memory,
): void {
  const tasks = slots[Slot.tasks];
  const order = slots[Slot.order] ? new Int32Array(memory.buffer, 4 * slots[Slot.order]) : null;
  try {
    for (let task; (task = Atomics.add(slots, Slot.nextTask, 1)) < tasks;) {
      if (order) {
        for (let k = order[tasks + task]; k < order[tasks + task + 1]; k++) {
          while (!Atomics.load(order, order[k])) {
            if (Atomics.load(slots, Slot.failed)) return;
            pause(order, order[k], 0);
          }
        }
      }
      kernel(task, ...args);
      if (order) {
        Atomics.store(order, task, 1);
        Atomics.notify(order, task);
      }
    }
  } catch (error) {
    Atomics.store(slots, Slot.failed, 1);
    throw error;
  }
}
