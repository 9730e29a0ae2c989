import { withinOption } from "@np/core";
import type { Box, Mesh } from "@np/core/mesh";
import { grid, type GridOptions } from "@np/core/points";
import type * as z from "zod";
import { box } from "../schema/domain.js";
import type { Values } from "../schema/values.js";

/** The keys of the `domain` of a bar. */
export function barDomain(values: Values): {
  box: z.ZodType<Box>;
  cells: z.ZodOptional<z.ZodType<number[]>>;
  spacing: z.ZodOptional<z.ZodType<number>>;
} {
  return {
    box: box(values).describe("The ends of the bar, as in [[0], [1]]."),
    cells: values.point.optional().describe("The number of cells, as a list of one."),
    spacing: values.number.optional().describe("The length of a cell."),
  };
}

/**
 * Enough of a mesh to read a bar's formulas and regions on: its left end as point 0 and its right
 * end as point 1, each standing for all that lies beyond it.
 */
export function barEnds(domain: GridOptions): Mesh {
  withinOption(["domain"], () => grid(domain));
  const members = { xMin: [0], xMax: [1], layer: [0, 1] };
  return {
    dimension: 1,
    coordinates: Float64Array.from(domain.box, ([x]) => x),
    cells: [],
    groups: Object.entries(members).map(([name, points]) => ({
      name,
      points: Int32Array.from(points),
      cells: new Int32Array(0),
    })),
  };
}
