import { pointSize, type Grid, type PointSet } from "@np/core/points";
import { Layout } from "../layout.js";
import type { SolidWorkspace } from "../vectors.js";
import { bakeCommonItems } from "./baked.js";
import { bondStiffness, familyWeight, HORIZON_SLACK } from "./bond-store.js";
import type { BondRules, BondStore } from "./bond-store.js";
import { Family } from "./family.js";
import { Kinds } from "./kinds.js";
import { LEVELS_PER_UNIT, SurfaceCorrection } from "./surface-correction.js";
import { ITEM_WORDS, OFFSET_DOUBLES, OFFSET_SLOTS_WORD } from "./sweep-plan.js";
import { tile } from "./tiles.js";

type Lattice = NonNullable<PointSet["lattice"]>;

/** A bond that every point of a full lattice has. */
export interface Offset {
  /** In cells, padded to three axes. */
  readonly cells: readonly number[];
  readonly vector: readonly number[];
  readonly length: number;
}

const MAX_KINDS = 2 ** 16;

const padded = (values: readonly number[], fill: number): number[] =>
  [0, 1, 2].map((axis) => values[axis] ?? fill);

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

  constructor({ grid, cellOf }: Lattice, offsets: readonly Offset[], horizon: number) {
    const [nx, ny, nz] = padded(grid.cells, 1);
    const [rx, ry, rz] = stencilReach(grid, horizon);
    const site = (x: number, y: number, z: number): number =>
      x + (nx + 2 * rx) * (y + (ny + 2 * ry) * z);
    this.steps = Int32Array.from(offsets, ({ cells: [x, y, z] }) => site(x, y, z));
    this.siteOf = cellOf.map((cell) =>
      site((cell % nx) + rx, (Math.floor(cell / nx) % ny) + ry, Math.floor(cell / (nx * ny)) + rz),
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
  const count = domain.volumes.length;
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

/** Rows of even length with a spare slot between them, for the lane that hangs over an end. */
function stencilLayout({ grid, cellOf }: Lattice): { layout: Layout; row: number } {
  const [nx, ny, nz] = padded(grid.cells, 1);
  const row = (nx + 2) & ~1;
  const slotOf = cellOf.map((cell) => 2 + (cell % nx) + row * Math.floor(cell / nx));
  return { layout: new Layout(grid.dimension, slotOf, 2 + row * ny * nz, false), row };
}

/** The bonds of a lattice in stencil form, or nothing if they are of too many kinds for it. */
export function stencilBonds(
  rules: BondRules,
  lattice: Lattice,
  workspace: SolidWorkspace,
): BondStore | undefined {
  const { domain, section, phases, cracks, bodyOf } = rules;
  const { dimension } = domain;
  const [nx, ny] = padded(lattice.grid.cells, 1);
  const offsets = halfStencil(lattice.grid, section.horizon);
  const volume = domain.volumes[0];
  const stiffnessOf = bondStiffness(rules);
  const stiffness = offsets.map(({ length }) =>
    stiffnessOf(length, volume, volume, pointSize(dimension, volume)),
  );
  const sites = new Sites(lattice, offsets, section.horizon);
  const levels = surfaceLevels(rules, sites, offsets, stiffness);
  const { layout, row } = stencilLayout(lattice);
  const { slotOf } = layout;

  const stencil = workspace.float64(OFFSET_DOUBLES * offsets.length);
  const integers = new Int32Array(stencil.buffer, stencil.byteOffset, 2 * stencil.length);
  offsets.forEach(({ cells: [x, y, z], vector, length }, k) => {
    stencil.set(
      [...vector, length, stiffness[k]].flatMap((value) => [value, value]),
      OFFSET_DOUBLES * k,
    );
    integers[2 * OFFSET_DOUBLES * k + OFFSET_SLOTS_WORD] = x + row * (y + ny * z);
  });

  // An item starts at an even slot; `firsts` has its first point.
  const firsts = slotOf
    .map((_, point) => point)
    .filter((p) => !p || slotOf[p] >> 1 !== slotOf[p - 1] >> 1);
  const strides = [1, nx, nx * ny];
  const tiling = tile({
    items: firsts.length,
    place: (item, axis) =>
      Math.floor(lattice.cellOf[firsts[item]] / strides[axis]) % lattice.grid.cells[axis],
    extent: lattice.grid.cells,
    // Along x, the other lane of an item reaches one cell further.
    reach: stencilReach(lattice.grid, section.horizon)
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
    const own = levels[i];
    for (let k = 0; k < steps.length; k++) {
      const j = occupant[siteOf[i] + steps[k]];
      if (j < 0 || bodyOf[j] !== bodyOf[i]) continue;
      familySize[i]++;
      familySize[j]++;
      if (nearCrack && cracks.crosses(i, j)) {
        lost[slotOf[i]]++;
        lost[slotOf[j]]++;
      } else kindOf[at + 2 * k] = kinds.of(phases.of[i], phases.of[j], own[k] + levels[j][k]);
    }
  };
  tiling.order.forEach((item, position) => {
    const slot = slotOf[firsts[item]] & ~1;
    const address = records.byteOffset + position * itemBytes;
    items.set([slot, address, address + itemBytes], ITEM_WORDS * position);
    for (let i = firsts[item]; i < slotOf.length && slotOf[i] < slot + 2; i++) {
      addBonds(i, (position * itemBytes) / 2 + (slotOf[i] & 1));
    }
  });
  if (kinds.count > MAX_KINDS) return undefined;
  bakeCommonItems(items, kindOf, stencil, kinds, workspace);
  const record = { bytes: 4, kindAt: [0, 2] };
  return { layout, kinds, tiling, items, lanes: 2, stencil, familySize, lost, records, record };
}
