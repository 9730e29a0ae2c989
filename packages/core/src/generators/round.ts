import { requireKnownKeys, requirePositive, requireVector } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { boundaryGroup } from "../mesh/adjacency.js";
import type { CellBlock, CellType, Dimension, Mesh, Point } from "../mesh/api.js";
import { cellShapes } from "../mesh/cell-types.js";
import { hasFold } from "../mesh/measures.js";
import { pointCount, readPoint } from "../mesh/coordinates.js";
import { referenceCells } from "../mesh/reference-cells.js";
import { TupleTable } from "../mesh/tuple-table.js";
import { shapeCylinder, type CylinderOptions, type RoundOptions } from "../points/shapes.js";
import { divisions, tensorMesh } from "./box.js";
import { cutFor, markedGroups, raiseFor, requireElement, requireRoom } from "./element.js";

/** The size and the type of cells. */
export interface CellOptions {
  /** The length that edges should have, roughly. */
  spacing: number;
  /** @defaultValue tri3 in 2D and on surfaces, tet4 in 3D */
  element?: CellType;
}

/** A disc, a ball or a sphere to be meshed. */
export interface RoundMeshOptions extends RoundOptions, CellOptions {}

/** A disc to be meshed. */
export interface DiscMeshOptions extends RoundMeshOptions {
  /** Exponent q: the k-th ring from the rim lies at a depth ∝ kᵠ. @defaultValue 1 */
  grading?: number;
}

/** A cylinder to be meshed. */
export interface CylinderMeshOptions extends CylinderOptions, CellOptions {}

/** First-order cells in a body of radius 1, before they have groups. */
interface Draft {
  readonly points: Point[];
  readonly block: CellBlock;
}

/** Half the side of the cube at the centre of a round body. */
const CORE = 0.4;

const scaled = (x: Point, factor: number): Point => x.map((v) => v * factor);
const unit = (x: Point): Point => scaled(x, 1 / Math.hypot(...x));
const towardsRim = (s: number, grading: number): number => 1 - (1 - s) ** grading;

/** Rings of 6, 12, 18, … points around a centre, joined by triangles. */
function ringDisc(rings: number, grading: number): Draft {
  const points: Point[] = [[0, 0]];
  const nodes: number[] = [];
  const at = (ring: number, k: number): number =>
    ring && 1 + 3 * ring * (ring - 1) + (k % (6 * ring));
  for (let ring = 1; ring <= rings; ring++) {
    for (let k = 0; k < 6 * ring; k++) {
      const angle = (Math.PI * k) / (3 * ring);
      const inner = k - Math.floor(k / ring);
      points.push(scaled([Math.cos(angle), Math.sin(angle)], towardsRim(ring / rings, grading)));
      nodes.push(at(ring, k), at(ring, k + 1), at(ring - 1, inner));
      if (k % ring) nodes.push(at(ring, k), at(ring - 1, inner), at(ring - 1, inner - 1));
    }
  }
  return { points, block: { type: "tri3", nodes: Int32Array.from(nodes) } };
}

/** A square or a cube of `cells` per side, with layers from its surface out to the unit sphere. */
function coredBall(dimension: number, cells: number, grading: number): Draft {
  const core = tensorMesh(new Array<number[]>(dimension).fill(divisions(-1, 1, cells)));
  const skin = boundaryGroup(core);
  const cube = Array.from({ length: pointCount(core) }, (_, point) => readPoint([], core, point));
  const points = cube.map((x) => scaled(x, CORE));
  const [{ type, nodes: coreNodes }] = core.cells;
  const nodes = Array.from(coreNodes);
  const layers = Math.ceil(cells / 2);
  const size = cellShapes[skin.facets[0].type].nodes;
  let below = Int32Array.from(cube.keys());
  for (let layer = 1; layer <= layers; layer++) {
    const above = below.slice();
    const s = towardsRim(layer / layers, grading);
    for (const point of skin.points) {
      const rim = equalAngles(cube[point]);
      above[point] = points.push(rim.map((v, a) => s * v + (1 - s) * points[point][a])) - 1;
    }
    for (let at = 0; at < skin.facets[0].nodes.length; at += size) {
      const facet = skin.facets[0].nodes.subarray(at, at + size);
      const [inner, outer] = [below, above].map((level) => facet.map((point) => level[point]));
      nodes.push(...(dimension === 2 ? [...outer, ...inner.reverse()] : [...inner, ...outer]));
    }
    below = above;
  }
  return { points, block: { type, nodes: Int32Array.from(nodes) } };
}

