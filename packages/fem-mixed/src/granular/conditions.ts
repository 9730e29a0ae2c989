import { InputError } from "@np/core";
import { bounds, readPoint, type CellBlock } from "@np/core/mesh";
import { finiteValue, formatNumber, isSteady, requireKnownKeys } from "@np/core/options";
import { AXES, selectPoints } from "@np/core/points";
import type { Warnings } from "@np/core/stepping";
import type { OptionPath, Varying } from "@np/core";
import { facetsIn } from "../boundary/facets.js";
import { nonNegativeValue } from "../boundary/values.js";
import type { GranularBoundary, GranularVector } from "./api.js";
import type { Body } from "./body.js";

/** A value, with the option that it came from. */
export interface Given {
  readonly value: Varying;
  readonly path: OptionPath;
}

/** How one component of a point's motion is prescribed. */
export interface Drive extends Given {
  /** The value is a velocity, not a displacement. */
  readonly rate: boolean;
  /** The value is an angle about the axis, not a length. */
  readonly turning: boolean;
}

/** Loads on some facets of the boundary. */
export interface SurfaceLoad {
  readonly facets: readonly CellBlock[];
  readonly path: OptionPath;
  readonly pressure?: Varying;
  /** Three components. */
  readonly traction?: readonly Varying[];
  readonly fluidityGradient?: Varying;
}

/** The option `boundary`, laid onto the mesh. */
export interface Conditions {
  /** By 3 × point + component. */
  readonly drives: Map<number, Drive>;
  /** By point. */
  readonly fluidity: Map<number, Given>;
  readonly loads: SurfaceLoad[];
}

// prettier-ignore
const KEYS = ["displacement", "velocity", "rotation", "angularVelocity", "pressure", "traction", "fluidity", "fluidityGradient"] as const;

function components(vector: GranularVector, { mesh }: Body, path: OptionPath): Map<number, Given> {
  const named = !Array.isArray(vector);
  if (named) requireKnownKeys(vector as Record<string, Varying>, [...AXES], path);
  else if (vector.length !== 3 && vector.length !== mesh.dimension)
    throw new InputError("give one value per axis, or name the axes: { x: 0, z: 1 }", path);
  const keys = named ? AXES : [0, 1, 2];
  const values = vector as Record<string | number, Varying | undefined>;
  return new Map(
    keys.flatMap((key, axis) => {
      const value = values[key];
      return value === undefined ? [] : [[axis, { value, path: [...path, key] }] as const];
    }),
  );
}

/** The components of the motion that one entry prescribes. */
function readDrives(entry: GranularBoundary, body: Body, at: OptionPath): Map<number, Drive> {
  const drives = new Map<number, Drive>();
  const add = (axis: number, drive: Drive): void => {
    const other = drives.get(axis)?.path[2];
    if (other) throw new InputError(`is already set by ${other}; give one of the two`, drive.path);
    drives.set(axis, drive);
  };
  for (const key of ["displacement", "velocity"] as const) {
    if (entry[key] === undefined) continue;
    for (const [axis, given] of components(entry[key], body, [...at, key]))
      add(axis, { ...given, rate: key === "velocity", turning: false });
  }
  for (const key of ["rotation", "angularVelocity"] as const) {
    const [value, path] = [entry[key], [...at, key]];
    if (value === undefined) continue;
    if (!body.axisymmetric && body.mesh.dimension < 3)
      throw new InputError("needs an axis; set geometry: axisymmetric, or give a velocity", path);
    for (const axis of body.axisymmetric ? [2] : [0, 1])
      add(axis, { value, path, rate: key === "angularVelocity", turning: true });
  }
  return drives;
}

/** Whether a point of an axisymmetric section lies on the axis. */
export function axisTest({ mesh, axisymmetric }: Body): (point: number) => boolean {
  const near = 1e-9 * bounds(mesh)[1][0];
  return (point) => axisymmetric && mesh.coordinates[point * mesh.dimension] <= near;
}

