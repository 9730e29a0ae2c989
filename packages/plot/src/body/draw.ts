import { scalarField, type Snapshot } from "@np/core";
import { cellDimension } from "@np/core/mesh";
import { rangeOf } from "../picture/colours.js";
import type { Drawing } from "./api.js";
import type { Camera } from "./camera.js";
import { drawCells } from "./cells.js";
import { drawIsosurface } from "./isosurface.js";
import { drawPoints } from "./splats.js";

/** Returns a function that draws a field of a 2D or 3D snapshot. What fields share is done once. */
export function bodyDrawer(
  snapshot: Snapshot,
  camera: Camera,
  isosurface: boolean = false,
): (name: string) => Drawing {
  const { mesh } = snapshot;
  const dimension = cellDimension(mesh);
  if (isosurface && dimension === 3) {
    return (name) => {
      const field = scalarField(snapshot, name);
      const range = rangeOf(field.values);
      const level = (range[0] + range[1]) / 2;
      const raster = drawIsosurface(mesh, field, level, camera);
      return { raster, values: Float64Array.of(level, range[0]), range };
    };
  }
  const cells = dimension >= 2 ? drawCells(snapshot, camera) : undefined;
  const raster = cells?.raster ?? drawPoints(snapshot, camera);
  return (name) => {
    const field = scalarField(snapshot, name);
    return { raster, values: cells?.sample(field) ?? field.values, range: rangeOf(field.values) };
  };
}
