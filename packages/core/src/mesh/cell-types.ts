import type { CellType } from "./api.js";

/** What all cells of a type have in common. */
export interface CellShape {
  /** 0 for a vertex up to 3 for a solid. */
  readonly dimension: number;
  readonly nodes: number;
  /** The first `corners` nodes are the corners. */
  readonly corners: number;
  /** The type's number in VTK files. */
  readonly vtk: number;
}

/** The shape of each cell type. */
export const cellShapes: Readonly<Record<CellType, CellShape>> = {
  vertex: { dimension: 0, nodes: 1, corners: 1, vtk: 1 },
  line2: { dimension: 1, nodes: 2, corners: 2, vtk: 3 },
  line3: { dimension: 1, nodes: 3, corners: 2, vtk: 21 },
  tri3: { dimension: 2, nodes: 3, corners: 3, vtk: 5 },
  tri6: { dimension: 2, nodes: 6, corners: 3, vtk: 22 },
  quad4: { dimension: 2, nodes: 4, corners: 4, vtk: 9 },
  quad8: { dimension: 2, nodes: 8, corners: 4, vtk: 23 },
  quad9: { dimension: 2, nodes: 9, corners: 4, vtk: 28 },
  tet4: { dimension: 3, nodes: 4, corners: 4, vtk: 10 },
  tet10: { dimension: 3, nodes: 10, corners: 4, vtk: 24 },
  hex8: { dimension: 3, nodes: 8, corners: 8, vtk: 12 },
  hex20: { dimension: 3, nodes: 20, corners: 8, vtk: 25 },
  hex27: { dimension: 3, nodes: 27, corners: 8, vtk: 29 },
};
