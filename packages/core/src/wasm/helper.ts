// The life of a helper thread: wait for the bell, join the posted job, and read mail when it comes.
import { openBoard, pause, Slot, takeTasks } from "./protocol.js";
import type { Board, Mail, TaskKernel } from "./protocol.js";

const workspaces: { kernels: TaskKernel[]; memory: WebAssembly.Memory }[] = [];
let board: Board;
let rank = 0;

function join(): void {
  const { slots, args } = board;
  Atomics.add(slots, Slot.joined, 1);
  try {
    if (!Atomics.load(slots, Slot.open) || rank >= slots[Slot.helpers]) return;
    const workspace = workspaces.at(slots[Slot.workspace]);
    if (!workspace) return;
    const values = Array.from(args.subarray(0, slots[Slot.argumentCount]));
    takeTasks(board, workspace.kernels[slots[Slot.kernel]], values, workspace.memory);
  } catch {
    // The failure is on the board, and the caller throws it.
  } finally {
    Atomics.sub(slots, Slot.joined, 1);
    Atomics.notify(slots, Slot.joined);
  }
}

/** Takes one message, then serves jobs until another is on its way. */
export function receive(mail: Mail): void {
  if ("board" in mail) {
    board = openBoard(mail.board);
    rank = mail.rank;
  } else {
    const { module, memory } = mail;
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    workspaces.push({ kernels: Object.values(exports) as TaskKernel[], memory });
  }
  const { slots } = board;
  for (;;) {
    const bell = Atomics.load(slots, Slot.bell);
    if (Atomics.load(slots, Slot.mail) > workspaces.length) return;
    join();
    if (rank < slots[Slot.helpers]) pause(slots, Slot.bell, bell);
    Atomics.wait(slots, Slot.bell, bell);
  }
}
