import { BandedCholesky, bandedIndex, blockTridiagonal } from "@np/core/banded";
import type { Flow } from "../flow/api.js";
import { lineSupport, type Stretch } from "../simplex/support.js";
import { fineRule, projected } from "./start.js";

const MAX_ROUNDS = 60;
/** A round that lowers the squared error by less than this share is the last. */
const SETTLED = 1e-4;

/** A projection, and its error at each point of the rule in each cell. */
interface Fit {
  readonly nodes: Float64Array;
  readonly values: Float64Array;
  readonly misses: Float64Array;
  /** The squared L2 error by cell, and in all. */
  readonly errors: Float64Array;
  readonly total: number;
}

const { hats, weights } = fineRule(1);

function fitOn(flow: Flow, { nodes, ends }: Stretch): Fit {
  const { mesh, front } = lineSupport([{ nodes, ends }]);
  const values = projected(flow, mesh, front);
  const errors = new Float64Array(nodes.length - 1);
  const misses = new Float64Array(errors.length * weights.length).map((_, k) => {
    const [cell, q] = [Math.floor(k / weights.length), k % weights.length];
    const blend = (of: Float64Array): number =>
      hats[2 * q] * of[cell] + hats[2 * q + 1] * of[cell + 1];
    const miss = flow.initial([blend(nodes)]) - blend(values);
    errors[cell] += weights[q] * (nodes[cell + 1] - nodes[cell]) * miss * miss;
    return miss;
  });
  return { nodes, values, misses, errors, total: errors.reduce((sum, error) => sum + error) };
}

/** Nodes that share out the fifth root of the cells' errors, which is optimal for fine cells. */
function evenedOut({ nodes, errors, total }: Fit): Float64Array {
  const loads = errors.map((error) => (error / total + 1e-4 / errors.length) ** 0.2);
  const each = loads.reduce((sum, load) => sum + load) / loads.length;
  let [cell, passed] = [0, 0];
  return nodes.map((x, k) => {
    if (k === 0 || k === errors.length) return x;
    while (passed + loads[cell] < k * each) passed += loads[cell++];
    return nodes[cell] + ((k * each - passed) / loads[cell]) * (nodes[cell + 1] - nodes[cell]);
  });
}

/**
 * A Levenberg–Marquardt step in the values u and the nodes x. Moving a node changes the fit by
 * −u′φ, and the damping is a spring in each cell against its relative change of length.
 */
function descended(fit: Fit, { ends }: Stretch, damping: number): Float64Array {
  const { nodes, values, misses, errors, total } = fit;
  const last = errors.length;
  const matrix = blockTridiagonal({ blocks: nodes.length, blockSize: 2 });
  const step = new Float64Array(2 * nodes.length);
  const held = new Set([1, 2 * last + 1, ...[0, 2 * last].filter((_, k) => ends[k] === "free")]);
  for (const k of held) matrix.value[bandedIndex(matrix, k, k)] = 1;
  for (let cell = 0; cell < last; cell++) {
    const h = nodes[cell + 1] - nodes[cell];
    const factors = [1, -(values[cell + 1] - values[cell]) / h];
    const spring = (damping * total) / last / (h * h);
    for (let i = 0; i < 4; i++) {
      const row = 2 * cell + i;
      if (held.has(row)) continue;
      for (let q = 0; q < weights.length; q++)
        step[row] +=
          factors[i % 2] *
          h *
          weights[q] *
          hats[2 * q + (i >> 1)] *
          misses[cell * weights.length + q];
      for (let j = 0; j < 4; j++) {
        if (held.has(2 * cell + j)) continue;
        const same = i >> 1 === j >> 1;
        matrix.value[bandedIndex(matrix, row, 2 * cell + j)] +=
          (factors[i % 2] * factors[j % 2] * h) / (same ? 3 : 6) +
          (i % 2) * (j % 2) * (same ? spring : -spring);
      }
    }
  }
  new BandedCholesky(matrix).factor().solve(step, step);
  return nodes.map((x, k) => x + step[2 * k + 1]);
}

/** Moves the inner nodes of an interval to a minimum of the error of the L2 projection. */
export function bestFit(flow: Flow, interval: Stretch): Stretch {
  const { ends } = interval;
  const length = interval.nodes[interval.nodes.length - 1] - interval.nodes[0];
  let fit = fitOn(flow, interval);
  const attempt = (nodes: Float64Array): boolean => {
    if (!nodes.every((x, k) => k === 0 || x - nodes[k - 1] > 1e-10 * length)) return false;
    const next = fitOn(flow, { nodes, ends });
    if (!(next.total < fit.total)) return false;
    fit = next;
    return true;
  };
  // A density that the mesh holds to rounding has no better mesh.
  const isExact = (): boolean => fit.total < 1e-16 * length * flow.scales.density ** 2;
  for (let round = 0; round < MAX_ROUNDS && !isExact() && attempt(evenedOut(fit));) round++;
  for (let round = 0, damping = 10; round < MAX_ROUNDS && !isExact(); round++) {
    const before = fit.total;
    if (!attempt(descended(fit, interval, damping))) damping *= 4;
    else if (fit.total > (1 - SETTLED) * before) break;
    else damping = Math.max(damping / 2, 0.1);
  }
  return { nodes: fit.nodes, ends };
}
