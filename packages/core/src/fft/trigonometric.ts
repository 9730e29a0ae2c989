import { requireChoice, requireFlag, requireKnownKeys } from "../options/checks.js";
import { threadCount } from "../wasm/index.js";
import type { ModalTransform, TransformShape } from "./api.js";
import { readShape } from "./lengths.js";
import type { PlanMemory } from "./memory.js";
import { separable, type LinePlan } from "./separable.js";
import { combine, fold, fourier, pick, turned, type Stage, type Term } from "./stages.js";

/** A real transform along one axis. */
export type AxisTransform = "hartley" | "dct1" | "dct2" | "dst1";

/** Two modes of an axis, to be replaced by their product with an invertible matrix, given by rows. */
export interface ModePair {
  readonly modes: readonly [number, number];
  readonly matrix: readonly [number, number, number, number];
}

/** Options of {@link mixedTransform}. */
export interface MixedTransformOptions {
  /**
   * For each axis, modes to mix after its transform, each in at most one pair. A stencil that
   * alternates from node to node couples the modes in twos. @defaultValue none
   */
  pairs?: readonly (readonly ModePair[])[];
  /**
   * Takes `dct1` in about half the time, with up to n times the rounding error in the last few of n
   * entries. It suits a preconditioner. @defaultValue false
   */
  rough?: boolean;
  /** Results do not depend on it. @defaultValue 1 */
  threads?: number;
}

const ownInverse = (stages: Stage[], norm: number): LinePlan => ({
  forward: stages,
  inverse: stages,
  norm,
});

const PLANNERS: Record<AxisTransform, (memory: PlanMemory, length: number) => LinePlan> = {
  hartley(memory, n) {
    const cas = (k: number): Term[] => [
      [k, 0.5, 0.5],
      [(n - k) % n, 0.5, -0.5],
    ];
    return ownInverse([...fourier(memory, n), combine(memory, n, cas)], n);
  },

  // The Fourier transform of the even extension.
  dct1(memory, n) {
    const period = 2 * (n - 1);
    const extend = pick(memory, period, (j) => [Math.min(j, period - j), 1]);
    return ownInverse([extend, ...fourier(memory, period)], period);
  },

  // That of the odd extension, which is zero at both ends.
  dst1(memory, n) {
    const period = 2 * (n + 1);
    const extend = pick(memory, period, (j) =>
      j % (n + 1) === 0 ? [0, 0] : j <= n ? [j - 1, 1] : [period - j - 1, -1],
    );
    const modes = combine(memory, n, (k) => [[k + 1, 0, 1]]);
    return ownInverse([extend, ...fourier(memory, period), modes], period);
  },

  // With the even entries first and the odd ones reversed after them, it is a shifted FFT.
  dct2(memory, n) {
    const transform = fourier(memory, n);
    const shift = (k: number): number => (Math.PI * k) / (2 * n);
    const place = (j: number): number => (j & 1 ? n - 1 - (j >> 1) : j >> 1);
    return {
      forward: [
        pick(memory, n, (m) => [2 * m < n ? 2 * m : 2 * (n - m) - 1, 1]),
        ...transform,
        combine(memory, n, (k) => [turned(k, -shift(k)), turned((n - k) % n, shift(k))]),
      ],
      inverse: [
        combine(memory, n, (k) =>
          k ? [turned(k, shift(k)), turned(n - k, -shift(n - k))] : [turned(0, 0)],
        ),
        ...transform,
        pick(memory, n, (j) => [(n - place(j)) % n, 1]),
      ],
      norm: 2 * n,
    };
  },
};

/** DCT-I from a Fourier transform of half the extension's length. */
function foldedDct1(memory: PlanMemory, length: number): LinePlan {
  const n = length - 1;
  const transform = fourier(memory, n);
  const spare = Math.max(n, ...transform.map(({ rows }) => rows));
  const unfold = combine(memory, length, (k) => {
    if (k === n) return [[spare, 1, 0]];
    const turn = Math.tan((Math.PI * k) / (2 * n)) / 2;
    return [
      [k, 0.5, -turn],
      [(n - k) % n, 0.5, turn],
    ];
  });
  return ownInverse([fold(n, spare), ...transform, unfold], 2 * n);
}

function inverted({ modes, matrix: [a, b, c, d] }: ModePair): ModePair {
  const det = a * d - b * c;
  return { modes, matrix: [d / det, -b / det, -c / det, a / det] };
}

function mixing(memory: PlanMemory, length: number, pairs: readonly ModePair[]): Stage {
  const rows = new Map<number, Term[]>();
  for (const { modes, matrix } of pairs) {
    modes.forEach((mode, row) =>
      rows.set(
        mode,
        modes.map((source, column) => [source, matrix[2 * row + column], 0]),
      ),
    );
  }
  return combine(memory, length, (k) => rows.get(k) ?? [[k, 1, 0]]);
}

/**
 * Plans a real transform with its own kind along each axis, for boxes whose sides close in different
 * ways. `hartley`, Xₖ = Σⱼ xⱼ (cos + sin)(2πjk/n), diagonalises symmetric periodic stencils.
 */
export function mixedTransform(
  shape: TransformShape,
  kinds: readonly AxisTransform[],
  options: MixedTransformOptions = {},
): ModalTransform {
  requireKnownKeys(options, ["pairs", "rough", "threads"]);
  const rough = requireFlag(options.rough ?? false, ["rough"]);
  const names = Object.keys(PLANNERS) as AxisTransform[];
  const { lengths } = readShape(shape, kinds.includes("dct1") ? 2 : 1);
  const planLine = (memory: PlanMemory, axis: number): LinePlan => {
    const length = lengths[axis];
    const kind = requireChoice(kinds[axis], names, ["kinds", axis]);
    const plan = (rough && kind === "dct1" ? foldedDct1 : PLANNERS[kind])(memory, length);
    const pairs = options.pairs?.[axis];
    if (!pairs?.length) return plan;
    return {
      forward: [...plan.forward, mixing(memory, length, pairs)],
      inverse: [mixing(memory, length, pairs.map(inverted)), ...plan.inverse],
      norm: plan.norm,
    };
  };
  return separable(lengths, planLine, threadCount(options.threads ?? 1));
}

function alongEveryAxis(shape: TransformShape, kind: AxisTransform): ModalTransform {
  return mixedTransform(
    shape,
    readShape(shape).lengths.map(() => kind),
  );
}

/**
 * Plans DCT-I, Xₖ = x₀ + (−1)ᵏxₙ₋₁ + 2 Σⱼ xⱼ cos(πjk/(n − 1)) over 0 < j < n − 1, along every axis.
 * It diagonalises no-flux differences on nodes that include both ends.
 */
export function dct1(shape: TransformShape): ModalTransform {
  return alongEveryAxis(shape, "dct1");
}

/**
 * Plans DCT-II, Xₖ = 2 Σⱼ xⱼ cos(π(j + ½)k/n), along every axis; its inverse is a scaled DCT-III.
 * It diagonalises no-flux differences on cell centres.
 */
export function dct2(shape: TransformShape): ModalTransform {
  return alongEveryAxis(shape, "dct2");
}

/**
 * Plans DST-I, Xₖ = 2 Σⱼ xⱼ sin(π(j + 1)(k + 1)/(n + 1)), along every axis. It diagonalises
 * differences on the n nodes between two fixed ends.
 */
export function dst1(shape: TransformShape): ModalTransform {
  return alongEveryAxis(shape, "dst1");
}
