import { InputError, type Snapshot } from "@np/core";
import { meshBox } from "@np/core/generators";
import { fieldAt, pointCount, PointLocator, readPoint } from "@np/core/mesh";
import type { Field, Mesh } from "@np/core/mesh";
import type { GridOptions } from "@np/core/points";

/**
 * A snapshot's fields at the points of a fixed grid, or of a fixed mesh. A point takes the value
 * that the field has there, and 0 beyond the support, so the mass is kept only as far as the grid
 * resolves the density.
 */
export function resample(snapshot: Snapshot, onto: GridOptions | Mesh): Snapshot {
  const mesh = "coordinates" in onto ? onto : meshBox(onto);
  if (mesh.dimension !== snapshot.mesh.dimension) {
    const reason = `has ${mesh.dimension} axes, and the solution has ${snapshot.mesh.dimension}`;
    throw new InputError(reason, ["box"]);
  }
  const locator = new PointLocator(snapshot.mesh);
  const count = pointCount(mesh);
  const fields: Record<string, Field> = {};
  for (const [name, field] of Object.entries(snapshot.fields))
    fields[name] = {
      ...field,
      location: "point",
      values: new Float64Array(count * field.components),
    };
  const x: number[] = [];
  for (let point = 0; point < count; point++) {
    if (locator.locate(readPoint(x, mesh, point)) < 0) continue;
    for (const name in fields) {
      const { values, components } = fields[name];
      values.set(fieldAt(locator, snapshot.fields[name], x), point * components);
    }
  }
  return { time: snapshot.time, mesh, fields };
}
