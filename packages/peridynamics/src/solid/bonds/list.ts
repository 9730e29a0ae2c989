import { InputError } from "@np/core";
import { readPoint, type Positions } from "@np/core/mesh";
import { formatPoint } from "@np/core/options";
import { CellList } from "@np/core/points";
import { Ranks } from "@np/core/ranks";
import { Layout } from "../layout.js";
import type { SolidWorkspace } from "../vectors.js";
import { bondStiffness, familyWeight, HORIZON_SLACK, pointSizes } from "./bond-store.js";
import type { BondRules, BondStore } from "./bond-store.js";
import { Family } from "./family.js";
import { Kinds } from "./kinds.js";
import { LEVELS_PER_UNIT, SurfaceCorrection } from "./surface-correction.js";
import { ITEM_WORDS } from "./sweep-plan.js";
import { tile, type Tiling } from "./tiles.js";

/** Bytes of a record, which holds two bonds. */
export const LIST_RECORD_BYTES = 48;

/** Tiles a cloud, and sorts each tile so that points near in space are near in memory. */
function tileCloud({ halo, section }: BondRules, bondDensity: number): Tiling {
  const { dimension, coordinates, volumes } = halo.held;
  const ranks = new Ranks(halo.held);
  const [min, max] = ranks.bounds();
  const reach = 1.001 * section.horizon;
  const place = (point: number, axis: number): number =>
    coordinates[point * dimension + axis] - min[axis];
  const tiling = tile({
    items: volumes.length,
    place,
    extent: max.map((high, axis) => Math.max(high - min[axis], 1e-3 * reach)),
    reach: min.map(() => reach),
    bondDensity,
  });
  for (let task = 0; task + 1 < tiling.start.length; task++) {
    const points = tiling.order.subarray(tiling.start[task], tiling.start[task + 1]);
    points.sort((a, b) => place(a, 0) - place(b, 0) || ranks.order(a) - ranks.order(b));
  }
  return tiling;
}

/** The bonds of one point at a time, with everything numbered by slot. */
class Neighbours {
  /** Per bond: the far slot, the vector and its length. */
  readonly far: number[] = [];
  readonly vectors: number[] = [];
  private readonly cells: CellList;
  private readonly place: number[] = [];

  constructor(
    private readonly sorted: Positions,
    private readonly bodyOf: Int32Array,
    horizon: number,
  ) {
    this.cells = new CellList(sorted, horizon * HORIZON_SLACK);
  }

  /** Loads the bonds of a slot: all of them, or those that it owns, which lead up the last axis. */
  load(i: number, owned: boolean): number {
    const { far, vectors, bodyOf } = this;
    const { dimension, coordinates } = this.sorted;
    const found = this.cells.search(readPoint(this.place, this.sorted, i));
    // The order of the search depends on all the points that are held, and that of sums must not.
    const near = this.cells.found.subarray(0, found).sort();
    let count = 0;
    for (let k = 0; k < found; k++) {
      const j = near[k];
      const rise = coordinates[(j + 1) * dimension - 1] - coordinates[(i + 1) * dimension - 1];
      if (j === i || bodyOf[j] !== bodyOf[i] || (owned && (rise || j - i) < 0)) continue;
      let square = 0;
      for (let axis = 0; axis < 3; axis++) {
        const along = axis < dimension ? coordinates[j * dimension + axis] - this.place[axis] : 0;
        vectors[4 * count + axis] = along;
        square += along * along;
      }
      vectors[4 * count + 3] = Math.sqrt(square);
      if (square <= (1e-9 * this.cells.radius) ** 2) {
        const reason = `has two points at ${formatPoint(this.place)}; remove one, or merge their volumes`;
        throw new InputError(reason, ["domain"]);
      }
      far[count++] = j;
    }
    return count;
  }
}

