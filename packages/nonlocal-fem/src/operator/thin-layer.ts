// A convolution treats the grid as if it went on for ever. Where the layer is thinner than the kernel
// reaches, this takes out again what the boxes beyond its edge have added.
import type { Body } from "../domain/body.js";
import { flatIndex, forEachIndex } from "../domain/indices.js";
import { halfLengths, nodeTable } from "../domain/grid.js";
import type { NonlocalOperator } from "./api.js";
import type { Window } from "./convolution.js";
import type { Patch } from "./patch.js";

/** What a box gets from the one at an offset: matrices on its own nodes, and on the other's. */
interface Exchange {
  readonly offset: readonly number[];
  readonly own: Float64Array;
  readonly cross: Float64Array;
}

/** The nodes of a box, by their places in it. */
function boxNodes({ grid, spacing }: Window): number[][] {
  const dimension = spacing.length;
  const all = grid.pieces.flatMap(({ steps }) =>
    Array.from({ length: steps.length / dimension }, (_, n) =>
      steps.slice(n * dimension, (n + 1) * dimension),
    ),
  );
  return [...new Map(all.map((steps) => [steps.join(), steps])).values()];
}

function exchangeWith(
  patch: Patch,
  nodes: readonly number[][],
  offset: readonly number[],
): Exchange {
  const [own, cross] = [0, 1].map(() => new Float64Array(nodes.length ** 2));
  const threes = offset.map(() => 3);
  const codes = nodes.map((steps) => flatIndex(steps, threes));
  const local = (node: number, isOther: boolean): number => {
    let code = 0;
    for (let a = offset.length - 1; a >= 0; a--) {
      const box = patch.radius[a] + (isOther ? offset[a] : 0);
      code = 3 * code + patch.steps[node * offset.length + a] - 2 * box;
    }
    return codes.indexOf(code);
  };
  patch.forEachEntry((row, column, value, isCross) => {
    (isCross ? cross : own)[local(row, false) * nodes.length + local(column, isCross)] += value;
  }, offset);
  return { offset: [...offset], own, cross };
}

/** Returns a map that subtracts the share of the missing boxes from a product. */
export function thinLayerCorrection(
  { unknownOf }: Body,
  window: Window,
  patch: Patch,
): NonlocalOperator {
  const { grid } = window;
  const [lengths, table] = [halfLengths(grid), nodeTable(grid)];
  const counts = grid.axes.map(({ length }) => length - 1);
  const from = window.low.map((step) => (step - 1) >> 1);
  const to = window.high.map((step) => (step >> 1) + 1);
  const nodes = boxNodes(window);
  const size = nodes.length;
  const isMissing = (box: readonly number[], offset: readonly number[]): boolean =>
    box.some((k, a) => k + offset[a] < 0 || k + offset[a] >= counts[a]);
  const known = new Map<number, Int32Array>();
  const wide = counts.map((count, a) => count + 2 * patch.radius[a]);
  /** A box beyond the edge may still have nodes on it; the others are −1. */
  const nodesOf = (box: readonly number[]): Int32Array => {
    const key = flatIndex(box, wide);
    const found =
      known.get(key) ??
      Int32Array.from(nodes, (steps) => {
        const place = steps.map((step, a) => 2 * box[a] + step);
        return place.every((k, a) => k >= 0 && k < lengths[a])
          ? table[flatIndex(place, lengths)]
          : -1;
      });
    known.set(key, found);
    return found;
  };

  const exchanges: Exchange[] = [];
  const [lowest, last] = [patch.radius.map((boxes) => -boxes), to.map((end) => end - 1)];
  forEachIndex(
    lowest,
    patch.radius.map((boxes) => boxes + 1),
    (offset) => {
      if (!isMissing(from, offset) && !isMissing(last, offset)) return;
      const exchange = exchangeWith(patch, nodes, offset);
      if (exchange.own.some((value) => value !== 0)) exchanges.push(exchange);
    },
  );

  const terms: { rows: Int32Array; columns: Int32Array; block: Float64Array }[] = [];
  forEachIndex(from, to, (box) => {
    if (!isMissing(box, lowest) && !isMissing(box, patch.radius)) return;
    const rows = nodesOf(box).map((node) => unknownOf[node]);
    const block = new Float64Array(size * size);
    terms.push({ rows, columns: nodesOf(box), block });
    for (const { offset, own, cross } of exchanges) {
      if (!isMissing(box, offset)) continue;
      for (let k = 0; k < block.length; k++) block[k] += own[k];
      const other = box.map((k, a) => k + offset[a]);
      if (other.every((k, a) => k >= -1 && k <= counts[a]))
        terms.push({ rows, columns: nodesOf(other), block: cross });
    }
  });
  return (out, u) => {
    for (const { rows, columns, block } of terms) {
      for (let j = 0; j < size; j++) {
        const value = columns[j] < 0 ? 0 : u[columns[j]];
        if (value === 0) continue;
        for (let i = 0; i < size; i++)
          if (rows[i] >= 0) out[rows[i]] -= block[i * size + j] * value;
      }
    }
  };
}
