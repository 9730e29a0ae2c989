import { readCsv } from "../data/read-csv.js";
import { fileError } from "../file-error.js";
import type { ReadMeshOptions } from "../mesh/api.js";
import { Draft } from "../mesh/draft.js";
import { addNodeSets } from "./node-sets.js";

/** The columns of a file without a header, by their number. Five are Peridigm's. */
const usualColumns: Readonly<Record<number, readonly string[]>> = {
  2: ["x", "y"],
  3: ["x", "y", "z"],
  5: ["x", "y", "z", "block_id", "volume"],
};

/** The usual name of a column such as "X [mm]" or "Block ID". */
function roleOf(name: string): string {
  const bare = name
    .toLowerCase()
    .replace(/[[(].*/, "")
    .replace(/[\s_-]/g, "");
  if (/^block(id)?$/.test(bare)) return "block_id";
  return /^vol(ume)?$/.test(bare) ? "volume" : bare;
}

/** Reads a Peridigm or PeriLab point cloud, or a table with such columns. Further ones become fields. */
export function readCloud(file: string, bytes: Uint8Array, options: ReadMeshOptions): Draft {
  const {
    shape: [count, width],
    values,
    columns,
    lines,
    labels,
  } = readCsv(file, bytes);
  // A comment above the data may have as many words as there are columns, and still be no header.
  const named = columns?.map(roleOf).includes("x");
  const names = named ? columns : usualColumns[width];
  if (!names) {
    throw fileError(
      file,
      `line ${lines[0]}`,
      `the meaning of ${width} columns is not known; give x y z block_id volume, or name the ` +
        'columns in a line such as "header: x y block_id volume"',
    );
  }
  const draft = new Draft("text point cloud");
  if (columns && !named) {
    draft.warnings.push(
      `${file}: "${columns.join(" ")}" names no x, so the columns are taken as ${names.join(" ")}`,
    );
  }
  for (const label of labels) {
    if (!named || usualColumns[5].includes(roleOf(label))) {
      throw fileError(file, `line ${lines[0]}`, `column "${label}" holds text; give numbers`);
    }
    draft.warnings.push(`${file}: column "${label}" holds text and is left out`);
  }
  const coordinates = (draft.coordinates = new Float64Array(3 * count));
  names.map(roleOf).forEach((role, k, roles) => {
    const column = new Float64Array(count).map((_, row) => values[row * width + k]);
    const requireAll = (holds: (value: number) => boolean, wanted: string): void => {
      const row = column.findIndex((value) => !holds(value));
      if (row >= 0)
        throw fileError(file, `line ${lines[row]}`, `${role} is ${column[row]}; give ${wanted}`);
    };
    const axis = ["x", "y", "z"].indexOf(role);
    if (roles.indexOf(role) < k && (axis >= 0 || role === "volume" || role === "block_id")) {
      throw fileError(file, undefined, `two columns are named ${role}; rename one`);
    } else if (axis >= 0) {
      requireAll(Number.isFinite, "a finite number");
      column.forEach((value, row) => (coordinates[3 * row + axis] = value));
    } else if (role === "volume") {
      requireAll((volume) => volume > 0 && volume < Infinity, "a positive number");
      draft.volumes = column;
    } else if (role === "block_id") {
      requireAll(Number.isInteger, "a whole number, or name the columns in a header");
      addBlocks(draft, column);
    } else draft.fields.push([names[k], { location: "point", components: 1, values: column }]);
  });
  addNodeSets(file, draft, options);
  return draft;
}

function addBlocks(draft: Draft, tags: Float64Array): void {
  const blocks = new Map<number, number[]>();
  tags.forEach((tag, point) => blocks.get(tag)?.push(point) ?? blocks.set(tag, [point]));
  for (const [tag, points] of [...blocks].sort(([a], [b]) => a - b)) {
    draft.groups.push({ name: null, region: `block_${tag}`, kind: "block", tag, points });
  }
}