/** Carries a point of the surface of [−1, 1]ᵈ onto the unit sphere, with even spacing in angle. */
function equalAngles(x: Point): Point {
  return unit(x.map((v) => Math.tan((Math.PI / 4) * v)));
}

/** Cells per quarter of a great circle. */
const quarterCells = (radius: number, spacing: number): number =>
  Math.max(2, Math.ceil((Math.PI * radius) / (2 * spacing)));

function draftMesh({ points, block }: Draft, element: CellType): Mesh {
  const dimension = points[0].length as Dimension;
  const coordinates = Float64Array.from(points.flat());
  return { dimension, coordinates, cells: [cutFor(element, block)], groups: [] };
}

function movePoints(mesh: Mesh, points: Iterable<number>, move: (x: Point) => Point): void {
  for (const point of points) {
    mesh.coordinates.set(move(readPoint([], mesh, point)), point * mesh.dimension);
  }
}

const allPoints = (mesh: Mesh): Iterable<number> => new Int8Array(pointCount(mesh)).keys();

function placeRound(mesh: Mesh, { centre, radius }: RoundOptions): Mesh {
  movePoints(mesh, allPoints(mesh), (x) => x.map((v, a) => centre[a] + radius * v));
  return mesh;
}

function finishSolid(draft: Draft, element: CellType, options: RoundOptions): Mesh {
  const linear = draftMesh(draft, element);
  const mesh = raiseFor(element, { ...linear, groups: [boundaryGroup(linear)] });
  movePoints(mesh, mesh.groups[0].points, unit);
  return placeRound(mesh, options);
}

/** Checks the options that round bodies share. `cells` is the count at a spacing of one radius. */
function checkRound(options: RoundMeshOptions, space: number, type: CellType, cells: number) {
  requireVector(options.centre, space, ["centre"]);
  const radius = requirePositive(options.radius, ["radius"]);
  const spacing = requirePositive(options.spacing, ["spacing"]);
  requireRoom(cells * (radius / spacing) ** cellShapes[type].dimension, "spacing");
  return requireElement(options.element, type);
}

/** Meshes a disc, in rings of triangles or with quadrilaterals. Its rim is the group `boundary`. */
export function meshDisc(options: DiscMeshOptions): Mesh {
  requireKnownKeys(options, ["centre", "radius", "spacing", "grading", "element"]);
  const element = checkRound(options, 2, "tri3", 7);
  const { radius, spacing } = options;
  const grading = requirePositive(options.grading ?? 1, ["grading"]);
  const draft = referenceCells[element].simplex
    ? ringDisc(Math.ceil((radius / spacing) * (1 - 1e-9)), grading)
    : coredBall(2, quarterCells(radius, spacing), grading);
  const mesh = finishSolid(draft, element, options);
  if (grading !== 1 && hasFold(mesh)) {
    throw new InputError(
      "makes the outer cells thinner than the sag of their edges, so they fold over; " +
        "bring it nearer 1, or use quad4",
      ["grading"],
    );
  }
  return mesh;
}

/** Meshes a ball. Its surface is the group `boundary`. */
export function meshBall(options: RoundMeshOptions): Mesh {
  requireKnownKeys(options, ["centre", "radius", "spacing", "element"]);
  const element = checkRound(options, 3, "tet4", 90);
  return finishSolid(
    coredBall(3, quarterCells(options.radius, options.spacing), 1),
    element,
    options,
  );
}

/** Meshes the surface of a sphere, facing outwards. */
export function meshSphere(options: RoundMeshOptions): Mesh {
  requireKnownKeys(options, ["centre", "radius", "spacing", "element"]);
  const element = checkRound(options, 3, "tri3", 30);
  const cube = cubeSurface(
    quarterCells(options.radius, options.spacing),
    referenceCells[element].simplex,
  );
  const mesh = raiseFor(element, draftMesh(cube, element));
  movePoints(mesh, allPoints(mesh), equalAngles);
  return placeRound(mesh, options);
}

