import { requireCount, requireKnownKeys } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import type { Dimension, Group } from "../mesh/index.js";
import type { PointSet } from "./api.js";

/** Options of {@link pointCloud}. */
export interface PointCloudOptions {
  dimension: Dimension;
  /** Coordinates, point after point. */
  coordinates: ArrayLike<number>;
  /** Length in 1D, area in 2D, volume in 3D: one for all points, or one each. */
  volumes: number | ArrayLike<number>;
  groups?: readonly Group[];
}

/** Points anywhere, each with its volume. */
export function pointCloud(options: PointCloudOptions): PointSet {
  requireKnownKeys(options, ["dimension", "coordinates", "volumes", "groups"]);
  const { dimension, groups = [] } = options;
  if (requireCount(dimension, ["dimension"]) > 3)
    throw new InputError(`is ${dimension}; give 1, 2 or 3`, ["dimension"]);
  const coordinates = Float64Array.from(options.coordinates ?? []);
  const count = coordinates.length / dimension;
  if (!Number.isInteger(count) || count === 0) {
    const reason = `has ${coordinates.length} numbers; give ${dimension} for each point`;
    throw new InputError(reason, ["coordinates"]);
  }
  const wild = coordinates.findIndex((value) => !Number.isFinite(value));
  if (wild >= 0) {
    throw new InputError(`is ${coordinates[wild]}; give a finite number`, ["coordinates", wild]);
  }
  const volumes =
    typeof options.volumes === "number"
      ? new Float64Array(count).fill(options.volumes)
      : Float64Array.from(options.volumes ?? []);
  if (volumes.length !== count) {
    throw new InputError(`has ${volumes.length} entries; give ${count}, one per point`, [
      "volumes",
    ]);
  }
  const empty = volumes.findIndex((volume) => !(volume > 0 && volume < Infinity));
  if (empty >= 0) {
    throw new InputError(`is ${volumes[empty]}; give a positive number`, ["volumes", empty]);
  }
  return { dimension, coordinates, volumes, cells: [], groups };
}

/** Side of the segment, square or cube that has a point's volume. */
export function pointSize(dimension: number, volume: number): number {
  return dimension === 3 ? Math.cbrt(volume) : dimension === 2 ? Math.sqrt(volume) : volume;
}

/** Length, area or volume of the ball of a radius. */
export function ballVolume(dimension: number, radius: number): number {
  return [2, Math.PI, (4 * Math.PI) / 3][dimension - 1] * radius ** dimension;
}
