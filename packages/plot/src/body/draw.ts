import type { Snapshot } from "@np/core";
import { cellDimension } from "@np/core/mesh";
import { rangeOf } from "../picture/colours.js";
import type { Drawer } from "./api.js";
import type { Camera } from "./camera.js";
import { drawCells } from "./cells.js";
import { drawIsosurfaces } from "./isosurface.js";
import { drawPoints } from "./splats.js";

/** The drawer for a 2D or 3D body, in the position that a snapshot has. */
export function bodyDrawer(
  snapshot: Snapshot,
  camera: Camera,
  isosurface: boolean = false,
): Drawer {
  const { mesh } = snapshot;
  const dimension = cellDimension(mesh);
  if (isosurface && dimension === 3) return drawIsosurfaces(mesh, camera);
  if (dimension >= 2) return drawCells(snapshot, camera);
  const raster = drawPoints(snapshot, camera);
  return ({ values }) => ({ raster, values, range: rangeOf(values) });
}
