import { pointSize, type Grid } from "@np/core/points";
import { Layout } from "../layout.js";
import type { SolidWorkspace } from "../vectors.js";
import { bakeCommonItems } from "./baked.js";
import { bondStiffness, familyWeight, HORIZON_SLACK } from "./bond-store.js";
import type { BondRules, BondStore } from "./bond-store.js";
import { Family } from "./family.js";
import { padded, type GridWindow } from "./grid-window.js";
import { Kinds } from "./kinds.js";
import { LEVELS_PER_UNIT, SurfaceCorrection } from "./surface-correction.js";
import { ITEM_WORDS, OFFSET_DOUBLES, OFFSET_SLOTS_WORD } from "./sweep-plan.js";
import { tile } from "./tiles.js";

/** A bond that every point of a full lattice has. */
export interface Offset {
  /** In cells, padded to three axes. */
  readonly cells: readonly number[];
  readonly vector: readonly number[];
  readonly length: number;
}

const MAX_KINDS = 2 ** 16;

/** How many cells a bond can span along each of three axes. */
export function stencilReach({ spacing, cells }: Grid, horizon: number): number[] {
  const reach = spacing.map((h, a) =>
    Math.min(cells[a] - 1, Math.floor((horizon * HORIZON_SLACK) / h)),
  );
  return padded(reach, 0);
}

/** One of each opposite pair of offsets. x varies slowest, so successive bonds write far apart. */
export function halfStencil(grid: Grid, horizon: number): Offset[] {
  const [rx, ry, rz] = stencilReach(grid, horizon);
  const spacing = padded(grid.spacing, 0);
  const offsets: Offset[] = [];
  for (let x = -rx; x <= rx; x++) {
    for (let z = 0; z <= rz; z++) {
      for (let y = -ry; y <= ry; y++) {
        const vector = [x * spacing[0], y * spacing[1], z * spacing[2]];
        const length = Math.sqrt(vector[0] ** 2 + vector[1] ** 2 + vector[2] ** 2);
        if ((z || y || x) > 0 && length <= horizon * HORIZON_SLACK) {
          offsets.push({ cells: [x, y, z], vector, length });
        }
      }
    }
  }
  return offsets;
}

/** Finds the point at an offset from another, on a copy of the grid with an empty rim. */
class Sites {
  /** The step through the sites of each offset. */
  readonly steps: Int32Array;
  readonly siteOf: Int32Array;
  /** The point at each site, or −1. */
  readonly occupant: Int32Array;

  constructor(window: GridWindow, offsets: readonly Offset[], horizon: number) {
    const [nx, ny, nz] = window.cells;
    const [rx, ry, rz] = stencilReach(window.grid, horizon);
    const site = (x: number, y: number, z: number): number =>
      x + (nx + 2 * rx) * (y + (ny + 2 * ry) * z);
    this.steps = Int32Array.from(offsets, ({ cells: [x, y, z] }) => site(x, y, z));
    const corner = site(rx, ry, rz);
    this.siteOf = window.cellOf.map(
      (cell) => corner + window.place(cell, nx + 2 * rx, ny + 2 * ry),
    );
    this.occupant = new Int32Array(site(0, 0, nz + 2 * rz)).fill(-1);
    this.siteOf.forEach((at, point) => (this.occupant[at] = point));
  }
}

/** Per point, its correction level for each offset. Points with the same neighbours share one fit. */
function surfaceLevels(
  rules: BondRules,
  sites: Sites,
  offsets: readonly Offset[],
  stiffness: readonly number[],
): Uint16Array[] {
  const { domain, section, bodyOf, phases } = rules;
  const count = sites.siteOf.length;
  if (!rules.correctSurface) {
    return new Array<Uint16Array>(count).fill(
      new Uint16Array(offsets.length).fill(LEVELS_PER_UNIT),
    );
  }
  const { steps, siteOf, occupant } = sites;
  const correction = new SurfaceCorrection(domain.dimension);
  const family = new Family();
  const exponents = new Float64Array(correction.terms);
  // Opposite bonds have the same direction, so only their number matters: 0, 1 or 2.
  const present = new Uint8Array(offsets.length);
  const fit = (): { levels: Uint16Array; rank: number } => {
    family.count = 0;
    offsets.forEach(({ vector: [x, y, z], length }, k) => {
      const weight = familyWeight(stiffness[k], length, domain.volumes[0], section);
      if (present[k]) family.add(x, y, z, length, present[k] * weight);
    });
    const rank = correction.fit(exponents, 0, family);
    const levels = Uint16Array.from(offsets, ({ vector: [x, y, z], length }) =>
      correction.level(exponents, 0, x / length, y / length, z / length),
    );
    return { levels, rank };
  };

  const fits = new Map<string, ReturnType<typeof fit>>();
  const decoder = new TextDecoder();
  const ranks = new Uint8Array(count);
  const levels = new Array<Uint16Array>(count);
  let current: ReturnType<typeof fit> | undefined;
  for (let point = 0; point < count; point++) {
    const body = bodyOf[point];
    for (let k = 0; k < steps.length; k++) {
      const ahead = occupant[siteOf[point] + steps[k]];
      const behind = occupant[siteOf[point] - steps[k]];
      const number =
        +(ahead >= 0 && bodyOf[ahead] === body) + +(behind >= 0 && bodyOf[behind] === body);
      if (number !== present[k]) current = undefined;
      present[k] = number;
    }
    if (!current) {
      const pattern = decoder.decode(present);
      current = fits.get(pattern) ?? fit();
      fits.set(pattern, current);
    }
    levels[point] = current.levels;
    ranks[point] = current.rank;
  }
  phases.setRanks(ranks);
  return levels;
}

