import { InputError, type OptionPath } from "../errors/errors.js";
import { formatPoint, suggest } from "../errors/format.js";
import { pointCount, readPoint, type Mesh, type Point } from "../mesh/index.js";
import { Ranks } from "../ranks/ranks.js";
import type { PointSet } from "./api.js";
import { pointSize } from "./cloud.js";
import { AXES } from "./grid.js";

/** A test of a point, given its position and its number. */
export type Condition = (x: Point, point: number) => boolean;

/** Part of a domain: `all`, a box face (`xMin` … `zMax`), the name of a group, or a condition. */
export type Region = string | Condition;

/** The axis and the side (0 low, 1 high) of a box face's name. */
export function boxFace(name: string): { axis: number; side: number } | undefined {
  const [, axis, side] = /^([xyz])(Min|Max)$/.exec(name) ?? [];
  return axis ? { axis: AXES.indexOf(axis), side: side === "Max" ? 1 : 0 } : undefined;
}

/** The names that {@link selectPoints} accepts on a mesh. */
export function regionNames({ dimension, groups }: Mesh): string[] {
  const faces = AXES.slice(0, dimension).flatMap((axis) => [`${axis}Min`, `${axis}Max`]);
  return [...new Set([...groups.map(({ name }) => name), "all", ...faces])];
}

/** Points with volumes lie half a cell inside the face; the nodes of a mesh lie on it. */
function faceCondition(mesh: Mesh & Partial<PointSet>, axis: number, side: number): Condition {
  const { dimension, volumes, cells, lattice } = mesh;
  const box = new Ranks(mesh).bounds();
  const depth = (point: number): number => {
    if (lattice) return lattice.grid.spacing[axis] / 2;
    if (volumes && !cells.length) return pointSize(dimension, volumes[point]) / 2;
    return 1e-9 * (box[1][axis] - box[0][axis]);
  };
  return (x, point) => Math.abs(x[axis] - box[side][axis]) <= depth(point);
}

/** Turns any region into a condition. Groups that share a name count together. */
export function regionCondition(mesh: Mesh, region: Region, path: OptionPath): Condition {
  if (typeof region === "function") return region;
  const groups = mesh.groups.filter(({ name }) => name === region);
  if (groups.length) {
    const member = new Uint8Array(pointCount(mesh));
    for (const { points } of groups) for (const point of points) member[point] = 1;
    return (_, point) => member[point] === 1;
  }
  if (region === "all") return () => true;
  const face = boxFace(region);
  if (face && face.axis < mesh.dimension) return faceCondition(mesh, face.axis, face.side);
  const found = region === undefined ? "is missing" : `no region is called "${region}"`;
  throw new InputError(`${found}; ${suggest(String(region ?? ""), regionNames(mesh))}`, path);
}

/** The points of a region, in rising order. A region that is empty on all ranks is refused. */
export function selectPoints(mesh: Mesh, region: Region, path: OptionPath): Int32Array {
  const holds = regionCondition(mesh, region, path);
  const selected = new Int32Array(pointCount(mesh));
  const x: number[] = [];
  let count = 0;
  for (let point = 0; point < selected.length; point++) {
    if (holds(readPoint(x, mesh, point), point)) selected[count++] = point;
  }
  const ranks = new Ranks(mesh);
  if (ranks.sum(count) > 0) return selected.slice(0, count);
  const [min, max] = ranks.bounds().map(formatPoint);
  const reason = `holds no point; the points lie between ${min} and ${max}, so move or widen it`;
  throw new InputError(reason, path);
}
