import { requireLength } from "../dense/vectors.js";
import type { ModalTransform } from "./api.js";
import { PlanMemory } from "./memory.js";
import { stageList, type Stage } from "./stages.js";

/** A real transform of lines, and its inverse before the division by `norm`. */
export interface LinePlan {
  readonly forward: readonly Stage[];
  readonly inverse: readonly Stage[];
  readonly norm: number;
}

/** Lines that go through the stages together: one cache line of each row, or two where rows lie far apart. */
const BLOCK_LINES = 8;
/** Short lines go in larger blocks, of about this many values, up to this many lines. */
const [BLOCK_VALUES, MOST_LINES] = [1280, 64];
/** Doubles that the kernel keeps ahead of a task's two buffers. */
const HEADER = 256;
/** On fewer values, waking the threads costs more than they save. */
const LEAST_SHARED = 2 ** 14;
const TASKS_PER_THREAD = 4;

/** Applies a transform of lines along every axis in turn. */
export function separable(
  lengths: readonly number[],
  planLine: (memory: PlanMemory, axis: number) => LinePlan,
  threads: number,
): ModalTransform {
  const size = lengths.reduce((product, length) => product * length);
  const shared = threads > 1 && lengths.length > 1 && size >= LEAST_SHARED;
  const memory = new PlanMemory(shared ? threads : 1);
  // A block's result does not depend on the task that it falls to.
  const schedule = { tasks: shared ? TASKS_PER_THREAD * threads : 1 };
  let [stride, bufferLength] = [1, 0];
  const axes = lengths.map((length, axis) => {
    const { forward, inverse, norm } = planLine(memory, axis);
    const rows = Math.max(length, ...[...forward, ...inverse].map((stage) => stage.rows));
    const least = stride > 1 ? 2 * BLOCK_LINES : BLOCK_LINES;
    const fitting = BLOCK_LINES * Math.round(BLOCK_VALUES / BLOCK_LINES / rows);
    const lines = Math.min(MOST_LINES, Math.max(least, fitting));
    const block = Math.min(lines, size / length + 1);
    // The odd cache lines keep the two buffers out of each other's cache sets.
    bufferLength = Math.max(bufferLength, 8 * Math.ceil((rows * block) / 8) + 40);
    stride *= length;
    const lists = { forward: stageList(memory, forward), inverse: stageList(memory, inverse) };
    return { length, stride: stride / length, lines, norm, ...lists };
  });
  const [data, weights] = [memory.buffer(size), memory.buffer(size)];
  const scratch = memory.buffer(schedule.tasks * (HEADER + 2 * bufferLength));
  memory.seal();

  function along(axis: number, way: "forward" | "inverse" | "both"): void {
    const { length, stride, lines, norm, forward, inverse } = axes[axis];
    // prettier-ignore
    memory.workspace.parallel(
      "transformLines", schedule, schedule.tasks, data.address, length, stride, size / length,
      lines, scratch.address, 8 * bufferLength, (way === "inverse" ? inverse : forward).address,
      way === "both" ? weights.address : 0, inverse.address, way === "forward" ? 1 : 1 / norm,
    );
  }

  function enter(out: Float64Array, input: Float64Array, name: string): void {
    requireLength(out, size, "out");
    requireLength(input, size, name);
    memory.enter();
    data.values.set(input);
  }

  const last = axes.length - 1;
  return {
    forward(out, values) {
      enter(out, values, "values");
      for (let axis = 0; axis <= last; axis++) along(axis, "forward");
      out.set(data.values);
    },
    inverse(out, spectrum) {
      enter(out, spectrum, "spectrum");
      for (let axis = last; axis >= 0; axis--) along(axis, "inverse");
      out.set(data.values);
    },
    filter(out, factors, values) {
      requireLength(factors, size, "factors");
      enter(out, values, "values");
      weights.values.set(factors);
      for (let axis = 0; axis < last; axis++) along(axis, "forward");
      along(last, "both");
      for (let axis = last - 1; axis >= 0; axis--) along(axis, "inverse");
      out.set(data.values);
    },
  };
}