function readEntry(entry: GranularBoundary, at: OptionPath, body: Body, into: Conditions): void {
  requireKnownKeys(entry, ["region", ...KEYS], at);
  if (KEYS.every((key) => entry[key] === undefined))
    throw new InputError(`prescribes nothing; give one of ${KEYS.join(", ")}`, at);
  const points = selectPoints(body.mesh, entry.region, [...at, "region"]);
  const { pressure, fluidity, fluidityGradient } = entry;
  const x: number[] = [];
  const check = (value: Varying | undefined, path: OptionPath, signed: boolean): void => {
    const read = signed ? finiteValue : nonNegativeValue;
    if (value === undefined) return;
    for (const point of points) read(value, readPoint(x, body.mesh, point), 0, path);
  };
  for (const [axis, drive] of readDrives(entry, body, at)) {
    check(drive.value, drive.path, true);
    if (axis === 2 && drive.value !== 0 && points.every(axisTest(body)))
      throw new InputError("turns a wall of radius 0; start the section at x > 0", drive.path);
    for (const point of points) into.drives.set(3 * point + axis, drive);
  }
  for (const key of ["fluidity", "fluidityGradient"] as const) {
    if (body.grains.local && entry[key] !== undefined)
      throw new InputError("has no meaning in the local law; leave it out", [...at, key]);
    check(entry[key], [...at, key], key === "fluidityGradient");
  }
  if (fluidity !== undefined) {
    if (fluidityGradient !== undefined)
      throw new InputError("give either fluidity or fluidityGradient", at);
    const given = { value: fluidity, path: [...at, "fluidity"] };
    for (const point of points) into.fluidity.set(point, given);
  }
  check(pressure, [...at, "pressure"], false);
  const pull =
    entry.traction === undefined
      ? undefined
      : components(entry.traction, body, [...at, "traction"]);
  pull?.forEach(({ value, path }) => check(value, path, true));
  if (pressure === undefined && !pull && fluidityGradient === undefined) return;
  const facets = facetsIn(body.mesh, body.surface, entry.region, [...at, "region"]);
  if (!facets.length)
    throw new InputError("holds no face of the boundary to load; widen it", [...at, "region"]);
  const traction = pull && [0, 1, 2].map((axis) => pull.get(axis)?.value ?? 0);
  into.loads.push({ facets, path: at, pressure, traction, fluidityGradient });
}

/** Checks the option `boundary`. */
export function readConditions(boundary: readonly GranularBoundary[], body: Body): Conditions {
  if (!Array.isArray(boundary) || !boundary.length)
    throw new InputError("give a list of conditions, with at least one wall", ["boundary"]);
  const conditions: Conditions = { drives: new Map(), fluidity: new Map(), loads: [] };
  boundary.forEach((entry, k) => readEntry(entry, ["boundary", k], body, conditions));
  return conditions;
}

/** Whether anything that is prescribed may change in time. */
export function changesInTime({ drives, fluidity, loads }: Conditions): boolean {
  const onPoints = [...drives.values(), ...fluidity.values()].map(({ value }) => value);
  const onFacets = loads.flatMap(({ pressure = 0, traction = [], fluidityGradient = 0 }) => [
    pressure,
    ...traction,
    fluidityGradient,
  ]);
  return ![...onPoints, ...onFacets].every(isSteady);
}

/** The weight of a tenth of a layer of grains, which keeps the pressure at a free surface positive. */
export function surfacePressure({ weight, grains }: Body, warnings: Warnings): number {
  const pressure = 0.1 * Math.hypot(...weight) * grains.grainDiameter;
  warnings.add(
    "free surface",
    `the free surface has no load, and grains need some pressure: it was given 0.1 φ ρs G d = ` +
      `${formatNumber(pressure)}. Set a pressure on it to choose another`,
  );
  return pressure;
}
