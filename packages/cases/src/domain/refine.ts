import { InputError } from "@np/core";
import { cellCount, cellDimension, refineMesh, type Mesh } from "@np/core/mesh";
import { requireCount } from "@np/core/options";

/** As many as the generators make. */
const MAX_CELLS = 2e7;

/** A mesh with its edges halved as often as a domain's `refine` says. */
export function refined(mesh: Mesh, times: number = 0): Mesh {
  const cells = cellCount(mesh) * 2 ** (cellDimension(mesh) * requireCount(times, ["refine"], 0));
  if (cells <= MAX_CELLS) return times ? refineMesh(mesh, times) : mesh;
  throw new InputError(`would make over ${MAX_CELLS} cells; refine fewer times`, ["refine"]);
}
