import type { Snapshot } from "@np/core";
import { pointCount, pointField } from "@np/core/mesh";
import type { Csr } from "@np/core/sparse";
import { pickFields } from "@np/core/stepping";
import type { Body } from "../domain/body.js";

/** Over the domain: `mass` ∫u, `energy` ½∫u², and the extremes of u at its points. */
export function totalsOf(
  u: Float64Array,
  { rows, rowStart, column, value }: Csr,
): Record<string, number> {
  let mass = 0;
  let energy = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let row = 0; row < rows; row++) {
    let sum = 0;
    let weight = 0;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      sum += value[k] * u[column[k]];
      weight += Math.abs(value[k]);
    }
    // A point that has only cells of the layer round it has no weight.
    if (weight === 0) continue;
    mass += sum;
    energy += (sum * u[row]) / 2;
    min = Math.min(min, u[row]);
    max = Math.max(max, u[row]);
  }
  return { mass, energy, min, max };
}

/** The fields on the given mesh: `u`, and `free`, which is 1 where u is solved for. */
export function fieldsOf(
  u: Float64Array,
  body: Body,
  names?: readonly string[],
): Omit<Snapshot, "time"> {
  const own = u.subarray(0, pointCount(body.given));
  const fields = {
    u: () => pointField(own.slice()),
    free: () => pointField(own.map((_, point) => +(body.unknownOf[point] >= 0))),
  };
  return { mesh: body.given, fields: pickFields(fields, names) };
}
