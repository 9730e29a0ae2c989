import type { Snapshot } from "@np/core";
import type { Field, Mesh } from "@np/core/mesh";
import { pickFields } from "@np/core/stepping";
import type { Rule } from "./api.js";
import type { Line } from "./line.js";

/** Copies a line's mesh, without its voids, and the named fields. */
export function lineSnapshot(
  line: Line,
  rule: Rule,
  names?: readonly string[],
): Omit<Snapshot, "time"> {
  const { x, velocity, start, cellMass, count } = line;
  const nodes = new Int32Array(2 * (count - line.ends.length / 2));
  for (let j = 0, at = 0; j < count - 1; j++) {
    if (cellMass[j] === 0) continue;
    nodes[at++] = j;
    nodes[at++] = j + 1;
  }
  const mesh: Mesh = {
    dimension: 1,
    coordinates: x.slice(0, count),
    cells: [{ type: "line2", nodes }],
    groups: [],
  };
  const copy = ({ values, location }: Omit<Field, "components">): Field => ({
    location,
    components: 1,
    values:
      location === "point" ? values.slice(0, count) : values.filter((_, j) => cellMass[j] > 0),
  });
  const fields = {
    density: () => copy(rule.density()),
    velocity: () => copy({ values: velocity, location: "point" }),
    start: () => copy({ values: start, location: "point" }),
  };
  return { mesh, fields: pickFields(fields, names) };
}
