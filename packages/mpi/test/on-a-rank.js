// What each rank runs in world.system.ts: the task that the first argument names.
import { InputError, SolveError } from "@np/core";
import { mpiWorld } from "@np/mpi";
import process from "node:process";

const say = (value) => process.stdout.write(`${JSON.stringify(value)}\n`);

const tasks = {
  /** Each rank sends r + 1 copies of its number to every higher rank r. */
  talk(world) {
    const { rank, size } = world;
    const outgoing = new Map();
    for (let to = size - 1; to > rank; to--) outgoing.set(to, new Float64Array(to + 1).fill(rank));
    const heard = [...world.exchange(outgoing)].map(([from, values]) => [from, ...values]);
    say({ rank, size, heard, all: [...world.allGather(Float64Array.of(rank, 0.1 * rank))] });
  },

  /** The last rank fails twice, while the others are at different calls. */
  fail(world) {
    const errors = [
      new SolveError("it blew up", { time: 2 }),
      new InputError("is bad", ["horizon"]),
    ];
    const agreed = errors.map((own, k) => {
      try {
        if (world.rank === world.size - 1) throw own;
        return k ? world.exchange(new Map()) : world.allGather(Float64Array.of(1));
      } catch (error) {
        const first = world.fail(error);
        return [first.constructor.name, first.message];
      }
    });
    say({ rank: world.rank, agreed, after: world.allGather(Float64Array.of(1)).length });
  },

  leave(world) {
    if (world.rank === 0) world.allGather(Float64Array.of(1));
  },
};

try {
  tasks[process.argv[2]](mpiWorld());
} catch (error) {
  say({ error: error.message });
}
