import { InputError } from "@np/core";
import { formatPoint } from "@np/core/options";
import {
  describeMesh,
  readMesh,
  writeVtu,
  type MeshDescription,
  type MeshFile,
  type StoredGroup,
} from "@np/io";
import { lstatSync, statSync } from "node:fs";
import { extname } from "node:path";
import { filesBeside, readInput, writeWhole, writingTo } from "../files.js";
import { counted, printJson, printRows, warningPrinter } from "../print.js";

/** Options of `npde mesh`. */
export interface MeshFlags {
  readonly to?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

function checkTarget(source: string, target: string, force: boolean): void {
  if (extname(target).toLowerCase() !== ".vtu") {
    throw new InputError(`--to writes VTU only; give a name that ends in .vtu, not ${target}`);
  }
  const present = lstatSync(target, { throwIfNoEntry: false });
  if (!present) return;
  const { dev, ino } = statSync(source);
  if (present.dev === dev && present.ino === ino) {
    throw new InputError(`${target} is the file being converted; give --to another name`);
  }
  if (!force) throw new InputError(`${target} is already there; add --force to replace it`);
}

function convert(source: string, file: MeshFile, target: string, force: boolean): void {
  const volume = file.volumes && {
    location: "point" as const,
    components: 1,
    values: file.volumes,
  };
  const bytes = writeVtu(file, { ...file.fields, ...(volume && { volume }) }, file.time, {
    groups: true,
  });
  writingTo(target, "--to", () => {
    checkTarget(source, target, force);
    writeWhole(target, bytes);
  });
}

function groupSize({ kind, dim, cells, points }: StoredGroup): string {
  const sizes = [
    ...(cells === undefined ? [] : [counted(cells, "cell")]),
    counted(points, "point"),
  ];
  return `${sizes.join(", ")} (${dim === undefined ? kind : `${dim}D`})`;
}

function print(path: string, description: MeshDescription): void {
  const { format, dimension, cellDimension, cells, groups, bounds, closed } = description;
  const listed = (names: readonly string[]): string | undefined => names.join(", ") || undefined;
  console.log(`${path}: ${format}, ${dimension}D`);
  printRows({
    points: description.points,
    cells: listed(Object.entries(cells).map(([type, count]) => `${count} ${type}`)),
    bounds: bounds.map((corner) => formatPoint(corner.slice(0, dimension))).join(" to "),
    [["volume", "length", "area", "volume"][cellDimension]]: description.measure || undefined,
    closed: closed === undefined ? undefined : closed ? "yes" : "no",
    "enclosed volume": description.enclosedVolume,
    "point data": listed(description.pointData),
    "cell data": listed(description.cellData),
    time: description.time,
  });
  if (!groups.length) return;
  const sizes = new Map<string, string>();
  for (const group of groups) {
    const earlier = sizes.get(group.region);
    sizes.set(group.region, (earlier ? `${earlier}; ` : "") + groupSize(group));
  }
  console.log("Groups, by the names that regions use:");
  printRows(Object.fromEntries(sizes));
}

/** `npde mesh`: describes a mesh file, and with `--to` converts it with its groups and data. */
export function mesh(path: string, { to, force = false, json }: MeshFlags): void {
  const { read, list } = filesBeside(path);
  const file = readMesh(path, readInput(path), { folder: { read, list: () => list(".") } });
  const description = describeMesh(file);
  warningPrinter()(description.warnings);
  if (to !== undefined) convert(path, file, to, force);
  if (json) return printJson({ ...description, written: to });
  print(path, description);
  if (to !== undefined) console.log(`Wrote ${to}.`);
}
