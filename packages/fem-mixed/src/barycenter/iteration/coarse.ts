// Coarser discretisations, and the way from their solutions to a start on the finer ones.
import type { Dense } from "@np/core/dense";
import type { Data } from "../problem/api.js";
import { featureWidth } from "../space/feature-width.js";
import { gridDomain, gridIndex } from "../space/domain.js";
import { cubeIndices, tensorMap, type TensorMap } from "../space/cube.js";
import { interpolation, lagrange } from "../space/line.js";
import { matrixOf } from "../space/tables.js";
import { pieceIntegrals, space, type Space } from "../space/space.js";
import type { Level } from "./level.js";

/** A level is coarsened only if it has this many Gauss points in space, and features of this many. */
const LEAST_POINTS = 512;
const LEAST_FEATURE_POINTS = 9;

/** Calls `visit` for each fine cell with its coarse cell, and the map that `make` gives for its place in that. */
function forChildren(
  fine: Space,
  coarse: Space,
  make: (toCoarse: ((xi: number) => number)[]) => TensorMap,
  visit: (cell: number, parent: number, map: TensorMap) => void,
): void {
  const { cells, cellDimension, grid } = fine.domain;
  const parts = cells > coarse.domain.cells ? 2 : 1;
  const maps = cubeIndices(parts, cellDimension).map((index) =>
    make(index.map((i) => (xi) => (xi + i) / parts)),
  );
  for (let cell = 0; cell < cells; cell++) {
    if (!grid || parts === 1) visit(cell, cell, maps[0]);
    else {
      const index = gridIndex(grid, cell);
      const parent = index.reduceRight((n, i, a) => (n * grid.cells[a]) / 2 + (i >> 1), 0);
      visit(cell, parent, maps[index.reduceRight((n, i) => 2 * n + (i % 2), 0)]);
    }
  }
}

/** The L2 projection of a density, cut off at 0 and scaled back to its mass on each piece. */
function restrict(values: Float64Array, fine: Space, coarse: Space): Float64Array {
  const result = new Float64Array(coarse.weights.length);
  const { points } = fine.line;
  const tested = (toCoarse: (xi: number) => number): Dense =>
    matrixOf(
      coarse.degree,
      fine.degree,
      (i, q) => lagrange(coarse.line.points, i, toCoarse(points[q]))[0],
    );
  forChildren(
    fine,
    coarse,
    (axes) => tensorMap(axes.map(tested)),
    (cell, parent, map) => {
      for (let q = 0, at = cell * fine.pointsPerCell; q < fine.pointsPerCell; q++, at++)
        map.input[q] = fine.weights[at] * values[at];
      map.apply().forEach((mass, q) => (result[parent * coarse.pointsPerCell + q] += mass));
    },
  );
  const cut = result.map((mass, point) => Math.max(0, mass) / coarse.weights[point]);
  const [wanted, found] = [pieceIntegrals(fine, values), pieceIntegrals(coarse, cut)];
  return cut.map((value, point) => {
    const piece = coarse.domain.pieces?.[Math.floor(point / coarse.pointsPerCell)] ?? 0;
    return value && (value * wanted[piece]) / found[piece];
  });
}

/** Halves the cells of a box, or else the degree, unless the problem is small or would not be resolved. */
export function coarsen({ space: fine, timeCells, inputs, targets }: Data): Data | undefined {
  const { domain, degree, weights } = fine;
  const { grid } = domain;
  const halves = grid?.cells.every((count) => count % 2 === 0);
  if (weights.length < LEAST_POINTS || (!halves && degree < 3)) return undefined;
  if (
    [...inputs, ...(targets ?? [])].some(
      (values) => featureWidth(fine, values) < LEAST_FEATURE_POINTS,
    )
  )
    return undefined;
  const coarse =
    grid && halves
      ? space(
          gridDomain({
            ...grid,
            cells: grid.cells.map((n) => n / 2),
            spacing: grid.spacing.map((h) => 2 * h),
          }),
          degree,
        )
      : space(domain, Math.ceil(degree / 2));
  const restricted = (list: readonly Float64Array[]): Float64Array[] =>
    list.map((values) => restrict(values, fine, coarse));
  return {
    space: coarse,
    timeCells: halves ? Math.ceil(timeCells / 2) : timeCells,
    inputs: restricted(inputs),
    targets: targets && restricted(targets),
  };
}

