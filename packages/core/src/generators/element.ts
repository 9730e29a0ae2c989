import { requireChoice } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { groupOfSides, type Side } from "../mesh/adjacency.js";
import type { CellBlock, CellType, Group, Mesh } from "../mesh/api.js";
import { cellShapes } from "../mesh/cell-types.js";
import { numberedBlocks } from "../mesh/cells.js";
import { referenceCells } from "../mesh/reference-cells.js";
import { secondOrderMesh } from "../mesh/subdivide.js";

/** Checks the `element` option against the dimension of its default. */
export function requireElement(element: CellType | undefined, fallback: CellType): CellType {
  const types = Object.keys(cellShapes) as CellType[];
  const fits = types.filter(
    (type) => cellShapes[type].dimension === cellShapes[fallback].dimension,
  );
  if (element && types.includes(element) && !fits.includes(element)) {
    const reason = `${element} has the wrong dimension; use one of ${fits.join(", ")}`;
    throw new InputError(reason, ["element"]);
  }
  return requireChoice(element ?? fallback, fits, ["element"]);
}

/** Refuses a mesh that would exhaust the memory, before any of it is made. */
export function requireRoom(cells: number, option: string): void {
  if (cells <= 2e7) return;
  const reason = `asks for about ${cells.toPrecision(2)} cells, and 2e7 is the limit; make them larger`;
  throw new InputError(reason, [option]);
}

/**
 * Cuts quadrilaterals or hexahedra into simplices if `element` is one. Every face is cut from its
 * lowest-numbered corner, and every hexahedron is a cone over its own, so neighbours agree.
 */
export function cutFor(element: CellType, block: CellBlock): CellBlock {
  const { simplex, cornerType } = referenceCells[element];
  if (!simplex || block.type === cornerType) return block;
  const { type, nodes } = block;
  const size = cellShapes[type].nodes;
  const faces = type === "hex8" ? referenceCells.hex8.facets : [[0, 1, 2, 3]];
  const cut = new Int32Array((nodes.length / size) * (type === "hex8" ? 24 : 6));
  for (let at = 0, filled = 0; at < nodes.length; at += size) {
    let apex = 0;
    for (let n = 1; n < size; n++) if (nodes[at + n] < nodes[at + apex]) apex = n;
    for (const face of faces) {
      if (type === "hex8" && face.includes(apex)) continue;
      let low = 0;
      for (let n = 1; n < 4; n++) if (nodes[at + face[n]] < nodes[at + face[low]]) low = n;
      for (let half = 1; half <= 2; half++) {
        if (type === "hex8") cut[filled++] = nodes[at + apex];
        cut[filled++] = nodes[at + face[low]];
        cut[filled++] = nodes[at + face[(low + half) % 4]];
        cut[filled++] = nodes[at + face[(low + half + 1) % 4]];
      }
    }
  }
  return { type: cornerType, nodes: cut };
}

/**
 * One group of facets per name. `marks` has bit k set for the points on the surface `names[k]`;
 * a facet belongs there if all its corners do.
 */
export function markedGroups(block: CellBlock, marks: Uint8Array, names: string[]): Group[] {
  const [{ type, nodes, end }] = numberedBlocks({ cells: [block] });
  const { facets } = referenceCells[type];
  const size = cellShapes[type].nodes;
  const sides: Side[][] = names.map(() => []);
  for (let cell = 0; cell < end; cell++) {
    for (let side = 0; side < facets.length; side++) {
      let common = 255;
      for (const corner of facets[side]) common &= marks[nodes[cell * size + corner]];
      if (common) sides[31 - Math.clz32(common)].push({ cell, side });
    }
  }
  return names.map((name, k) => groupOfSides({ cells: [block] }, name, sides[k]));
}

/** Raises a first-order mesh to the order of `element`. */
export function raiseFor(element: CellType, mesh: Mesh): Mesh {
  if (element === referenceCells[element].cornerType) return mesh;
  return secondOrderMesh(mesh, { serendipity: element === "quad8" || element === "hex20" });
}
