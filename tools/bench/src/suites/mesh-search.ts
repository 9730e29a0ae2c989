// Inside tests and point location against VTK's own filters, one thread each, on the same mesh and
// the same scattered points. Both sides build their search structures inside the timed part.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { meshBall, meshSphere } from "@np/core/generators";
import { cellCount, readPoint, type Mesh } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import { shapeFromMesh } from "@np/core/points";
import { best, runPeer, seconds, type Benchmark, type Figure } from "../measure.js";

const VTK = `
import sys, time, numpy, vtk
from vtk.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray, vtk_to_numpy
vtk.vtkSMPTools.Initialize(1)
folder, kind = sys.argv[1:]
def with_points(data, name):
    data.SetPoints(vtk.vtkPoints())
    data.GetPoints().SetData(numpy_to_vtk(numpy.fromfile(f"{folder}/{name}").reshape(-1, 3), deep=1))
    return data
nodes = numpy.fromfile(f"{folder}/nodes", numpy.int32).astype(numpy.int64)
cells = vtk.vtkCellArray()
cells.SetData(3 if kind == "tri3" else 4, numpy_to_vtkIdTypeArray(nodes, deep=1))
if kind == "tri3":
    mesh = with_points(vtk.vtkPolyData(), "coordinates")
    mesh.SetPolys(cells)
    search, flags = vtk.vtkSelectEnclosedPoints(), "SelectedPoints"
    search.SetTolerance(1e-9)
    search.SetSurfaceData(mesh)
else:
    mesh = with_points(vtk.vtkUnstructuredGrid(), "coordinates")
    mesh.SetCells(vtk.VTK_TETRA, cells)
    search, flags = vtk.vtkProbeFilter(), "vtkValidPointMask"
    search.SetCellLocatorPrototype(vtk.vtkStaticCellLocator())
    search.SetSourceData(mesh)
search.SetInputData(with_points(vtk.vtkPolyData(), "queries"))
start = time.perf_counter()
search.Update()
took = time.perf_counter() - start
print(took, numpy.count_nonzero(vtk_to_numpy(search.GetOutput().GetPointData().GetArray(flags))))
`;

function peer(mesh: Mesh, queries: Float64Array): number[] {
  const folder = mkdtempSync(join(tmpdir(), "npde-bench-"));
  try {
    const [{ type, nodes }] = mesh.cells;
    const files = { nodes, queries, coordinates: mesh.coordinates };
    for (const [name, data] of Object.entries(files)) writeFileSync(join(folder, name), data);
    const printed = runPeer("/usr/bin/python3", ["-c", VTK, folder, type], "python3-vtk9");
    return printed.split(" ").map(Number);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compare(name: string, mesh: Mesh, count: number): Figure {
  const coordinates = new Float64Array(3 * count).map(() => 2 * Math.random() - 1);
  const queries = { dimension: 3, coordinates } as const;
  let inside = 0;
  const fill = (): void => {
    const shape = shapeFromMesh(mesh);
    const x: number[] = [];
    inside = 0;
    for (let k = 0; k < count; k++) inside += +shape.contains(readPoint(x, queries, k));
  };
  const ours = best(2, () => seconds(fill));
  const [first, second] = [peer(mesh, coordinates), peer(mesh, coordinates)];
  const theirs = Math.min(first[0], second[0]);
  return {
    name: `${count} points in ${cellCount(mesh)} ${name}, speed over VTK's`,
    value: theirs / ours,
    unit: "×",
    detail:
      `${formatNumber(ours, 3)} s against ${formatNumber(theirs, 3)} s, best of 2; ` +
      `${inside} and ${first[1]} found inside`,
  };
}

const BALL = { centre: [0, 0, 0], radius: 1 };

export const benchmark: Benchmark = () => [
  compare("triangles of a sphere", meshSphere({ ...BALL, spacing: 0.025 }), 200_000),
  compare("tetrahedra of a ball", meshBall({ ...BALL, spacing: 0.08 }), 200_000),
];
