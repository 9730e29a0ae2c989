import { cellShapes, type CellType } from "@np/core/mesh";
import { damaged, type Fail } from "../file-error.js";
import { unsupportedCell, type Draft } from "../mesh/draft.js";

/** VTK's numbers for the cells that have any number of nodes. */
export const vtkCodes = { polyvertex: 2, polyline: 4, strip: 6, polygon: 7 } as const;

const native = new Map(
  Object.entries(cellShapes).map(([type, { vtk }]) => [vtk, type as CellType]),
);

const strips = new Map<number, "vertex" | "line2" | "tri3">([
  [vtkCodes.polyvertex, "vertex"],
  [vtkCodes.polyline, "line2"],
  [vtkCodes.strip, "tri3"],
]);

/** Cells along the axes, whose nodes are counted with x running fastest. */
const aligned = new Map<number, { name: string; type: CellType }>([
  [8, { name: "pixel", type: "quad4" }],
  [11, { name: "voxel", type: "hex8" }],
]);
const alignedOrder = [0, 1, 3, 2, 4, 5, 7, 6];

/** Lagrange cells have any order. These ones number their nodes as the fixed types do. */
const lagrange = new Map<number, CellType[]>([
  [68, ["line2", "line3"]],
  [69, ["tri3", "tri6"]],
  [70, ["quad4", "quad9"]],
  [71, ["tet4", "tet10"]],
  [72, ["hex8"]],
]);

function unsupportedName(code: number): string {
  if ([13, 26, 31, 32, 73].includes(code)) return "wedge (prism)";
  if ([14, 27, 74].includes(code)) return "pyramid";
  return code === 42 ? "polyhedron" : `higher-order or unknown (VTK type ${code})`;
}

function addCell(draft: Draft, code: number, nodes: readonly number[], fail: Fail): void {
  const strip = strips.get(code);
  const axisCell = aligned.get(code);
  if (code === 0) draft.countCell("empty");
  else if (strip) draft.addStrip(strip, nodes);
  else if (code === vtkCodes.polygon) {
    if (!nodes.length) fail(`a polygon has no nodes; ${damaged}`);
    draft.addPolygon(nodes);
  } else {
    const type =
      native.get(code) ??
      axisCell?.type ??
      lagrange.get(code)?.find((candidate) => cellShapes[candidate].nodes === nodes.length) ??
      fail(unsupportedCell(unsupportedName(code)));
    if (nodes.length !== cellShapes[type].nodes)
      fail(`a ${type} has ${nodes.length} nodes; ${damaged}`);
    draft.addPart(draft.countCell(axisCell?.name ?? type), type, nodes, axisCell && alignedOrder);
  }
}

/** Cells as VTK holds them: the nodes of all, and where each one's nodes end. */
export interface VtkCells {
  readonly connectivity: Float64Array;
  readonly ends: Float64Array;
}

/** Adds cells whose nodes are numbered within `points`, a range of the draft's points. */
export function addVtkCells(
  draft: Draft,
  { connectivity, ends }: VtkCells,
  codeOf: (cell: number) => number,
  points: { first: number; count: number },
  fail: Fail,
): void {
  let [cell, at] = [0, 0];
  const failInCell: Fail = (reason) => fail(`cell ${cell}: ${reason}`);
  for (; cell < ends.length; cell++) {
    const end = ends[cell];
    if (!(end >= at && end <= connectivity.length)) {
      failInCell(`its offset ${end} is not between ${at} and ${connectivity.length}; ${damaged}`);
    }
    const nodes: number[] = [];
    for (; at < end; at++) {
      const node = connectivity[at];
      if (!(node >= 0 && node < points.count && Number.isInteger(node))) {
        failInCell(`it uses point ${node}, but they run from 0 to ${points.count - 1}; ${damaged}`);
      }
      nodes.push((points.first + node) | 0);
    }
    addCell(draft, codeOf(cell), nodes, failInCell);
  }
  if (at < connectivity.length) {
    fail(`the cells use only ${at} of the ${connectivity.length} nodes listed; ${damaged}`);
  }
}

/** Adds the cells of a structured grid with so many points along each axis. */
export function addGridCells(draft: Draft, [nx, ny, nz]: readonly number[]): void {
  const strides = [1, nx, nx * ny].filter((_, axis) => [nx, ny, nz][axis] > 1);
  const type = (["vertex", "line2", "quad4", "hex8"] as const)[strides.length];
  const steps = strides.reduce((sofar, stride) => [...sofar, ...sofar.map((k) => k + stride)], [0]);
  for (let z = 0; z < Math.max(nz - 1, 1); z++) {
    for (let y = 0; y < Math.max(ny - 1, 1); y++) {
      for (let x = 0; x < Math.max(nx - 1, 1); x++) {
        const first = x + nx * (y + ny * z);
        draft.addCell(
          type,
          steps.map((step) => first + step),
          alignedOrder,
        );
      }
    }
  }
}