/**
 * The six faces of [−1, 1]³ in squares, or in triangles cut along the diagonal that points to the
 * nearest corner of the cube, which on the sphere is the shorter one.
 */
function cubeSurface(cells: number, triangles: boolean): Draft {
  const numbers = new TupleTable(3);
  const points: Point[] = [];
  const nodes: number[] = [];
  const pointAt = (face: number, i: number, j: number): number => {
    const upright = face < 3 ? [i, j, cells] : [j, i, 0];
    for (let a = 0; a < 3; a++) numbers.key[a] = upright[(a + face) % 3];
    const number = numbers.add();
    points[number] ??= Array.from(numbers.key, (step) => (2 * step) / cells - 1);
    return number;
  };
  for (let face = 0; face < 6; face++) {
    for (let k = 0; k < cells * cells; k++) {
      const [i, j] = [k % cells, Math.floor(k / cells)];
      const [a, b, c, d] = referenceCells.quad4.positions.map((x) =>
        pointAt(face, i + x[0], j + x[1]),
      );
      if (!triangles) nodes.push(a, b, c, d);
      else if (2 * i < cells === 2 * j < cells) nodes.push(a, b, c, a, c, d);
      else nodes.push(a, b, d, b, c, d);
    }
  }
  return { points, block: { type: triangles ? "tri3" : "quad4", nodes: Int32Array.from(nodes) } };
}

/** Two unit vectors that make a right-handed frame with a unit axis. */
function across(axis: Point): [Point, Point] {
  const sizes = axis.map(Math.abs);
  const least = sizes.indexOf(Math.min(...sizes));
  const u = unit(axis.map((v, a) => +(a === least) - v * axis[least]));
  return [
    u,
    axis.map((_, a) => axis[(a + 1) % 3] * u[(a + 2) % 3] - axis[(a + 2) % 3] * u[(a + 1) % 3]),
  ];
}

/** Meshes a cylinder. Its groups are `side`, `bottom` (the end at `from`) and `top`. */
export function meshCylinder(options: CylinderMeshOptions): Mesh {
  requireKnownKeys(options, ["from", "to", "radius", "spacing", "element"]);
  shapeCylinder(options);
  const { from, to, radius } = options;
  const spacing = requirePositive(options.spacing, ["spacing"]);
  const element = requireElement(options.element, "tet4");
  const span = to.map((end, a) => end - from[a]);
  const layers = Math.ceil((Math.hypot(...span) / spacing) * (1 - 1e-9));
  requireRoom(18 * layers * quarterCells(radius, spacing) ** 2, "spacing");

  const disc = coredBall(2, quarterCells(radius, spacing), 1);
  const points = divisions(0, 1, layers).flatMap((z) => disc.points.map((x) => [...x, z]));
  const base = disc.block.nodes;
  const nodes = new Int32Array(2 * base.length * layers).map((_, k) => {
    const level = Math.floor(k / (2 * base.length)) + ((k >> 2) & 1);
    return base[(4 * (k >> 3) + (k & 3)) % base.length] + level * disc.points.length;
  });
  const linear = draftMesh({ points, block: { type: "hex8", nodes } }, element);
  const marks = Uint8Array.from(
    points,
    ([x, y, z]) => +(Math.hypot(x, y) > 1 - 1e-9) + 2 * +(z === 0) + 4 * +(z === 1),
  );
  const groups = markedGroups(linear.cells[0], marks, ["side", "bottom", "top"]);
  const mesh = raiseFor(element, { ...linear, groups });
  movePoints(mesh, mesh.groups[0].points, ([x, y, z]) => [...unit([x, y]), z]);
  const [u, v] = across(unit(span));
  movePoints(mesh, allPoints(mesh), ([x, y, z]) =>
    from.map((start, a) => start + radius * (x * u[a] + y * v[a]) + z * span[a]),
  );
  return mesh;
}
