import type { Body } from "../body.js";

/** What is kept of each cell for output: its means, in this order, and then the six stresses. */
export const CELL = { ratio: 0, shearRate: 1, fluidity: 2, stress: 3, size: 9 } as const;

/** All that a granular body carries from one increment to the next. */
export type BedState = {
  /** Three per point. On an axisymmetric section the third is the angle. */
  readonly displacement: Float64Array;
  /** Their rates; see `Motion` for bodies that turn in 3D. */
  readonly rate: Float64Array;
  /** One per point; zero under the local law. */
  readonly fluidity: Float64Array;
  /** Three per point: what the walls and the surface loads put on it. */
  readonly force: Float64Array;
  /** The same without the surface loads. */
  readonly reaction: Float64Array;
  /** Six per Gauss point; see `MaterialPoint`. */
  readonly history: Float64Array;
  /** ln J at the centre of each cell. */
  readonly logVolume: Float64Array;
  /** Laid out as in {@link CELL}. */
  readonly means: Float64Array;
};

/** The state without stress, flow or displacement. */
export function restingState({ space }: Body): BedState {
  const { nodes, nodesPerCell } = space.blocks[0];
  const cells = nodes.length / nodesPerCell;
  const vectors = (): Float64Array => new Float64Array(3 * space.size);
  return {
    displacement: vectors(),
    rate: vectors(),
    fluidity: new Float64Array(space.size),
    force: vectors(),
    reaction: vectors(),
    history: new Float64Array(6 * nodes.length),
    logVolume: new Float64Array(cells),
    means: new Float64Array(CELL.size * cells),
  };
}

/** The increment that is being solved for. */
export interface Increment {
  /** Unknowns per point: three displacements, and the fluidity unless the law is local. */
  readonly components: number;
  /** The displacements since the last state, and the new fluidity. */
  readonly values: Float64Array;
  /** 0 while the bed consolidates. */
  dt: number;
  /** The time at its end. */
  time: number;
}
