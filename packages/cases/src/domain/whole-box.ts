import { InputError } from "@np/core";
import { meshBox } from "@np/core/generators";
import { withinOption } from "@np/core/options";
import { grid, type GridOptions } from "@np/core/points";
import type { Outline } from "../data/data-file.js";

/** Enough of a mesh to read the formulas and data files of a model on a grid: its box, as one cell. */
export function wholeBox(domain: GridOptions): Outline {
  const { cells } = withinOption(["domain"], () => grid(domain));
  const nodes = cells.map((count) => count + 1);
  return { ...meshBox({ box: domain.box, cells: cells.map(() => 1) }), nodes };
}

/** The same for a bar, whose left end is point 0 and right end point 1, each with all that lies beyond it. */
export function wholeBar(domain: GridOptions): Outline {
  const outline = wholeBox(domain);
  if (outline.dimension > 1)
    throw new InputError("a bar is 1D; give its ends, as in [[0], [1]]", ["domain", "box"]);
  const layer = { name: "layer", points: Int32Array.of(0, 1), cells: new Int32Array(0) };
  return { ...outline, groups: [...outline.groups, layer] };
}
