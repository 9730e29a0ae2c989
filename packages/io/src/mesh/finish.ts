import { bounds, cellShapes, type CellBlock, type Dimension, type Field } from "@np/core/mesh";
import { damaged, fileError } from "../file-error.js";
import type { MeshFile } from "./api.js";
import type { Draft } from "./draft.js";
import { finishGroups } from "./groups.js";
import { splitPolygons } from "./polygons.js";

/** A coordinate below this share of the largest is the rounding of a rotation or a CAD kernel. */
const flatness = 1e-12;

/** The fewest leading axes that hold the cells. Nodes outside every line, face and solid don't count. */
function spannedAxes(space: Float64Array, blocks: readonly CellBlock[]): Dimension {
  const extended = blocks.filter(({ type }) => type !== "vertex");
  const least = Math.max(1, ...extended.map(({ type }) => cellShapes[type].dimension));
  if (least === 3) return 3;
  const reach = [0, 0, 0];
  const visit = (point: number): void => {
    for (let axis = 0; axis < 3; axis++) {
      reach[axis] = Math.max(reach[axis], Math.abs(space[3 * point + axis]));
    }
  };
  for (const { nodes } of extended) nodes.forEach(visit);
  if (!extended.length) for (let point = 0; point < space.length / 3; point++) visit(point);
  const noise = flatness * Math.max(...reach);
  if (reach[2] > noise) return 3;
  return least === 2 || reach[1] > noise ? 2 : 1;
}

function leadingAxes(triples: Float64Array, dimension: Dimension): Float64Array {
  if (dimension === 3) return triples;
  const kept = new Float64Array((triples.length / 3) * dimension);
  return kept.map((_, k) => triples[3 * Math.floor(k / dimension) + (k % dimension)]);
}

/** Puts cell values in the mesh's order, and takes the padding off a vector. */
function finishField(field: Field, origins: Int32Array, dimension: Dimension): Field {
  const { location, components, componentNames } = field;
  let { values } = field;
  if (location === "cell") {
    values = new Float64Array(origins.length * components).map(
      (_, k) => field.values[origins[Math.floor(k / components)] * components + (k % components)],
    );
  }
  const padded =
    components === 3 &&
    dimension < 3 &&
    !componentNames &&
    values.every((value, k) => k % 3 < dimension || value === 0);
  if (!padded) return { ...field, values };
  const vector = { location, components: dimension, values: leadingAxes(values, dimension) };
  return dimension === 1 ? { ...vector, componentNames: ["x"] } : vector;
}

/** Makes the mesh out of what a reader collected. */
export function finishMesh(file: string, draft: Draft): MeshFile {
  const { format, coordinates, volumes, time, warnings } = draft;
  const space = coordinates instanceof Float64Array ? coordinates : new Float64Array(coordinates);
  if (!space.length)
    throw fileError(file, undefined, "has no points; export the mesh with its nodes");
  const stray = space.findIndex((value) => !Number.isFinite(value));
  if (stray >= 0) {
    const place = `point ${Math.floor(stray / 3)}`;
    throw fileError(file, place, `a coordinate is ${space[stray]}; ${damaged}`);
  }

  splitPolygons(draft);
  const blocks = [...draft.blocks];
  const cells = blocks.map(([type, { nodes }]) => ({ type, nodes: new Int32Array(nodes) }));
  const origins = new Int32Array(([] as number[]).concat(...blocks.map(([, b]) => b.origins)));
  const dimension = spannedAxes(space, cells);
  const { groups, stored } = finishGroups(draft, cells, origins);

  const fields = new Map<string, Field>();
  for (const [name, field] of draft.fields) {
    // Points and cells may each have data of one name.
    const free = fields.has(name) ? `${name}_${field.location}` : name;
    fields.set(free, finishField(field, origins, dimension));
  }
  return {
    dimension,
    coordinates: leadingAxes(space, dimension),
    cells,
    groups,
    ...(volumes && { volumes }),
    fields: Object.fromEntries(fields),
    ...(time !== undefined && { time }),
    warnings,
    stored: {
      format,
      cells: draft.storedCells,
      groups: stored,
      bounds: bounds({ dimension: 3, coordinates: space }),
    },
  };
}