/** Evaluates piecewise polynomials in time, each with `degree` knots of its own, at `count` finer times. */
function timeInterpolation(
  fine: Level,
  coarse: Level,
  kind: "nodes" | "points",
  count: number,
): Dense {
  const [from, to] = [coarse.data, fine.data];
  const knots = from.space.line[kind];
  const { degree } = to.space;
  return matrixOf(
    count,
    kind === "nodes" ? coarse.layout.timeNodes : coarse.layout.timePoints,
    (n, j) => {
      const time =
        ((Math.floor(n / degree) + to.space.line[kind][n % degree]) * from.timeCells) /
        to.timeCells;
      const cell = Math.min(Math.floor(time), from.timeCells - 1);
      const local = j - cell * from.space.degree;
      return local >= 0 && local < knots.length
        ? lagrange(knots, local, Math.min(1, time - cell))[0]
        : 0;
    },
  );
}

/** Starts a level from the potential, the densities and the barycenter of a coarser one. */
export function prolong(fine: Level, coarse: Level): void {
  const [to, from] = [fine.data.space, coarse.data.space];
  const { species, timeNodes, timeSpan, nodeRow, stateRow } = fine.layout;
  const { potential, state, ends } = fine.unknowns;
  const same = matrixOf(species, species, (i, j) => +(i === j));
  const maker = (kind: "nodes" | "points", lanes: Dense[]) => (axes: ((xi: number) => number)[]) =>
    tensorMap([
      ...lanes,
      ...axes.map((toCoarse) => interpolation(from.line[kind], to.line[kind].map(toCoarse))),
    ]);

  const [fineNodes, coarseNodes] = [to, from].map(
    ({ cellNodes, domain }) => cellNodes.length / domain.cells,
  );
  const [fineLanes, coarseLanes] = [fine, coarse].map(({ layout }) => species * layout.timeNodes);
  forChildren(
    to,
    from,
    maker("nodes", [timeInterpolation(fine, coarse, "nodes", timeNodes), same]),
    (cell, parent, map) => {
      for (let j = 0; j < coarseNodes; j++) {
        const at = from.cellNodes[parent * coarseNodes + j] * coarse.layout.nodeRow;
        map.input.set(coarse.unknowns.potential.subarray(at, at + coarseLanes), j * coarseLanes);
      }
      const values = map.apply();
      for (let j = 0; j < fineNodes; j++)
        potential.set(
          values.subarray(j * fineLanes, (j + 1) * fineLanes),
          to.cellNodes[cell * fineNodes + j] * nodeRow,
        );
    },
  );

  forChildren(
    to,
    from,
    maker("points", [timeInterpolation(fine, coarse, "points", timeSpan), same]),
    (cell, parent, map) => {
      for (let q = 0, at = 0; q < from.pointsPerCell; q++)
        for (let i = 0; i < species; i++)
          for (let t = 0; t < coarse.layout.timePoints; t++)
            map.input[at++] = coarse.density(parent * from.pointsPerCell + q, i, t);
      const values = map.apply();
      for (let q = 0, at = 0; q < to.pointsPerCell; q++) {
        const first = (cell * to.pointsPerCell + q) * stateRow;
        for (let lane = 0; lane < species * timeSpan; lane++)
          state[first + lane] = fine.bounded(values[at++]);
      }
    },
  );

  fine.begin(true);
  if (fine.data.targets) return;
  const barycenter = coarse.barycenter();
  forChildren(to, from, maker("points", []), (cell, parent, map) => {
    map.input.set(
      barycenter.subarray(parent * from.pointsPerCell, (parent + 1) * from.pointsPerCell),
    );
    map
      .apply()
      .forEach(
        (value, q) =>
          (ends[(cell * to.pointsPerCell + q) * (species + 3) + species] = fine.bounded(value)),
      );
  });
}
