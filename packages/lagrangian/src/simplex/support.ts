import { InputError } from "@np/core";
import { meshRegion } from "@np/core/generators";
import {
  boundaryGroup,
  cellDimension,
  facetNormal,
  pointCount,
  PointLocator,
  readPoint,
  type Mesh,
  type Point,
} from "@np/core/mesh";
import { formatPoint, requireChoice } from "@np/core/options";
import type { Flow } from "../flow/api.js";
import { findSupport, type Interval } from "../line/support.js";

/** What the nodes on a wall may do. */
export type Walls = "sliding" | "fixed";

/** A mesh of simplices on the support of the starting density, and what bounds it. */
export interface Support {
  /** In 1D its nodes are numbered from left to right. */
  readonly mesh: Mesh;
  /** 1 for each node of the free boundary. */
  readonly front: Uint8Array;
  /** By node and axis, 1 where a wall holds it. */
  readonly held: Uint8Array;
}

/** Checks a method's option `walls`. */
export function readWalls({ dimension, boundary }: Flow, walls?: Walls): Walls {
  const path = ["method", "walls"];
  if (walls !== undefined && (dimension === 1 || boundary === "free"))
    throw new InputError("acts only with boundary: walls, in 2D and 3D; remove it", path);
  return requireChoice(walls ?? "sliding", ["sliding", "fixed"], path);
}

/** Lengths below this share of a facet's size count as rounding. */
const FLAT = 1e-6;

/** The nodes of one part of the support on a line, and what bounds it. */
export type Stretch = Pick<Interval, "nodes" | "ends">;

/** Stretches of a line as one mesh. */
export function lineSupport(intervals: readonly Stretch[]): Support {
  const coordinates = Float64Array.from(intervals.flatMap(({ nodes }) => Array.from(nodes)));
  const [front, held] = [0, 1].map(() => new Uint8Array(coordinates.length));
  const nodes = new Int32Array(2 * (coordinates.length - intervals.length));
  let [first, filled] = [0, 0];
  for (const { nodes: places, ends } of intervals) {
    const last = first + places.length - 1;
    [first, last].forEach((node, k) => ((ends[k] === "wall" ? held : front)[node] = 1));
    for (let node = first; node < last; node++) {
      nodes[filled++] = node;
      nodes[filled++] = node + 1;
    }
    first = last + 1;
  }
  const mesh: Mesh = { dimension: 1, coordinates, cells: [{ type: "line2", nodes }], groups: [] };
  return { mesh, front, held };
}

/** Tells whether a position is in the domain, its edge included. */
export function domainTest(flow: Flow): (x: Point) => boolean {
  const { grid, box } = flow;
  if (grid) {
    const slack = (axis: number): number => 1e-13 * (box[1][axis] - box[0][axis]);
    return (x: Point): boolean =>
      x.every((v, axis) => v >= box[0][axis] - slack(axis) && v <= box[1][axis] + slack(axis));
  }
  const locator = new PointLocator(flow.mesh);
  return (x: Point): boolean => locator.locate(x) >= 0;
}

/** Sorts the boundary of a mesh in 2D or 3D into front and walls. */
function sortBoundary(flow: Flow, mesh: Mesh, walls: Walls): Support {
  const d = mesh.dimension;
  const front = new Uint8Array(pointCount(mesh));
  const held = new Uint8Array(front.length * d);
  const inDomain = flow.boundary === "walls" ? domainTest(flow) : () => true;
  const [{ nodes }] = boundaryGroup(mesh).facets;
  const stuck: number[] = [];
  for (let at = 0; at < nodes.length; at += d) {
    const facet = Array.from(nodes.subarray(at, at + d));
    const corners = facet.map((node) => readPoint([], mesh, node));
    const normal = facetNormal(corners);
    const step = FLAT * Math.hypot(...corners[0].map((v, axis) => v - corners[1][axis]));
    const beyond = normal.map((n, axis) => corners.reduce((v, x) => v + x[axis] / d, step * n));
    if (inDomain(beyond)) {
      for (const node of facet) front[node] = 1;
      continue;
    }
    const axes = [...normal.keys()].filter((i) => Math.abs(normal[i]) > FLAT);
    const slides = walls === "sliding" && axes.length === 1;
    for (const node of facet) {
      if (slides) held[node * d + axes[0]] = 1;
      else stuck.push(node);
    }
  }
  for (const node of stuck) {
    held.fill(1, node * d, (node + 1) * d);
    if (!front[node]) continue;
    const place = formatPoint(readPoint([], mesh, node));
    const why = "nodes slide only with walls: sliding, and only on walls that lie along the axes";
    flow.warnings.add("pinned", `the front is pinned where it meets the wall at ${place}: ${why}`);
  }
  return { mesh, front, held };
}

/** Finds and meshes the support of a flow's starting density. */
export function meshSupport(flow: Flow, walls: Walls = "sliding"): Support {
  const { dimension } = flow;
  if (dimension === 1) return lineSupport(findSupport(flow));
  if (cellDimension(flow.mesh) !== dimension)
    throw new InputError("is a surface or a curve; give cells that fill their space", ["domain"]);
  let mesh: Mesh;
  try {
    mesh = meshRegion({ mesh: flow.mesh, contains: (x) => flow.initial(x) > 0 });
  } catch (error) {
    if (!(error instanceof InputError) || error.path[0] === "initial") throw error;
    const empty = "no cell fits in the support of the starting density; make the cells smaller";
    throw new InputError(error.path[0] === "contains" ? empty : error.reason, ["domain"]);
  }
  return sortBoundary(flow, mesh, walls);
}
