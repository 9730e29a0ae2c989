import { InputError } from "@np/core";
import { meshPolygon } from "@np/core/generators";
import {
  boundaryGroup,
  cellCentroids,
  cellShapes,
  materialMesh,
  readPoint,
  type CellBlock,
  type Group,
  type Mesh,
  type Point,
} from "@np/core/mesh";
import { refuseKeys, requirePositive, withinOption } from "@np/core/options";
import type { CellDomainKeys, ShapeKeys } from "../schema/domain.js";
import { centreOf, toShape } from "./shapes.js";

/** A plane shape as a polygon, with the group that each side belongs to. */
function outline(shape: ShapeKeys, spacing: number): { vertices: Point[]; sides?: string[] } {
  if (toShape(shape).box[0].length !== 2)
    throw new InputError("is not a plane shape; give a disc, a polygon or a 2D box", ["type"]);
  if (shape.type === "polygon") return { vertices: shape.vertices };
  if (shape.type === "box") {
    const [[left, low], [right, high]] = shape.box;
    // prettier-ignore
    const vertices = [[left, low], [right, low], [right, high], [left, high]];
    return { vertices, sides: ["yMin", "xMax", "yMax", "xMin"] };
  }
  const [x, y] = centreOf({ ...shape, type: "disc" });
  // The mesher refuses a spacing that is too fine, but only once it has an outline.
  const count = Math.min(1e5, Math.max(16, Math.ceil((2 * Math.PI * shape.radius) / spacing)));
  const angles = Array.from({ length: count }, (_, k) => (2 * Math.PI * k) / count);
  return {
    vertices: angles.map((a) => [x + shape.radius * Math.cos(a), y + shape.radius * Math.sin(a)]),
    sides: angles.map(() => "boundary"),
  };
}

/** Triangles that follow the edges of a plane shape and of its holes. */
export function meshOutline(shape: ShapeKeys, keys: CellDomainKeys): Mesh {
  const { element = "tri3", holes = [] } = keys;
  const spacing = requirePositive(keys.spacing, ["spacing"]);
  refuseKeys(keys, ["grading"], "does not work with holes; leave it out");
  if (element !== "tri3" && element !== "tri6")
    throw new InputError("a polygon is meshed with tri3 or tri6", ["element"]);
  const inner = holes.map((hole, k) =>
    withinOption(["holes", k], () => outline(hole, spacing).vertices),
  );
  return meshPolygon({ ...outline(shape, spacing), holes: inner, spacing, element });
}

/** The cells of a block for which a test holds. */
function keep(
  { type, nodes }: CellBlock,
  holds: (nodes: Int32Array, cell: number) => boolean,
): CellBlock {
  const size = cellShapes[type].nodes;
  const kept = Array.from({ length: nodes.length / size }, (_, cell) =>
    holds(nodes.subarray(cell * size, (cell + 1) * size), cell),
  );
  return { type, nodes: nodes.filter((_, k) => kept[Math.floor(k / size)]) };
}

function facetGroup(name: string, facets: CellBlock[]): Group {
  const points = Int32Array.from(new Set(facets.flatMap(({ nodes }) => [...nodes]))).sort();
  return { name, points, cells: new Int32Array(0), facets };
}

/** Removes the cells of a generated mesh whose centroids lie in holes. Their edge is the group `holes`. */
export function cutCells(
  mesh: Mesh,
  holes: readonly ShapeKeys[],
): { mesh: Mesh; warnings: string[] } {
  const centroids = { dimension: mesh.dimension, coordinates: cellCentroids(mesh) };
  const x: number[] = [];
  const hits = new Set<number>();
  const shapes = holes.map((hole, k) => withinOption(["holes", k], () => toShape(hole)));
  const block = keep(mesh.cells[0], (_, cell) => {
    readPoint(x, centroids, cell);
    const inside = [...shapes.keys()].filter(
      (k) => shapes[k].box[0].length === x.length && shapes[k].contains(x),
    );
    for (const hole of inside) hits.add(hole);
    return !inside.length;
  });
  const missed = holes.findIndex((_, k) => !hits.has(k));
  if (missed >= 0)
    throw new InputError("holds no cell; move or widen it, or make the cells finer", [
      "holes",
      missed,
    ]);
  if (!block.nodes.length) throw new InputError("leave no cell; make them smaller", ["holes"]);

  const cut = { ...mesh, cells: [block] };
  const { facets } = boundaryGroup(cut);
  const faces = mesh.groups.map(({ points }) => new Set(points));
  const faceOf = (nodes: Int32Array): number =>
    faces.findIndex((face) => nodes.every((node) => face.has(node)));
  const groups = ["holes", ...mesh.groups.map(({ name }) => name)].map((name, k) =>
    facetGroup(
      name,
      facets.map((part) => keep(part, (nodes) => faceOf(nodes) === k - 1)),
    ),
  );
  const stepped = holes.some(({ type }) => type !== "box");
  return {
    mesh: materialMesh({ ...cut, groups: groups.filter(({ points }) => points.length) }),
    warnings: stepped
      ? [
          "the holes are cut cell by cell, so their edges are stepped; for smooth ones import a mesh, or in 2D use triangles with a spacing",
        ]
      : [],
  };
}