/** Marks the domain's points, and the ghosts that have a bond to one of them. */
function bondedPoints({ halo, bodyOf }: BondRules, { steps, siteOf, occupant }: Sites): Uint8Array {
  const bonded = new Uint8Array(siteOf.length).fill(1, 0, halo.own);
  for (let ghost = halo.own; ghost < siteOf.length; ghost++) {
    const joins = (point: number): boolean =>
      point >= 0 && point < halo.own && bodyOf[point] === bodyOf[ghost];
    const site = siteOf[ghost];
    bonded[ghost] = +steps.some(
      (step) => joins(occupant[site + step]) || joins(occupant[site - step]),
    );
  }
  return bonded;
}

/** The bonds of a lattice in stencil form, or nothing if they are of too many kinds for it. */
export function stencilBonds(
  rules: BondRules,
  window: GridWindow,
  workspace: SolidWorkspace,
): BondStore | undefined {
  const { domain, section, phases, cracks, bodyOf } = rules;
  const { dimension } = domain;
  const { own, ranks } = rules.halo;
  const { grid, cellOf } = window;
  const [nx, ny, nz] = window.cells;
  const offsets = halfStencil(grid, section.horizon);
  const volume = domain.volumes[0];
  const stiffnessOf = bondStiffness(rules);
  const stiffness = offsets.map(({ length }) =>
    stiffnessOf(length, volume, volume, pointSize(dimension, volume)),
  );
  const sites = new Sites(window, offsets, section.horizon);
  const levels = surfaceLevels(rules, sites, offsets, stiffness);
  // Rows have an even length and a spare slot between them, for the lane that hangs over an end.
  const row = (nx + 2) & ~1;
  const slotOf = cellOf.map((cell) => 2 + window.place(cell, row));
  const layout = new Layout(dimension, slotOf.subarray(0, own), 2 + row * ny * nz, false);

  const stencil = workspace.float64(OFFSET_DOUBLES * offsets.length);
  const integers = new Int32Array(stencil.buffer, stencil.byteOffset, 2 * stencil.length);
  offsets.forEach(({ cells: [x, y, z], vector, length }, k) => {
    stencil.set(
      [...vector, length, stiffness[k]].flatMap((value) => [value, value]),
      OFFSET_DOUBLES * k,
    );
    integers[2 * OFFSET_DOUBLES * k + OFFSET_SLOTS_WORD] = x + row * (y + ny * z);
  });

  const bonded = bondedPoints(rules, sites);
  const pointAt = new Int32Array(layout.slots).fill(-1);
  slotOf.forEach((slot, point) => bonded[point] && (pointAt[slot] = point));
  // An item starts at an even slot; `firsts` has its first point.
  const firsts = pointAt.filter(
    (point, slot) => point >= 0 && !(slot & 1 && pointAt[slot - 1] >= 0),
  );
  const tiling = tile({
    items: firsts.length,
    place: (item, axis) => window.index(cellOf[firsts[item]], axis) & (axis ? ~0 : ~1),
    extent: grid.cells,
    // Along x, the other lane of an item reaches one cell further.
    reach: stencilReach(grid, section.horizon)
      .slice(0, dimension)
      .map((far, axis) => Math.max(1, far + (axis ? 0 : 2))),
    bondDensity: offsets.length,
  });

  const itemBytes = 4 * offsets.length;
  const records = workspace.uint8(firsts.length * itemBytes);
  const kindOf = new Uint16Array(records.buffer, records.byteOffset, records.length / 2);
  const items = workspace.int32(ITEM_WORDS * firsts.length);
  const lost = workspace.int32(layout.slots);
  const familySize = new Int32Array(slotOf.length);
  const kinds = new Kinds(phases);
  const { steps, siteOf, occupant } = sites;
  const addBonds = (i: number, at: number): void => {
    const nearCrack = cracks.reaches(i);
    const level = levels[i];
    for (let k = 0; k < steps.length; k++) {
      const j = occupant[siteOf[i] + steps[k]];
      if (j < 0 || bodyOf[j] !== bodyOf[i] || (i >= own && j >= own)) continue;
      familySize[i]++;
      familySize[j]++;
      if (nearCrack && cracks.crosses(i, j)) {
        lost[slotOf[i]]++;
        lost[slotOf[j]]++;
      } else kindOf[at + 2 * k] = kinds.of(phases.of[i], phases.of[j], level[k] + levels[j][k]);
    }
  };
  tiling.order.forEach((item, position) => {
    const slot = slotOf[firsts[item]] & ~1;
    const address = records.byteOffset + position * itemBytes;
    items.set([slot, address, address + itemBytes], ITEM_WORDS * position);
    for (let lane = 0; lane < 2; lane++)
      if (pointAt[slot + lane] >= 0)
        addBonds(pointAt[slot + lane], (position * itemBytes) / 2 + lane);
  });
  if (ranks.max(kinds.count) > MAX_KINDS) return undefined;
  bakeCommonItems(items, kindOf, stencil, kinds, workspace);
  return {
    layout,
    ghostSlots: slotOf.subarray(own).map((slot, ghost) => (bonded[own + ghost] ? slot : -1)),
    kinds,
    tiling,
    items,
    lanes: 2,
    stencil,
    familySize: familySize.subarray(0, own),
    lost,
    records,
    record: { bytes: 4, kindAt: [0, 2] },
  };
}
