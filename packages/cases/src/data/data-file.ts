import { InputError, scalarField, scalarNames } from "@np/core";
import { fieldAt, PointLocator, type Box, type Mesh } from "@np/core/mesh";
import { formatPoint, refuseKeys, requireChoice, withinOption } from "@np/core/options";
import { AXES, grid } from "@np/core/points";
import { Ranks } from "@np/core/ranks";
import { readData, type DataArray } from "@np/io";
import { loadMesh } from "../domain/mesh-file.js";
import { readNamed } from "../file/named-file.js";
import type { CaseFiles } from "../model.js";
import { gridSampler, tableSampler, type Sampler } from "./samples.js";

/** A file of values over the domain. */
export interface DataKeys {
  file: string;
  field?: string;
  box?: Box;
  at?: "cells" | "nodes";
  invert?: boolean;
  factor?: number;
}

const AXIS_HEADER = /^([xyz])\s*(?:[[(].*)?$/i;
const VTK_FILE = /\.vt[uk]$/i;

/** Tells the name of a data file from a formula. */
export const DATA_FILE = /\.(csv|tsv|txt|dat|npy|png|vt[uk])$/i;

/** A mesh that stands for a box of cells, whose grid has so many nodes along each axis. */
export type Outline = Mesh & { readonly nodes?: readonly number[] };

/** The finite numbers of a table, an array or a picture. */
export function loadArray({ file, invert }: DataKeys, files: CaseFiles): DataArray {
  const data = withinOption(["file"], () => readData(file, readNamed(file, files), { invert }));
  const bad = data.values.findIndex((value) => !Number.isFinite(value));
  if (bad < 0 && data.values.length) return data;
  const width = data.shape.length === 2 ? data.shape[1] : 0;
  const place = width
    ? `row ${Math.floor(bad / width) + 1} of the values, column ${(bad % width) + 1},`
    : `value ${bad + 1}`;
  const reason = bad < 0 ? "has no values" : `${place} is ${data.values[bad]}`;
  throw new InputError(`${file}: ${reason}; give finite numbers`, ["file"]);
}

/** One column of a table. */
export function columnOf(
  { shape: [rows, width], values }: DataArray,
  column: number,
): Float64Array {
  return new Float64Array(rows).map((_, row) => values[row * width + column]);
}

/** The name in `field`, which may be left out if there is no choice. */
export function chosen(field: string | undefined, names: readonly string[]): string {
  if (!names.length) throw new InputError("holds places but no values; add them", ["file"]);
  if (names.length > new Set(names).size)
    throw new InputError("has two columns of one name; rename one", ["file"]);
  if (field !== undefined || names.length === 1)
    return requireChoice(field ?? names[0], names, ["field"]);
  throw new InputError(`is missing; give { file: …, field: … } with one of ${names.join(", ")}`, [
    "field",
  ]);
}

function fromFrame(keys: DataKeys, mesh: Mesh, files: CaseFiles): Sampler {
  refuseKeys(keys, ["box", "at", "invert"], "a VTK file has its own places; leave it out");
  const source = loadMesh(keys.file, {}, files, "file");
  if (source.dimension !== mesh.dimension)
    throw new InputError(`is in ${source.dimension}D, and the domain in ${mesh.dimension}D`, [
      "file",
    ]);
  const field = scalarField(source, chosen(keys.field, scalarNames(source)));
  const locator = withinOption(["file"], () => new PointLocator(source, { reach: 0.25 }));
  return (x) => (locator.locate(x) < 0 ? 0 : fieldAt(locator, field, x)[0]);
}

function fromTable(keys: DataKeys, data: DataArray, names: readonly string[], mesh: Mesh): Sampler {
  refuseKeys(keys, ["box", "at"], "this table has its own places; leave it out");
  const column = (name: string): Float64Array => columnOf(data, names.indexOf(name));
  const axes = AXES.slice(0, mesh.dimension);
  const missing = axes.find((axis) => !names.includes(axis));
  if (missing)
    throw new InputError(
      `has no column ${missing}; name them ${axes.join(", ")}, then the values`,
      ["file"],
    );
  const places = axes.map(column);
  const [min, max] = new Ranks(mesh).bounds();
  const apart = places.some((x, a) => x.every((at) => at < min[a]) || x.every((at) => at > max[a]));
  if (apart) {
    const reason = `has no sample in the domain, ${formatPoint(min)} to ${formatPoint(max)}; check its units`;
    throw new InputError(reason, ["file"]);
  }
  const values = column(
    chosen(
      keys.field,
      names.filter((name) => !AXES.includes(name)),
    ),
  );
  return tableSampler(places, values);
}

/** Whether a mesh is a grid of so many points along each axis. */
function hasNodes(mesh: Outline, counts: readonly number[]): boolean {
  if (mesh.nodes) return mesh.nodes.every((count, axis) => count === counts[axis]);
  return counts.reduce((size, count) => size * count) === new Ranks(mesh).points;
}

function fromArray(keys: DataKeys, { shape, values }: DataArray, mesh: Mesh): Sampler {
  refuseKeys(keys, ["field"], "this file holds one array; leave it out");
  const counts = (
    shape.length > mesh.dimension ? shape.filter((n) => n > 1) : [...shape]
  ).reverse();
  if (counts.length !== mesh.dimension) {
    const reason = `holds an array of ${shape.join(" × ")}, and the domain is ${mesh.dimension}D; give an index for each axis, or a table with columns ${AXES.slice(0, mesh.dimension).join(", ")}`;
    throw new InputError(reason, ["file"]);
  }
  const {
    box = new Ranks(mesh).bounds(),
    at = hasNodes(mesh, counts) && !keys.box ? "nodes" : "cells",
  } = keys;
  grid({ box, cells: counts });
  const axes = counts.map((count, a) =>
    Float64Array.from({ length: count }, (_, k) => {
      const share = at === "nodes" ? k / Math.max(1, count - 1) : (k + 0.5) / count;
      return box[0][a] + share * (box[1][a] - box[0][a]);
    }),
  );
  const sample = gridSampler(axes, values);
  if (!keys.box) return sample;
  return (x) => (x.every((place, a) => place >= box[0][a] && place <= box[1][a]) ? sample(x) : 0);
}

function sampler(keys: DataKeys, mesh: Mesh, files: CaseFiles): Sampler {
  const { file } = keys;
  if (VTK_FILE.test(file)) return fromFrame(keys, mesh, files);
  if (!/\.png$/i.test(file)) refuseKeys(keys, ["invert"], "is for a PNG picture; leave it out");
  const data = loadArray(keys, files);
  // A header may give an axis in capitals, and with its unit.
  const names = data.columns?.map((name) => AXIS_HEADER.exec(name)?.[1].toLowerCase() ?? name);
  if (names && names.length > 1) return fromTable(keys, data, names, mesh);
  const isPairs = mesh.dimension === 1 && data.shape.length === 2 && data.shape[1] === 2;
  return isPairs ? fromTable(keys, data, ["x", "value"], mesh) : fromArray(keys, data, mesh);
}

/** Reads a table, an array, a picture or a VTK frame as a function on a mesh's domain. */
export function loadData(keys: DataKeys, mesh: Mesh, files: CaseFiles): Sampler {
  const { factor = 1 } = keys;
  const sample = sampler(keys, mesh, files);
  return (x) => factor * sample(x);
}
