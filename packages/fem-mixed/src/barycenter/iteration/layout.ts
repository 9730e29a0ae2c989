import type { Physics } from "../problem/api.js";

/**
 * Where things stand in memory, in doubles. Each node and each Gauss point in space has a row, whose
 * lanes run over time and then over the species. All arithmetic in space is thus on whole rows.
 */
export interface Layout {
  readonly species: number;
  /** None if α is 0. */
  readonly reactions: number;
  readonly pureTransport: boolean;
  readonly timeNodes: number;
  readonly timePoints: number;
  /** Lanes for the Gauss times of one species, rounded up to pairs. */
  readonly timeSpan: number;
  /** Lanes of a node, rounded up to fours. */
  readonly nodeRow: number;
  /** Lanes of a Gauss point: densities, velocities by axis, and what kernels/barycenter/reaction.ts adds. */
  readonly stateRow: number;
}

export function layout(
  { weights, alpha, beta, gamma }: Physics,
  d: number,
  degree: number,
  timeCells: number,
): Layout {
  const species = weights.length;
  const reactions = alpha > 0 ? gamma.columns : 0;
  const pureTransport = alpha === 0 && beta.every((own) => own === 0);
  const timePoints = degree * timeCells;
  const timeSpan = timePoints + (timePoints % 2);
  return {
    species,
    reactions,
    pureTransport,
    timeNodes: timePoints + 1,
    timePoints,
    timeSpan,
    nodeRow: 4 * Math.ceil((species * (timePoints + 1)) / 4),
    stateRow: timeSpan * (species * (d + (pureTransport ? 1 : 2)) + 2 * reactions),
  };
}
