import { InputError } from "@np/core";
import { cellRule } from "@np/core/mesh";
import { formatNumber, requireChoice, requireCount, requirePositive } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import { requireMemory } from "@np/core/wasm";
import type { MollifiedMethod } from "../api.js";
import type { PairQuadrature } from "../assembly/api.js";
import type { CellRecords } from "../assembly/cell-records.js";
import { COUPLE_DOUBLES, writeRecord } from "../assembly/records.js";
import { treeSize } from "../assembly/shapes.js";
import type { Interior } from "../domain/interior.js";
import { quinticRule } from "../domain/rules.js";
import type { Kernel } from "../problem/kernel.js";
import { CUT_OFF, mollify, type Mollified } from "./kernel.js";

/** The keys of {@link MollifiedMethod} that are its own. */
export const MOLLIFIED_KEYS = ["width", "levels", "minLevels", "form"] as const;

/** Intervals in the table of a kernel's shape. Linear interpolation then errs by about 1e-8. */
const TABLE = 4096;

/**
 * The smoothing errs by O(ε²), so ε falls like h under linear elements and like h^1.5 under quadratic
 * ones. On coarse meshes it is held to a share of the horizon, a larger one in 3D where depth is costly.
 */
function usualWidth({ space, sizes: { mean } }: Interior, horizon: number): number {
  const most = horizon / (space.dimension === 3 ? 4 : 8);
  if (space.blocks[0].basis.degree === 1) return Math.min(mean / 2, most);
  return Math.min((mean / 4) * Math.min(1, Math.sqrt((4 * mean) / horizon)), most / 2);
}

function furnish(
  records: CellRecords,
  kernel: Mollified,
  minLevels: number,
): (owners: number) => number {
  const { workspace, stride, couples, treeSize: size, quadrature } = records;
  const { horizon, width, shape } = kernel;
  const density = TABLE / (horizon + width);
  const heights = shape && Array.from({ length: TABLE + 2 }, (_, k) => shape(k / density));
  const profile = heights?.slice(1).flatMap((next, k) => [heights[k], next - heights[k]]);
  const table = profile ? workspace.float64(profile) : 0;
  const [linear, cubic, quintic, septic, nonic] = CUT_OFF;
  return (owners) =>
    writeRecord(
      workspace,
      {
        horizon,
        width,
        density,
        steepness: 1 / width,
        one: 1,
        half: 0.5,
        linear,
        cubic,
        quintic,
        septic,
        nonic,
      },
      {
        minLevels,
        branches: 0,
        profile: table,
        points: workspace.float64(size * couples * COUPLE_DOUBLES),
        moments: workspace.float64(size * stride),
        spheres: workspace.float64(6 * (size + 1)),
        cut: workspace.int32(size + 1),
        inside: workspace.int32(size + 1),
        terms: workspace.float64(2 * Math.max(size, 2 * couples) * couples),
        loads: workspace.float64(quadrature.symmetric ? 2 * size * couples : 0),
        cover: workspace.float64(size),
        ownerMoments: workspace.float64(owners * stride),
        ownerCover: workspace.float64(owners),
      },
    );
}

