// What the paper's plots share: the unit interval or square, with a layer of m cells and δ = m h.
import { InputError } from "@np/core";
import { errorNorms, functionSpace, type Space } from "@np/core/elements";
import { meshBox } from "@np/core/generators";
import type { Mesh, Point } from "@np/core/mesh";
import {
  prepareNonlocalDiffusion,
  type NonlocalData,
  type NonlocalProblem,
} from "@np/nonlocal-fem";
import type { OptimizedMethod } from "@np/nonlocal-fem";
import { memo, pick, type Measure } from "@np/verify";

export interface Setting {
  dim: number;
  kernel: "constant" | "rational";
  cells: number;
  m: number;
  solution: "sine" | "linear";
  /** The most that a node moves, in cells. */
  perturbation?: number;
  ball?: "square";
  method?: Partial<OptimizedMethod>;
}

const WAVE = 2 * Math.PI;

/** Solutions of the local problem, which the nonlocal ones approach. */
export const SOLUTIONS = {
  sine: {
    exact: (x: Point) => x.reduce((product, value) => product * Math.sin(WAVE * value), 1),
    gradient: (x: Point) =>
      x.map((_, a) =>
        x.reduce((p, value, b) => p * (a === b ? Math.cos : Math.sin)(WAVE * value), WAVE),
      ),
    curvature: WAVE ** 2,
  },
  linear: {
    exact: (x: Point) => x.reduce((sum, value) => sum + value),
    gradient: (x: Point) => x.map(() => 1),
    curvature: 0,
  },
};

/** The grid with its layer. Lines move by a fixed stand-in for chance, but not the edges of either. */
export function unitBox({
  dim,
  cells,
  m,
  perturbation = 0,
}: Pick<Setting, "dim" | "cells" | "m" | "perturbation">): Mesh {
  if (perturbation >= 0.5) {
    throw new InputError("lets nodes pass each other; give less than half a cell", [
      "perturbation",
    ]);
  }
  const lines = cells + 2 * m;
  const mesh = meshBox({ box: [Array(dim).fill(0), Array(dim).fill(lines)], spacing: 1 });
  const coordinates = mesh.coordinates.map((rough, at) => {
    const k = Math.round(rough);
    const chance = (((k + 1 + 1000 * (at % dim)) ** 2 * (Math.sqrt(5) - 1)) / 2) % 1;
    const shift = [0, m, cells + m, lines].includes(k) ? 0 : perturbation * (2 * chance - 1);
    return (k - m + shift) / cells;
  });
  const { nodes } = mesh.cells[0];
  const isInside = (node: number): boolean =>
    coordinates.subarray(dim * node, dim * (node + 1)).every((x) => x >= 0 && x <= 1);
  const all = new Int32Array(lines ** dim).map((_, cell) => cell);
  const groups = ["layer", "domain"].map((name, inside) => ({
    name,
    points: new Int32Array(),
    cells: all.filter(
      (cell) => +nodes.subarray(cell << dim, (cell + 1) << dim).every(isInside) === inside,
    ),
  }));
  return { ...mesh, coordinates, groups };
}

/** The paper's rule, unless the setting says otherwise. */
export function prepare(setting: Setting): NonlocalProblem {
  const { dim, kernel, cells, m, ball } = setting;
  const paper = { weights: "least-norm", pointsPerRadius: dim === 1 ? 5 : 4 } as const;
  const method = { name: "optimized", ...paper, tolerance: 1e-14, ...setting.method } as const;
  return prepareNonlocalDiffusion({
    domain: unitBox(setting),
    horizon: m / cells,
    kernel,
    ball,
    method,
  });
}

/** The data for which the solution is u, if the operator multiplies it by `factor`. */
export function dataFor(u: (x: Point) => number, factor: number): NonlocalData {
  return { source: (x) => factor * u(x), boundary: [{ region: "layer", value: u }] };
}

export const solve = memo((setting: Setting): { space: Space; values: Float64Array } => {
  const { exact, curvature } = SOLUTIONS[setting.solution];
  const { mesh, values } = prepare(setting).solve(dataFor(exact, setting.dim * curvature));
  return { space: functionSpace(mesh), values };
});

/** Eight Gauss points an axis, over the domain. */
export const NORM = { group: "domain", degree: 15 };

const norms = memo((setting: Setting) => {
  const { space, values } = solve(setting);
  const { exact, gradient } = SOLUTIONS[setting.solution];
  const { l2, h1 = NaN } = errorNorms(space, values, { exact, gradient, ...NORM });
  return { l2, h1: Math.hypot(l2, h1) };
});

export interface Params extends Pick<Setting, "kernel" | "m"> {
  dim?: number;
  /** Two sizes for an order. */
  cells: number | number[];
  extension?: number | "delta";
}

/** The setting of a row at one of its sizes. */
export function settingOf(shared: Partial<Setting>, params: Params, cells: number): Setting {
  const { dim = shared.dim ?? 1, kernel, m, extension } = params;
  const method = { ...shared.method, extension: extension === "delta" ? undefined : extension };
  return { solution: "sine", ...shared, dim, kernel, m, cells, method };
}

/** The value at one size, or the order between two. */
export function valueOrOrder(cells: Params["cells"], value: (cells: number) => number): number {
  return Array.isArray(cells) ? Math.log2(value(cells[0]) / value(cells[1])) : value(cells);
}

/** Rows of errors and orders in L2 and H1. */
export function errorRows(shared: Partial<Setting>): Measure<Params> {
  return ({ params, quantity }) =>
    valueOrOrder(params.cells, (cells) =>
      pick(norms(settingOf(shared, params, cells)), quantity.slice(0, 2)),
    );
}
