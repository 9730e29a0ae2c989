import { InputError } from "@np/core";
import { cellRule } from "@np/core/mesh";
import { formatNumber, requireCount, requireFinite } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import type { OptimizedMethod } from "../api.js";
import type { PairQuadrature } from "../assembly/api.js";
import { writeRecord } from "../assembly/records.js";
import { uniformSpacing } from "../domain/grid.js";
import type { Interior } from "../domain/interior.js";
import type { Kernel } from "../problem/kernel.js";
import { Ball, USUAL_POINTS } from "./ball-rule.js";
import { writeOwnWeights } from "./extension.js";
import { writeFrames } from "./frames.js";
import { splitMatrix } from "./split.js";

/** The keys of {@link OptimizedMethod} that are its own. */
export const OPTIMIZED_KEYS = ["pointsPerRadius", "weights", "outerPoints", "extension"] as const;

const USUAL_OUTER_POINTS = [40, 4, 3];
const MOST_OUTER_POINTS = [1000, 32, 12];
/** Keeps a ratio that is whole but for rounding from counting as the next. */
const NEARLY = 1 - 1e-9;

/** The ball's points must keep up with the smallest cells, or modes between them cost no energy. */
function readBall(
  options: OptimizedMethod,
  kernel: Kernel,
  { sizes }: Interior,
  warnings: Warnings,
): Ball {
  const { horizon, dimension } = kernel;
  const cellsPerRadius = horizon / sizes.least;
  const enough = Math.ceil(NEARLY * cellsPerRadius);
  const usual = Math.max(
    USUAL_POINTS[dimension - 1],
    enough,
    Math.ceil((NEARLY * 2 * horizon) / sizes.mean),
  );
  const { pointsPerRadius = usual, weights } = options;
  const ball = new Ball(kernel, { pointsPerRadius, weights }, ["method"]);
  const found = `the horizon spans ${formatNumber(cellsPerRadius, 3)} of the smallest cells`;
  if (cellsPerRadius >= NEARLY * 4 * pointsPerRadius) {
    const reason = `is too few: ${found}, and the points would miss whole cells; give at least ${enough}`;
    throw new InputError(reason, ["method", "pointsPerRadius"]);
  }
  if (pointsPerRadius < enough) {
    warnings.add(
      "few points",
      `${found}, so stability is not assured; raise pointsPerRadius to ${enough}`,
    );
  }
  if (weights === "least-norm" && NEARLY * horizon > 3 * sizes.mean) {
    warnings.add(
      "least-norm",
      "least-norm weights do not converge to the stated kernel when the mesh is refined under a " +
        "fixed horizon; use centred weights, or shrink the horizon with the cells",
    );
  }
  return ball;
}

function readExtension(given: number | undefined, horizon: number, warnings: Warnings): number {
  const path = ["method", "extension"];
  const extension = requireFinite(given ?? horizon, path);
  if (extension < 0 || NEARLY * extension > horizon) {
    throw new InputError(
      `is ${extension}; give from 0 to the horizon, ${formatNumber(horizon)}`,
      path,
    );
  }
  if (extension >= NEARLY * horizon) return horizon;
  const message =
    "an extension below the horizon lowers the order, to 1 when it is 0; leave it out";
  warnings.add("extension", message);
  return extension;
}

function readOuterPoints(
  given: number | undefined,
  { space, grid }: Interior,
  warnings: Warnings,
): number {
  const path = ["method", "outerPoints"];
  const [usual, most] = [USUAL_OUTER_POINTS, MOST_OUTER_POINTS].map(
    (by) => by[space.dimension - 1],
  );
  const count = requireCount(given ?? usual, path);
  if (count > most) throw new InputError(`is ${count}; give ${most} at most`, path);
  if (count < usual && !(grid && uniformSpacing(grid))) {
    const found = `${count} outer points along a cell leave a large error on a mesh that is not uniform`;
    warnings.add("outer points", `${found}; give at least ${usual}`);
  }
  return count;
}

/** Checks the options of the optimized method, and chooses those that are left out. */
export function optimizedQuadrature(
  options: OptimizedMethod,
  kernel: Kernel,
  interior: Interior,
  warnings: Warnings,
): PairQuadrature {
  const { horizon, maxNorm } = kernel;
  const { space, grid, inside } = interior;
  if (space.blocks[0].basis.degree > 1) {
    const found = `optimized takes first-order cells, and these are ${space.mesh.cells[0].type}`;
    throw new InputError(`${found}; change the element, or choose mollified`, ["method"]);
  }
  const ball = readBall(options, kernel, interior, warnings);
  const extension = readExtension(options.extension, horizon, warnings);
  const isSplit = options.outerPoints === "split";
  const isBoxes = grid?.pieces.length === 1;
  if (isSplit && (!isBoxes || extension < horizon)) {
    const reason =
      "split needs a grid of line2, quad4 or hex8 cells and the full extension; give a number";
    throw new InputError(reason, ["method", "outerPoints"]);
  }
  const count =
    options.outerPoints === "split" ? 2 : readOuterPoints(options.outerPoints, interior, warnings);
  const weights = ball.weights();
  if (weights.some((weight) => weight <= 0)) {
    const found = "some weights in the ball are not positive, so the matrix may be indefinite";
    warnings.add("weights", `${found}; raise pointsPerRadius`);
  }
  const onGrid = ball.onGrid(weights);
  const { step, side, size } = ball;
  return {
    name: "optimized",
    horizon,
    reach: Math.min(horizon, (1 + 1e-6) * ball.distances.reduce((a, b) => Math.max(a, b))),
    maxNorm,
    symmetric: true,
    scale: 1,
    saturation: 2 * onGrid.reduce((a, b) => a + b),
    isInvariant: !isSplit && extension === horizon,
    settings: { pointsPerRadius: side / 2 },
    kernel: (r) => (r > horizon ? 0 : kernel.factor * kernel.shape(r)),
    rule: (type) => cellRule(type, 2 * count - 1),
    levels: () => 1,
    assemble: isSplit ? (whole) => splitMatrix(whole, ball, onGrid) : undefined,
    furnish(records) {
      const { workspace, cells, couples } = records;
      const tables = {
        weights: workspace.float64(onGrid),
        ownWeights: workspace.int32(cells.count),
        frames: writeFrames(workspace, cells),
      };
      if (extension < horizon)
        writeOwnWeights(tables.ownWeights, records, ball, { extension, inside });
      return () => {
        const room = { claimed: workspace.uint8(2 * couples * size), found: workspace.float64(12) };
        return writeRecord(workspace, { step }, { side, size, ...tables, ...room });
      };
    },
  };
}
