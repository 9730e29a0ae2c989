import { BoxTree, cellBasis, PointLocator } from "@np/core/mesh";
import type { CellRecords } from "../assembly/cell-records.js";
import type { Ball } from "./ball-rule.js";

/**
 * Gives each outer point of the layer weights of its own, from those points of its ball that lie
 * within `extension` of the mesh along every axis. Points with the same survivors share them.
 * Writes to `lists`, per cell, the address of a list of their addresses.
 */
export function writeOwnWeights(
  lists: Int32Array,
  { workspace, cells, quadrature }: CellRecords,
  ball: Ball,
  { extension, inside }: { extension: number; inside: Int32Array },
): void {
  const { mesh } = cells;
  const { dimension, coordinates } = mesh;
  const locator = new PointLocator(mesh);
  const tree = new BoxTree(dimension, cells.boxes);
  const [y, low, high, found]: number[][] = [[], [], [], []];
  let guess = -1;
  const survives = (x: readonly number[], point: number): boolean => {
    for (let a = 0; a < dimension; a++) {
      y[a] = x[a] + ball.offsets[point * dimension + a];
      [low[a], high[a]] = [y[a] - extension, y[a] + extension];
    }
    guess = locator.locate(y, guess);
    return guess >= 0 || (extension > 0 && tree.search(found, low, high) > 0);
  };

  const known = new Map<string, number>();
  const mask = new Uint8Array(ball.places.length);
  const [values, gradients] = [new Float64Array(8), new Float64Array(24)];
  const whole = new Set(inside);
  for (let cell = 0; cell < cells.count; cell++) {
    if (whole.has(cell)) continue;
    const { points, weights } = quadrature.rule(cells.types[cell]);
    const basis = cellBasis(cells.types[cell]);
    const nodes = cells.nodesOf(cell);
    const list = workspace.int32(weights.length);
    lists[cell] = list.byteOffset;
    for (let q = 0; q < list.length; q++) {
      basis.evaluate(values, gradients, points.subarray(q * dimension));
      const x = Array.from({ length: dimension }, (_, a) =>
        nodes.reduce((sum, node, n) => sum + values[n] * coordinates[node * dimension + a], 0),
      );
      for (let point = 0; point < mask.length; point++) mask[point] = +survives(x, point);
      const key = mask.join("");
      list[q] = known.get(key) ?? workspace.float64(ball.onGrid(ball.weights(mask))).byteOffset;
      known.set(key, list[q]);
    }
  }
}
