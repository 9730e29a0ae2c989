import type { Dense } from "@np/core/dense";
import { range } from "@np/core/dense";
import { Workspace } from "@np/core/wasm";
import { binary, type Kernels } from "../../generated/barycenter.js";
import { entryOf } from "../space/tables.js";

/** Doubles that are worth a task of their own in a light pass, and the most tasks that a pass is cut into. */
const TASK_DOUBLES = 8192;
export const MAX_TASKS = 256;

export function taskCount(doubles: number): number {
  return Math.max(1, Math.min(MAX_TASKS, Math.floor(doubles / TASK_DOUBLES)));
}

/** The kernels' workspace, with ways to put tables into it. Each returns the table's address. */
export class Arena extends Workspace<Kernels> {
  constructor(threads?: number) {
    super(binary, threads);
  }

  doubles(values: ArrayLike<number>): number {
    return this.float64(values).byteOffset;
  }

  integers(values: ArrayLike<number>): number {
    return this.int32(values).byteOffset;
  }

  /** A block of scratch memory for each thread. */
  scratch(doubles: number): number {
    const bytes = 64 * (Math.ceil(doubles / 8) + 2);
    const area = this.int32((64 + this.threads * bytes) / 4);
    area.set([this.threads, bytes]);
    return area.byteOffset;
  }

  /** A matrix with an even number of rows, as `mapLanes` reads it. */
  laneMap(matrix: Dense): number {
    const pairs = range(matrix.rows / 2).map((pair) =>
      range(matrix.columns).filter(
        (j) => entryOf(matrix, 2 * pair, j) || entryOf(matrix, 2 * pair + 1, j),
      ),
    );
    const { doubles, integers } = this.mixed(pairs.length + 3 * pairs.flat().length);
    let at = 0;
    pairs.forEach((columns, pair) => {
      integers[2 * at++] = 8 + 24 * columns.length;
      for (const j of columns) {
        integers[2 * at++] = 8 * j;
        doubles[at++] = entryOf(matrix, 2 * pair, j);
        doubles[at++] = entryOf(matrix, 2 * pair + 1, j);
      }
    });
    return doubles.byteOffset;
  }

  /** Lists of integers with their shares, as kernels/barycenter/mobility.ts reads them. */
  lists(lists: readonly (readonly [number, number][])[]): number {
    let at = Math.ceil((lists.length + 1) / 2);
    const { doubles, integers } = this.mixed(at + 2 * lists.flat().length);
    lists.forEach((entries, list) => {
      integers[list] = 8 * at;
      for (const [integer, share] of entries) {
        integers[2 * at++] = integer;
        doubles[at++] = share;
      }
    });
    integers[lists.length] = 8 * at;
    return doubles.byteOffset;
  }

  private mixed(length: number): { doubles: Float64Array; integers: Int32Array } {
    const doubles = this.float64(length);
    return { doubles, integers: new Int32Array(doubles.buffer, doubles.byteOffset, 2 * length) };
  }
}
