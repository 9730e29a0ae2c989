import { InputError } from "@np/core";
import { cellQuadrature, functionSpace, type Space } from "@np/core/elements";
import {
  bounds,
  cellDimension,
  matchPoints,
  periodicImages,
  type CellBlock,
  type CellType,
  type Mesh,
} from "@np/core/mesh";
import {
  formatNumber,
  requireChoice,
  requireFinite,
  requireKnownKeys,
  withinOption,
} from "@np/core/options";
import { periodicAxes, selectPoints } from "@np/core/points";
import { facetsWhere, openSurface } from "../boundary/facets.js";
import type { GranularOptions, GranularSector } from "./api.js";
import { readGrains, type Grains } from "./material.js";

/** The grains, the space that they fill, and the points that are tied to each other. */
export interface Body {
  readonly grains: Grains;
  /** The starting mesh. */
  readonly mesh: Mesh;
  /** Linear elements on a copy of it, which a solver may move. */
  readonly space: Space;
  readonly axisymmetric: boolean;
  /** φ ρs G, with three components. */
  readonly weight: readonly number[];
  /** The facets of the boundary, without those that are tied. */
  readonly surface: readonly CellBlock[];
  readonly periodic: readonly number[];
  /** The point that each one follows, or itself. */
  readonly image: Int32Array;
  /** The angle about the z axis by which each point is ahead of its image. */
  readonly turn: Float64Array;
}

function readSpace(domain: Mesh, types: readonly CellType[], mend: string): Space {
  if (!domain?.coordinates || !domain.cells?.length)
    throw new InputError("give a mesh with cells", ["domain"]);
  return withinOption(["domain"], () => {
    const space = functionSpace({ ...domain, coordinates: domain.coordinates.slice() });
    const other = space.mesh.cells.find(({ type }) => !types.includes(type));
    if (other) throw new InputError(`has ${other.type} cells; ${mend}`);
    if (cellDimension(space.mesh) !== space.dimension)
      throw new InputError("is a surface in space; lay a section in the x-y plane");
    // A quadrature refuses a folded cell.
    cellQuadrature(space).forEach(() => {});
    return space;
  });
}

function readWeight(
  { gravity, geometry }: GranularOptions,
  grains: Grains,
  dimension: number,
): number[] {
  if (gravity === undefined) return [0, 0, 0];
  if (!Array.isArray(gravity) || (gravity.length !== dimension && gravity.length !== 3)) {
    const further = dimension < 3 ? ", or 3 with the last out of the plane" : "";
    throw new InputError(`give a list of ${dimension} numbers${further}`, ["gravity"]);
  }
  const density = grains.packingFraction * grains.grainDensity;
  const weight = [0, 1, 2].map((a) => density * requireFinite(gravity[a] ?? 0, ["gravity", a]));
  if (geometry === "axisymmetric" && (weight[0] || weight[2]))
    throw new InputError("must act along the axis, which is y: [0, -G]", ["gravity"]);
  if (dimension === 1 && weight[1])
    throw new InputError("is across a 1D section; give x, and z along the flow", ["gravity", 1]);
  return weight;
}

function checkAxis(mesh: Mesh, periodic: readonly number[]): void {
  if (mesh.dimension === 3) {
    const reason = "is for a cross-section; leave it out, and tie a 3D wedge with sector";
    throw new InputError(reason, ["geometry"]);
  }
  const [[inner], [outer]] = bounds(mesh);
  if (inner < -1e-9 * outer) {
    const reason = `reaches the radius x = ${formatNumber(inner)}; keep the section at x ≥ 0`;
    throw new InputError(reason, ["domain"]);
  }
  if (periodic.includes(0))
    throw new InputError("the radius cannot repeat; give [y]", ["domain", "periodic"]);
}

/** Ties the second face of a sector to the first, and returns the points of both. */
function tieSector(
  { mesh, periodic, image, turn }: Pick<Body, "mesh" | "periodic" | "image" | "turn">,
  sector: GranularSector,
): Int32Array[] {
  requireKnownKeys(sector, ["from", "to", "angle"], ["sector"]);
  if (mesh.dimension < 3)
    throw new InputError("needs a 3D mesh; for a section use geometry: axisymmetric", ["sector"]);
  if (periodic.some((axis) => axis < 2))
    throw new InputError("a sector can only repeat along z", ["domain", "periodic"]);
  const angle = requireFinite(sector.angle, ["sector", "angle"]);
  if (angle === 0) throw new InputError("is 0; give the turn in radians", ["sector", "angle"]);
  const [from, to] = (["from", "to"] as const).map((key) =>
    selectPoints(mesh, sector[key], ["sector", key]),
  );
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const partner = image.map((_, point) => point);
  try {
    matchPoints(mesh, from, to, ([x, y, z]) => [cos * x - sin * y, sin * x + cos * y, z]).forEach(
      (point, k) => {
        partner[point] = from[k];
        turn[point] = angle;
      },
    );
    matchPoints(mesh, to, from, ([x, y, z]) => [cos * x + sin * y, cos * y - sin * x, z]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.reason}, and give the angle in radians`, ["sector"]);
  }
  image.forEach((other, point) => (image[point] = partner[other]));
  return [from, to];
}

/** Checks the options that describe the body. `mend` says what to do about cells not in `types`. */
export function readBody(
  options: GranularOptions & { sector?: GranularSector },
  types: readonly CellType[],
  mend: string,
): Body {
  const { domain, geometry = "plane", sector } = options;
  const axisymmetric = requireChoice(geometry, ["plane", "axisymmetric"], ["geometry"]) !== "plane";
  const grains = readGrains(options.material);
  const space = readSpace(domain, types, mend);
  const mesh = { ...space.mesh, coordinates: space.coordinates.slice() };
  const { dimension } = mesh;
  const periodic = periodicAxes(domain.periodic, dimension, ["domain", "periodic"]);
  if (axisymmetric) checkAxis(mesh, periodic);
  const ties = { image: periodicImages(mesh, periodic), turn: new Float64Array(space.size) };
  const faces = sector ? tieSector({ mesh, periodic, ...ties }, sector) : [];
  const tied = faces.map((points) => new Set(points));
  const surface = facetsWhere(
    openSurface(mesh, periodic),
    (nodes) => !tied.some((face) => nodes.every((node) => face.has(node))),
  );
  const weight = readWeight(options, grains, dimension);
  return { grains, mesh, space, axisymmetric, weight, surface, periodic, ...ties };
}

/** Adds up the forces on points that are tied, and shares them equally: the ties' own then cancel. */
export function shareAmongTies(force: Float64Array, { image, turn }: Body): Float64Array {
  const total = new Float64Array(force.length);
  const count = new Int32Array(image.length);
  const addTurned = (to: Float64Array, b: number, from: Float64Array, a: number, by: number) => {
    const [cos, sin] = [Math.cos(by), Math.sin(by)];
    to[3 * b] += cos * from[3 * a] - sin * from[3 * a + 1];
    to[3 * b + 1] += sin * from[3 * a] + cos * from[3 * a + 1];
    to[3 * b + 2] += from[3 * a + 2];
  };
  image.forEach((other, point) => {
    addTurned(total, other, force, point, -turn[point]);
    count[other]++;
  });
  force.fill(0);
  image.forEach((other, point) => addTurned(force, point, total, other, turn[point]));
  for (let k = 0; k < force.length; k++) force[k] /= count[image[Math.floor(k / 3)]];
  return force;
}
