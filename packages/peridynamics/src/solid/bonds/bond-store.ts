import { pointSize, type PointSet } from "@np/core/points";
import type { Halo } from "@np/core/ranks";
import type { Layout } from "../layout.js";
import { unitBondConstant, type Section } from "../materials.js";
import type { Phases } from "../phases.js";
import type { Cracks } from "./cracks.js";
import type { Kinds } from "./kinds.js";
import type { Tiling } from "./tiles.js";

/** Everything that decides which bonds exist and how stiff they are. */
export interface BondRules {
  readonly domain: PointSet;
  /** On a rank, the points round the domain. What the rules have per point covers these too. */
  readonly halo: Halo;
  readonly section: Section;
  readonly phases: Phases;
  readonly cracks: Cracks;
  /** The body of each point; bonds stay within one. */
  readonly bodyOf: Int32Array;
  readonly linear: boolean;
  readonly correctVolume: boolean;
  readonly correctSurface: boolean;
}

/**
 * A body's bonds in one of the two forms that kernels/solid/sweep.ts describes. A rank has all those
 * with an end of its own, in the order that one process would, so that forces add up to the same bits.
 */
export interface BondStore {
  readonly layout: Layout;
  /** The slot of each of the halo's ghosts, or −1 if it has no bond to the domain. */
  readonly ghostSlots: Int32Array;
  readonly kinds: Kinds;
  readonly tiling: Tiling;
  /** Four integers per item, in the order of the tiles. */
  readonly items: Int32Array;
  /** Slots per item. */
  readonly lanes: number;
  /** The stencil form's offsets. */
  readonly stencil?: Float64Array;
  /** The list form's starting positions. */
  readonly positions?: Float64Array;
  /** Bonds per point, cut ones included. */
  readonly familySize: Int32Array;
  /** Per slot, the bonds that are cut or broken. */
  readonly lost: Int32Array;
  /** The bond records, as bytes. */
  readonly records: Uint8Array;
  /** A record's size, and where in it the lowest byte of each lane's kind is. */
  readonly record: { readonly bytes: number; readonly kindAt: readonly number[] };
}

/** Keeps bonds that lie exactly on the horizon, whatever the rounding. */
export const HORIZON_SLACK = 1 + 1e-9;

/**
 * Returns the stiffness k = c Vᵢ Vⱼ / L of a bond for a unit modulus, from its length, the lengths,
 * areas or volumes of its ends, and the mean of their sizes.
 */
export function bondStiffness({
  section,
  correctVolume,
}: BondRules): (length: number, first: number, second: number, size: number) => number {
  const constant = unitBondConstant(section) * section.depth ** 2;
  const { horizon } = section;
  return (length, first, second, size) => {
    const inside = correctVolume ? Math.min(1, (horizon - length) / size + 0.5) : 1;
    return (constant * first * second * inside) / length;
  };
}

/** A bond's weight in the surface correction of an end with the given length, area or volume. */
export function familyWeight(
  stiffness: number,
  length: number,
  volume: number,
  section: Section,
): number {
  return (stiffness * length * length) / (2 * volume * section.depth);
}

/** The size of every point. */
export function pointSizes({ dimension, volumes }: PointSet): Float64Array {
  return volumes.map((volume) => pointSize(dimension, volume));
}
