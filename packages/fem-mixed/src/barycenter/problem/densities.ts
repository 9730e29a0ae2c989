// From any kind of input to values at the Gauss points.
import { InputError } from "@np/core";
import { range } from "@np/core/dense";
import {
  cellCount,
  fieldAt,
  pointCount,
  PointLocator,
  type Field,
  type Point,
} from "@np/core/mesh";
import {
  formatNumber,
  formatPoint,
  requireCount,
  requireKnownKeys,
  requireVector,
  valueAt,
  withinOption,
} from "@np/core/options";
import { grid, gridSize, shapeFromMesh, type Shape } from "@np/core/points";
import type { OptionPath } from "@np/core";
import type { TransportDensity, VoxelArray } from "../api.js";
import type { Domain } from "../space/domain.js";
import { cubeIndices } from "../space/cube.js";
import { integral, type Space } from "../space/space.js";

type Reader = (x: Point, cell: number) => number;

/** Subsamples per axis of an input with sharp edges. */
const SHARP_SUBSAMPLES = 3;
const MAX_SUBSAMPLES = 100;

function voxelReader(voxels: VoxelArray, domain: Domain): Reader {
  requireKnownKeys(voxels, ["cells", "values", "box"]);
  const { values, box = domain.box } = voxels;
  requireVector(box[0], domain.dimension, ["box", 0]);
  const divided = grid({ box, cells: voxels.cells });
  const { origin, spacing, cells } = divided;
  if (values?.length !== gridSize(divided))
    throw new InputError(`give ${gridSize(divided)} values, one for each voxel`, ["values"]);
  return (x) => {
    let voxel = 0;
    for (let a = cells.length - 1; a >= 0; a--) {
      const place = (x[a] - origin[a]) / spacing[a];
      if (place < 0 || place > cells[a]) return 0;
      voxel = voxel * cells[a] + Math.min(Math.floor(place), cells[a] - 1);
    }
    return values[voxel];
  };
}

function fieldReader(field: Field, { source }: Domain): Reader {
  if (!source) throw new InputError("a field needs a mesh as the domain; on a box give voxels");
  const count = field.location === "cell" ? cellCount(source.mesh) : pointCount(source.mesh);
  if (field.components !== 1 || field.values.length !== count)
    throw new InputError(`give ${count} values, one for each ${field.location} of the mesh`);
  if (field.location === "cell") return (_, cell) => field.values[source.cells[cell]];
  const locator = new PointLocator(source.mesh, { reach: 0.25 });
  const least = field.values.reduce((a, b) => Math.min(a, b), 0);
  // Shape functions of second order swing below 0 between values that do not.
  return (x) => Math.max(least, fieldAt(locator, field, x)[0]);
}

function bodyReader(body: Shape, { dimension }: Domain): Reader {
  if (body.box[0].length === dimension) return (x) => +body.contains(x);
  throw new InputError(
    `is a body in ${body.box[0].length}D, and the domain is ${dimension}D; make them match`,
  );
}

function reader(density: TransportDensity, domain: Domain): { read: Reader; sharp: boolean } {
  if (typeof density === "number" || typeof density === "function")
    return { read: (x) => valueAt(density, x, 0), sharp: false };
  if (typeof density === "object" && density) {
    if ("location" in density) return { read: fieldReader(density, domain), sharp: false };
    if ("contains" in density) return { read: bodyReader(density, domain), sharp: true };
    if ("coordinates" in density)
      return { read: bodyReader(shapeFromMesh(density), domain), sharp: true };
    if ("values" in density && "cells" in density)
      return { read: voxelReader(density, domain), sharp: true };
  }
  throw new InputError("give a number, a function, { cells, values }, a field, a shape or a mesh");
}

/** A density at the Gauss points. Subsamples spread over the part of the cell that a point stands for. */
export function sampleDensity(
  density: TransportDensity,
  space: Space,
  path: OptionPath,
  subsamples?: number,
): Float64Array {
  const { domain, degree, line, pointsPerCell } = space;
  const { read, sharp } = withinOption(path, () => reader(density, domain));
  const option = ["method", "subsamples"];
  const count = requireCount(subsamples ?? (sharp ? SHARP_SUBSAMPLES : 1), option);
  if (count > MAX_SUBSAMPLES)
    throw new InputError(`is ${count}; give ${MAX_SUBSAMPLES} at most`, option);
  const places = range(degree * count).map((n) => {
    const q = Math.floor(n / count);
    const start = line.weights.subarray(0, q).reduce((a, b) => a + b, 0);
    return count === 1 ? line.points[q] : start + (line.weights[q] * ((n % count) + 0.5)) / count;
  });
  const values = new Float64Array(space.weights.length);
  const x = range(domain.dimension);
  const share = count ** -domain.cellDimension;
  for (const index of cubeIndices(places.length, domain.cellDimension)) {
    const sample = domain.sampleAt(index.map((n) => places[n]));
    const q = index.reduce((point, n, a) => point + Math.floor(n / count) * degree ** a, 0);
    for (let cell = 0; cell < domain.cells; cell++) {
      sample(cell, x);
      const value = read(x, cell);
      if (!(value >= 0 && value < Infinity)) {
        const found = `is ${formatNumber(value)} at ${formatPoint(x)}`;
        throw new InputError(`${found}; a density must be finite and not negative`, path);
      }
      values[cell * pointsPerCell + q] += share * value;
    }
  }
  if (integral(space, values) > 0) return values;
  throw new InputError(
    "has no mass at the Gauss points; move it into the domain, or use more cells",
    path,
  );
}