/** Chooses the depth for each cell size, and says if that is too coarse or too costly. */
function readLevels(
  options: MollifiedMethod,
  { space, sizes }: Interior,
  horizon: number,
  width: number,
  warnings: Warnings,
): { levels(size: number): number; minLevels: number } {
  const { dimension } = space;
  const minLevels = requireCount(options.minLevels ?? 1, ["method", "minLevels"]);
  const given =
    options.levels === undefined
      ? undefined
      : requireCount(options.levels, ["method", "levels"], minLevels);
  // Leaves of about ε put the error of the rule near 1e-5 of the solution's range, and of 2ε near 3e-4.
  // Depth costs next to nothing in 1D, and a great deal in 3D.
  const leaf = [0.3, 1.25, 2.5][dimension - 1] * width;
  const levels = (size: number): number =>
    given ?? Math.max(minLevels, 1 + Math.ceil(Math.log2(size / leaf)));
  const deepest = levels(sizes.most);
  const perPoint = 8 * (8 + 4 * Math.max(...space.blocks.map(({ nodesPerCell }) => nodesPerCell)));
  const [path, mend] = given
    ? [["method", "levels"], "give fewer levels"]
    : options.width || sizes.most < horizon
      ? [["method", "width"], "give a larger width or use smaller cells"]
      : [
          ["horizon"],
          `the horizon is far below cells of ${formatNumber(sizes.most)}, so check its unit, or take smaller cells or the optimized method`,
        ];
  const bytes = treeSize(dimension, deepest) * 3 ** dimension * perPoint;
  requireMemory(bytes, `a rule of ${deepest} levels`, mend, path);
  const coarseness = sizes.most / 2 ** (deepest - 1) / width;
  if (coarseness > 4 * (1 + 1e-9)) {
    warnings.add(
      "coarse rule",
      `the finest sub-cells are ${formatNumber(coarseness, 2)} times the width, too coarse to ` +
        `follow the cut-off; give more levels or a larger width, or leave them out`,
    );
  }
  if (deepest > [Infinity, 7, 5][dimension - 1]) {
    warnings.add(
      "deep rule",
      `${deepest} levels make assembly very slow in ${dimension}D; ${mend}`,
    );
  }
  return { levels, minLevels };
}

/**
 * In the form `rows` a cell feels its neighbours only through the balls round its Gauss points. Those
 * lie a ninth of a cell or more from its sides, so a short horizon leaves the matrix singular.
 */
function readForm({ form }: MollifiedMethod, { sizes }: Interior, horizon: number): string {
  const horizons = sizes.most / (horizon * (1 + 1e-9));
  const path = ["method", "form"];
  if (form === "rows" && horizons > 5) {
    const reason =
      `rows loses the coupling between cells of ${formatNumber(sizes.most)}, which are over ` +
      `5 horizons long; give symmetric, or use smaller cells`;
    throw new InputError(reason, path);
  }
  return requireChoice(form ?? (horizons > 2 ? "symmetric" : "rows"), ["rows", "symmetric"], path);
}

/** Checks the options of the mollified method, and chooses those that are left out. */
export function mollifiedQuadrature(
  options: MollifiedMethod,
  sharp: Kernel,
  interior: Interior,
  warnings: Warnings,
): PairQuadrature {
  const { horizon } = sharp;
  const { sizes } = interior;
  if (sharp.maxNorm) throw new InputError("is for the optimized method; choose that", ["ball"]);
  const width = requirePositive(options.width ?? usualWidth(interior, horizon), [
    "method",
    "width",
  ]);
  if (width >= horizon) {
    const reason = `is not below the horizon; try ${formatNumber(usualWidth(interior, horizon))}`;
    throw new InputError(reason, ["method", "width"]);
  }
  const form = readForm(options, interior, horizon);
  const { levels, minLevels } = readLevels(options, interior, horizon, width, warnings);
  if (sizes.most > horizon * (1 + 1e-9)) {
    warnings.add(
      "coarse mesh",
      `cells of up to ${formatNumber(sizes.most)} are larger than the horizon, so the ball is poorly ` +
        `resolved; use cells of ${formatNumber(horizon / 2)}, or the optimized method`,
    );
  }
  const kernel = mollify(sharp, width);
  return {
    name: "mollified",
    horizon,
    // ξ is below 1e-40 beyond this, and cells exactly δ + ε apart should not count as neighbours.
    reach: horizon + width * (1 - 1e-9),
    maxNorm: false,
    symmetric: form === "symmetric",
    scale: (form === "symmetric" ? 1 : 2) * kernel.factor,
    saturation: kernel.saturation,
    isInvariant: true,
    settings: { width, levels: levels(sizes.most) },
    kernel: kernel.at,
    // Linear tetrahedra are six to a cube, so four points each lie as densely as a cube's 27.
    rule: (type) => (type === "tet4" ? cellRule(type, 2) : quinticRule(type)),
    levels,
    furnish: (records) => furnish(records, kernel, minLevels),
  };
}
