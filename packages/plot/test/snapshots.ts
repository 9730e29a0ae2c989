import { readPoint } from "@np/core/mesh";
import { lattice } from "@np/core/points";

/** A lattice from the origin to `corner`, with fields given as functions of the place. */
export function snapshotOf(corner, spacing, formulas, time = 0) {
  const mesh = lattice({ box: [corner.map(() => 0), corner], spacing });
  const fields = Object.entries(formulas).map(([name, formula]) => {
    const values = Float64Array.from(
      [...mesh.volumes.keys()].flatMap((k) => formula(readPoint([], mesh, k))),
    );
    return [name, { location: "point", components: values.length / mesh.volumes.length, values }];
  });
  return { time, mesh, fields: Object.fromEntries(fields) };
}
