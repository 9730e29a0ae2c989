import type { Field } from "@np/core/mesh";
import type { Draft } from "../mesh/draft.js";

/** Starts the name of an array that marks the members of a group. */
export const groupPrefix = "group:";

/** Whether an array on the whole data set holds its time, as ParaView and VisIt name it. */
export function isTimeArray(name: string): boolean {
  return name === "TimeValue" || name === "TIME";
}

function isCloud({ blocks, cellCount, coordinates }: Draft): boolean {
  const vertices = blocks.get("vertex")?.nodes ?? [];
  if (vertices.length !== cellCount || 3 * cellCount !== coordinates.length) return false;
  return blocks.size === 1 && vertices.every((point, cell) => point === cell);
}

/**
 * Adds a VTK file's arrays to the draft, undoing what `writeVtu` does: a vertex on every point is a
 * cloud, its array `volume` has the volumes, and arrays named `group:NAME` are groups.
 */
export function addVtkData(draft: Draft, arrays: readonly [string, Field][]): void {
  const cloud = isCloud(draft);
  if (cloud) draft.blocks.clear();
  const groups = new Map<string, { points?: number[]; cells?: number[] }>();
  for (const [name, stored] of arrays) {
    const field: Field = cloud ? { ...stored, location: "point" } : stored;
    const { location, components, values } = field;
    if (components === 1 && name.startsWith(groupPrefix)) {
      const members: number[] = [];
      values.forEach((mark, k) => mark && members.push(k));
      const region = name.slice(groupPrefix.length);
      groups.set(region, { ...groups.get(region), [`${location}s`]: members });
    } else if (cloud && components === 1 && name === "volume" && values.every((v) => v > 0)) {
      draft.volumes = values;
    } else draft.fields.push([name, field]);
  }
  for (const [name, members] of groups)
    draft.groups.push({ name, region: name, kind: "group", ...members });
}
