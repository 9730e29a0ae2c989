// What each rank runs: on threads in roll-call.test.ts, and by launched.js in world.system.ts.
import { InputError, SolveError } from "@np/core";
import { RollCall } from "../dist/roll-call.js";

export const tasks = {
  /** Each rank sends r + 1 copies of its number to every higher rank r, and gathers few and many values. */
  talk(world) {
    const { rank, size } = world;
    const outgoing = new Map();
    for (let to = size - 1; to > rank; to--) outgoing.set(to, new Float64Array(to + 1).fill(rank));
    const heard = [...world.exchange(outgoing)].map(([from, values]) => [from, ...values]);
    const many = world.allGather(new Float64Array(1000).map((_, k) => 1000 * rank + k));
    return {
      heard,
      few: [...world.allGather(Float64Array.of(rank, 0.1 * rank))],
      many: many.filter((value, k) => value === k).length,
    };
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
        return [first.constructor.name, first.message, first.time ?? first.path];
      }
    });
    return { agreed, after: world.allGather(Float64Array.of(1)).length };
  },

  stray: (world) =>
    void (world.rank ? world.exchange(new Map()) : world.allGather(Float64Array.of(1))),

  leave: (world) => void (world.rank || world.allGather(Float64Array.of(1))),
};

export function onThreads(plain, task) {
  const world = new RollCall(plain);
  try {
    return tasks[task](world);
  } catch (error) {
    return { error: error.message };
  } finally {
    world.leave();
  }
}
