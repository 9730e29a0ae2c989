import { host } from "#threads";
import type { Helper } from "./host.js";
import { BOARD_BYTES, openBoard, pause, Slot, takeTasks } from "./protocol.js";
import type { Board, SharedWorkspace, TaskKernel } from "./protocol.js";

/** One job: `kernel` is export number `kernelIndex` of the workspace's module. */
export interface Posting {
  readonly workspace: SharedWorkspace;
  readonly kernel: TaskKernel;
  readonly kernelIndex: number;
  readonly tasks: number;
  readonly args: readonly number[];
  readonly order?: Int32Array;
  readonly threads: number;
}

/** Helpers keep alive what they were sent, so they are replaced after this many workspaces. */
const MAX_WORKSPACES = 6;

/** Helpers that assist whoever posts a job. The caller works too, and never waits for one to start. */
class Pool {
  readonly helpers: Helper[];
  readonly workspaces: SharedWorkspace[] = [];
  private readonly board: Board;

  constructor(size: number) {
    const board = new SharedArrayBuffer(BOARD_BYTES);
    this.board = openBoard(board);
    this.helpers = Array.from({ length: size }, (_, rank) => {
      const helper = host.spawn();
      helper.postMessage({ board, rank });
      return helper;
    });
  }

  run({ workspace, kernel, kernelIndex, tasks, args, order, threads }: Posting): void {
    const { slots } = this.board;
    if (!this.workspaces.includes(workspace)) {
      Atomics.store(slots, Slot.mail, this.workspaces.push(workspace));
      for (const helper of this.helpers) helper.postMessage(workspace);
    }
    order?.fill(0, 0, tasks);
    this.board.args.set(args);
    slots[Slot.argumentCount] = args.length;
    slots[Slot.workspace] = this.workspaces.indexOf(workspace);
    slots[Slot.kernel] = kernelIndex;
    slots[Slot.tasks] = tasks;
    slots[Slot.helpers] = threads - 1;
    slots[Slot.order] = order ? order.byteOffset / 4 : 0;
    slots[Slot.nextTask] = slots[Slot.failed] = 0;
    Atomics.store(slots, Slot.open, 1);
    Atomics.add(slots, Slot.bell, 1);
    Atomics.notify(slots, Slot.bell);
    try {
      takeTasks(this.board, kernel, args, workspace.memory);
    } finally {
      Atomics.store(slots, Slot.open, 0);
      for (let busy; (busy = Atomics.load(slots, Slot.joined)) > 0;)
        pause(slots, Slot.joined, busy);
    }
    if (slots[Slot.failed]) throw new Error("a kernel trapped on a helper thread");
  }
}

let pool: Pool | undefined;

function closePool(): void {
  for (const helper of pool?.helpers ?? []) helper.terminate();
  pool = undefined;
}

/** Runs every task of a job on the one pool, which starts or grows as needed. */
export function runOnPool(posting: Posting): void {
  if (pool) {
    const { helpers, workspaces } = pool;
    const full = workspaces.length >= MAX_WORKSPACES && !workspaces.includes(posting.workspace);
    if (full || helpers.length < posting.threads - 1) closePool();
  }
  pool ??= new Pool(posting.threads - 1);
  pool.run(posting);
}

/** Makes the helpers let go of a workspace. An idle thread collects no garbage, so they must end. */
export function releaseFromPool(id: number): void {
  if (pool?.workspaces.some((workspace) => workspace.id === id)) closePool();
}
