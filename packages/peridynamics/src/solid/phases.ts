import { InputError, type OptionPath } from "@np/core";
import { formatPoint, requireKnownKeys } from "@np/core/options";
import type { Region } from "@np/core/points";
import type { Halo, Ranks } from "@np/core/ranks";
import type { PeridynamicsOptions } from "./api.js";
import { checkMaterial, criticalStretchOf, moduli } from "./materials.js";
import type { Elastic, Moduli, Section } from "./materials.js";

/** Gives the points of a region, ghosts included. */
export type Select = (region: Region, path: OptionPath) => Int32Array;

interface Phase {
  readonly material: number;
  /** Directions that the point's bonds span. */
  readonly rank: number;
  readonly noFail: boolean;
  /** 2k and 2k + 1 stand for the two sides of interface k. */
  readonly sides: readonly number[];
}

/** Sorts the points into a few phases, so that a bond's properties depend only on those of its ends. */
export class Phases {
  /** The phase of each point. */
  readonly of: Int32Array;
  readonly materials: Elastic[] = [];
  private readonly phases: Phase[];
  /** The interfaces that some bond crosses. */
  private readonly crossed = new Set<number>();

  constructor(
    private readonly options: PeridynamicsOptions,
    private readonly section: Section,
    { held, own, ranks }: Halo,
    select: Select,
  ) {
    const { domain, material, materials = [], interfaces = [], noFail = [] } = options;
    this.of = new Int32Array(held.volumes.length);
    this.phases = [{ material: 0, rank: domain.dimension, noFail: false, sides: [] }];
    const mark = (region: Region, path: OptionPath, change: (old: Phase) => Partial<Phase>): void =>
      this.split(select(region, path), change);

    if (material) this.materials.push(checkMaterial(material, section, ["material"]));
    materials.forEach(({ region, ...rest }, k) => {
      const index = this.materials.push(checkMaterial(rest, section, ["materials", k])) - 1;
      mark(region, ["materials", k, "region"], () => ({ material: index }));
    });
    const bare = !material && ranks.firstPlace(this.of.subarray(0, own).indexOf(0));
    if (bare) {
      const reason = `is missing, so the point at ${formatPoint(bare)} has none; give youngsModulus and density`;
      throw new InputError(reason, ["material"]);
    }
    noFail.forEach((region, k) => mark(region, ["noFail", k], () => ({ noFail: true })));
    interfaces.forEach((entry, k) => {
      const path = ["interfaces", k];
      requireKnownKeys(entry, ["between", "criticalStretch", "fractureEnergy"], path);
      if (entry.between?.length !== 2)
        throw new InputError("give two regions", [...path, "between"]);
      if (criticalStretchOf(entry, { bond: 1, dilatation: 0 }, section, path) === Infinity) {
        throw new InputError("give criticalStretch or fractureEnergy", path);
      }
      entry.between.forEach((region, side) =>
        mark(region, [...path, "between", side], ({ sides }) => ({
          sides: [...sides, 2 * k + side],
        })),
      );
    });
  }

  get count(): number {
    return this.phases.length;
  }

  /** Whether any material or interface has a limit. */
  get breakable(): boolean {
    const { interfaces = [] } = this.options;
    return (
      interfaces.length > 0 ||
      this.materials.some(({ criticalStretch }) => criticalStretch < Infinity)
    );
  }

  /** Records how many directions each point's bonds span. */
  setRanks(ranks: Uint8Array): void {
    for (let rank = 1; rank < this.section.dimension; rank++) {
      const points: number[] = [];
      ranks.forEach((value, point) => value === rank && points.push(point));
      this.split(points, () => ({ rank }));
    }
  }

  material(phase: number): Elastic {
    return this.materials[this.phases[phase].material];
  }

  moduli(phase: number): Moduli & { rank: number } {
    const { rank } = this.phases[phase];
    return { ...moduli(this.material(phase), this.section, rank), rank };
  }

  /** A bond between two phases is two half bonds in series. */
  bondModulus(a: number, b: number): number {
    const [first, second] = [this.moduli(a).bond, this.moduli(b).bond];
    return first === second ? first : 2 / (1 / first + 1 / second);
  }

  criticalStretch(a: number, b: number): number {
    const [first, second] = [this.phases[a], this.phases[b]];
    const facing = first.sides.filter((side) => second.sides.includes(side ^ 1));
    for (const side of facing) this.crossed.add(side >> 1);
    if (first.noFail || second.noFail) return Infinity;
    const side = facing.at(-1);
    const entry = side === undefined ? undefined : this.options.interfaces?.[side >> 1];
    if (!entry) return Math.min(this.ownStretch(a), this.ownStretch(b));
    const ends = [this.moduli(a), this.moduli(b)];
    const bond = this.bondModulus(a, b);
    // In proportion, or a stiff side's negative term could outweigh the bond.
    const dilatation = bond * Math.min(...ends.map((end) => end.dilatation / end.bond));
    const dimension = Math.max(first.rank, second.rank);
    return criticalStretchOf(entry, { bond, dilatation }, { ...this.section, dimension }, []);
  }

  /** After every bond has its critical stretch: refuses an interface that none crosses. */
  requireInterfacesUsed(ranks: Ranks): void {
    const { interfaces = [] } = this.options;
    const idle = ranks.sums(interfaces.map((_, k) => +this.crossed.has(k))).indexOf(0);
    if (idle < 0) return;
    const reason = "no bond joins these regions; choose two that touch, within one body";
    throw new InputError(reason, ["interfaces", idle, "between"]);
  }

  /** A sheet or a fibre turns a fracture energy into a stretch as a 2D or 1D body does. */
  private ownStretch(phase: number): number {
    const { criticalStretch, fractureEnergy } = this.material(phase);
    if (fractureEnergy === undefined) return criticalStretch;
    const section = { ...this.section, dimension: this.phases[phase].rank };
    return criticalStretchOf({ fractureEnergy }, this.moduli(phase), section, []);
  }

  private split(points: Iterable<number>, change: (old: Phase) => Partial<Phase>): void {
    const changed: number[] = [];
    for (const point of points) {
      const old = this.phases[this.of[point]];
      this.of[point] = changed[this.of[point]] ??= this.phases.push({ ...old, ...change(old) }) - 1;
    }
  }
}
