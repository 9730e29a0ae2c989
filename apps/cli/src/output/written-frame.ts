import type { Snapshot } from "@np/core";
import type { Mesh } from "@np/core/mesh";
import { readMesh } from "@np/io";
import { readInput } from "../files.js";

/** Reads a frame back. One that has not moved gets the case's own mesh, which knows more than a file does. */
export function writtenFrame(path: string, time: number, start: Mesh): Snapshot {
  const { fields, ...mesh } = readMesh(path, readInput(path));
  const { coordinates } = mesh;
  const unmoved =
    coordinates.length === start.coordinates.length &&
    coordinates.every((x, k) => x === start.coordinates[k]);
  return { time, mesh: unmoved ? start : mesh, fields };
}
