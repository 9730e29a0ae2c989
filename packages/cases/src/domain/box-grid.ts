import { withinOption } from "@np/core";
import { meshBox } from "@np/core/generators";
import type { Mesh } from "@np/core/mesh";
import { grid, type GridOptions } from "@np/core/points";
import type * as z from "zod";
import { choice } from "../schema/building-blocks.js";

/** The key `boundary` of a model whose box is closed wherever it is not periodic. */
export const closedBoundary: z.ZodOptional<z.ZodType<"walls", string>> = choice(["walls"])
  .optional()
  .describe("Nothing flows through the sides that are not periodic.");

/** Enough of a mesh to read the formulas and data files of a model on a grid: its box, as one cell. */
export function wholeBox(domain: GridOptions): Mesh {
  const { cells } = withinOption(["domain"], () => grid(domain));
  return meshBox({ box: domain.box, cells: cells.map(() => 1) });
}
