import type { CellBlock, CellType, Point } from "./api.js";
import { cellBasis, sampleBasis } from "./basis.js";
import { cellShapes } from "./cell-types.js";
import type { Positions } from "./coordinates.js";
import { referenceCells } from "./reference-cells.js";

/**
 * The corners of the children of a triangle and a tetrahedron, as nodes of the second-order cell.
 * Each child keeps the orientation, and repeated halving yields only a few shapes.
 */
const SIMPLEX_CHILDREN: Partial<Record<CellType, [CellType, string]>> = {
  tri3: ["tri6", "035 314 542 453"],
  tet4: ["tet10", "0467 4158 6529 7893 4678 5648 6789 8569"],
};

/** The reference positions of the nodes of the 2ᵈ halves of a cell, which have its type. */
export function cellHalves(type: CellType): Point[][] {
  const { cornerType, positions } = referenceCells[type];
  const corners = referenceCells[cornerType].positions;
  const [finer, table] = SIMPLEX_CHILDREN[cornerType] ?? [];
  const halves =
    finer && table
      ? table
          .split(" ")
          .map((child) => Array.from(child, (n) => referenceCells[finer].positions[+n]))
      : corners.map((kept) => corners.map((x) => x.map((v, a) => (v + kept[a]) / 2)));
  const blends = positions.map((xi) => sampleBasis(cellBasis(cornerType), xi).values);
  return halves.map((half) =>
    blends.map((blend) => half[0].map((_, a) => half.reduce((s, x, n) => s + blend[n] * x[a], 0))),
  );
}

/** The three turns of a tetrahedron about its last corner, as orders of its ten nodes. */
const TURNS = [
  [0, 1, 2, 3, 4, 5, 6, 7, 8, 9],
  [1, 2, 0, 3, 5, 6, 4, 8, 9, 7],
  [2, 0, 1, 3, 6, 4, 5, 9, 7, 8],
];

/**
 * Renumbers each tetrahedron so that the edge which its four inner halves share, from the middle of
 * 0-2 to that of 1-3, is the shortest of the three that could be. That keeps the halves well shaped.
 */
export function turnTetrahedra({ coordinates }: Positions, block: CellBlock): CellBlock {
  const { type, nodes } = block;
  if (referenceCells[type].cornerType !== "tet4") return block;
  const size = cellShapes[type].nodes;
  const turned = new Int32Array(nodes.length);
  for (let at = 0; at < nodes.length; at += size) {
    let least = Infinity;
    for (const turn of TURNS) {
      let squared = 0;
      for (let a = 0; a < 3; a++) {
        let gap = 0;
        for (let n = 0; n < 4; n++)
          gap += (n % 2 ? 1 : -1) * coordinates[3 * nodes[at + turn[n]] + a];
        squared += gap * gap;
      }
      if (squared >= least) continue;
      least = squared;
      for (let n = 0; n < size; n++) turned[at + n] = nodes[at + turn[n]];
    }
  }
  return { type, nodes: turned };
}
