import { cellDimension, cellShapes, meshFacets, referenceCells } from "@np/core/mesh";
import type { CellBlock, CellType, Mesh } from "@np/core/mesh";

/** Each kind of face as triangles; a digit is a node. */
const TRIANGLES: Partial<Record<CellType, string>> = {
  tri3: "012",
  tri6: "035 314 542 345",
  quad4: "012 023",
  quad8: "047 415 526 637 456 467",
  quad9: "048 418 158 528 268 638 378 708",
};

/** What can be seen of a mesh: its cells in 2D and on surfaces, and their outer faces in 3D. */
export interface Skin {
  readonly corners: number[];
  /** The face and the cell that each triangle is part of. */
  readonly faces: number[];
  readonly cells: number[];
}

/** Frames of a run share their cells, and finding outer faces takes longer than drawing them. */
const skins = new WeakMap<readonly CellBlock[], Skin>();

function findSkin(mesh: Mesh): Skin {
  const skin: Skin = { corners: [], faces: [], cells: [] };
  const dimension = cellDimension(mesh);
  const facets = dimension === 3 ? meshFacets(mesh) : undefined;
  let [cell, face] = [0, 0];
  for (const { type, nodes } of mesh.cells) {
    const size = cellShapes[type].nodes;
    const { facetType, facets: sides } = referenceCells[type];
    const pattern = [...(TRIANGLES[facets ? facetType : type] ?? "").replaceAll(" ", "")].map(
      Number,
    );
    const add = (node: (local: number) => number): void => {
      for (const local of pattern) skin.corners.push(node(local));
      for (let k = 0; k < pattern.length; k += 3) {
        skin.faces.push(face);
        skin.cells.push(cell);
      }
      face++;
    };
    for (let first = 0; first < nodes.length; first += size, cell++) {
      if (cellShapes[type].dimension < dimension) continue;
      if (!facets) add((local) => nodes[first + local]);
      else {
        sides.forEach((side, k) => {
          const facet = facets.ofCell.entries[facets.ofCell.start[cell] + k];
          if (facets.cells[2 * facet + 1] < 0) add((local) => nodes[first + side[local]]);
        });
      }
    }
  }
  return skin;
}

/** The triangles that show a mesh. */
export function skinOf(mesh: Mesh): Skin {
  const skin = skins.get(mesh.cells) ?? findSkin(mesh);
  skins.set(mesh.cells, skin);
  return skin;
}
