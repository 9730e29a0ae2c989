import { InputError } from "@np/core";
import type { Mesh } from "@np/core/mesh";
import { requireKnownKeys, withinOption } from "@np/core/options";
import { grid, type GridOptions } from "@np/core/points";

/** An interval divided into equal cells. */
export interface Interval {
  readonly start: number;
  readonly end: number;
  readonly cells: number;
  readonly spacing: number;
}

/** Checks the `domain` of a bar. */
export function readInterval(domain: GridOptions, otherKeys: readonly string[] = []): Interval {
  requireKnownKeys(domain, ["box", "cells", "spacing", ...(otherKeys as [])], ["domain"]);
  return withinOption(["domain"], () => {
    const { dimension, cells, spacing } = grid(domain);
    if (dimension > 1) {
      throw new InputError(`has ${dimension} axes and a bar has one, as in [[0], [1]]`, ["box"]);
    }
    if (cells[0] < 2) {
      throw new InputError("gives one cell; use at least 2", [domain.cells ? "cells" : "spacing"]);
    }
    const [[start], [end]] = domain.box;
    return { start, end, cells: cells[0], spacing: spacing[0] };
  });
}

/** Joins rising positions by line cells. */
export function lineMesh(coordinates: Float64Array, volumes: Float64Array): Mesh {
  const nodes = new Int32Array(2 * (coordinates.length - 1)).map((_, k) => (k + 1) >> 1);
  return { dimension: 1, coordinates, volumes, cells: [{ type: "line2", nodes }], groups: [] };
}