/** The bonds of any point set, about `bondDensity` in a unit of volume, as neighbour lists. */
export function listBonds(
  rules: BondRules,
  bondDensity: number,
  workspace: SolidWorkspace,
): BondStore {
  const { section, phases, cracks, correctSurface } = rules;
  const { held: domain, own } = rules.halo;
  const { dimension } = domain;
  const tiling = tileCloud(rules, bondDensity);
  const pointAt = tiling.order;
  const count = pointAt.length;
  const slotOf = new Int32Array(count);
  const positions = workspace.float64(dimension * count);
  const x: number[] = [];
  pointAt.forEach((point, slot) => {
    slotOf[point] = slot;
    positions.set(readPoint(x, domain, point), slot * dimension);
  });
  const volumes = Float64Array.from(pointAt, (point) => domain.volumes[point]);
  const sizes = pointSizes({ ...domain, volumes });
  const bodyOf = pointAt.map((point) => rules.bodyOf[point]);
  const neighbours = new Neighbours({ dimension, coordinates: positions }, bodyOf, section.horizon);
  const { far, vectors } = neighbours;
  const stiffnessOf = bondStiffness(rules);
  const stiffness = (i: number, k: number): number =>
    stiffnessOf(vectors[4 * k + 3], volumes[i], volumes[far[k]], (sizes[i] + sizes[far[k]]) / 2);

  const correction = new SurfaceCorrection(dimension);
  const exponents = new Float64Array(correctSurface ? count * correction.terms : 0);
  const family = new Family();
  const ranks = new Uint8Array(count).fill(dimension);
  const familySize = new Int32Array(count);
  const isKept = (i: number, j: number): boolean => pointAt[i] < own || pointAt[j] < own;
  let bonds = 0;
  for (let i = 0; i < count; i++) {
    const size = neighbours.load(i, false);
    let kept = 0;
    for (let k = 0; k < size; k++) kept += +isKept(i, far[k]);
    bonds += (familySize[pointAt[i]] = kept) / 2;
    if (!correctSurface || !kept) continue;
    family.count = 0;
    for (let k = 0; k < size; k++) {
      const length = vectors[4 * k + 3];
      const weight = familyWeight(stiffness(i, k), length, volumes[i], section);
      family.add(vectors[4 * k], vectors[4 * k + 1], vectors[4 * k + 2], length, weight);
    }
    ranks[pointAt[i]] = correction.fit(exponents, i * correction.terms, family);
  }
  phases.setRanks(ranks);
  const level = (slot: number, k: number): number => {
    if (!correctSurface) return LEVELS_PER_UNIT;
    const length = vectors[4 * k + 3];
    return correction.level(
      exponents,
      slot * correction.terms,
      vectors[4 * k] / length,
      vectors[4 * k + 1] / length,
      vectors[4 * k + 2] / length,
    );
  };

  // Room for each point to end on a half-filled record.
  const records = workspace.uint8(LIST_RECORD_BYTES * Math.ceil((bonds + count) / 2));
  const integers = new Int32Array(records.buffer, records.byteOffset, records.length / 4);
  const doubles = new Float64Array(records.buffer, records.byteOffset, records.length / 8);
  const items = workspace.int32(ITEM_WORDS * count);
  const lost = workspace.int32(count);
  const kinds = new Kinds(phases);
  let written = 0;
  const write = (j: number, kind: number, length: number, k: number): void => {
    const [record, lane] = [written >> 1, written++ & 1];
    integers[12 * record + lane] = j;
    integers[12 * record + 2 + lane] = kind;
    doubles[6 * record + 2 + lane] = length;
    doubles[6 * record + 4 + lane] = k;
  };
  const address = (): number => records.byteOffset + (written / 2) * LIST_RECORD_BYTES;
  for (let i = 0; i < count; i++) {
    const start = address();
    const point = pointAt[i];
    const nearCrack = cracks.reaches(point);
    for (let k = 0, owned = neighbours.load(i, true); k < owned; k++) {
      const j = far[k];
      if (!isKept(i, j)) continue;
      if (nearCrack && cracks.crosses(point, pointAt[j])) {
        lost[i]++;
        lost[j]++;
        continue;
      }
      const kind = kinds.of(phases.of[point], phases.of[pointAt[j]], level(i, k) + level(j, k));
      write(j, kind, vectors[4 * k + 3], stiffness(i, k));
    }
    if (written & 1) write(i, 0, section.horizon, 0);
    items.set([i, start, address()], ITEM_WORDS * i);
  }
  return {
    layout: new Layout(dimension, slotOf.subarray(0, own), count, true),
    ghostSlots: slotOf.subarray(own).map((slot, ghost) => (familySize[own + ghost] ? slot : -1)),
    kinds,
    tiling,
    items,
    lanes: 1,
    positions,
    familySize: familySize.subarray(0, own),
    lost,
    records,
    record: { bytes: LIST_RECORD_BYTES, kindAt: [8, 12] },
  };
}
