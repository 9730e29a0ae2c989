import type { State } from "@np/core";
import type { Schedule } from "@np/core/wasm";
import { Entries, type SolidWorkspace } from "../vectors.js";
import type { BondRules, BondStore } from "./bond-store.js";
import {
  allocateRecord,
  Breaking,
  Double,
  ITEM_WORDS,
  Law,
  Tally,
  Total,
  Word,
} from "./sweep-plan.js";

/** Some of the items of a sweep, from {@link Bonds.subset}. */
export interface Subset {
  readonly itemStart: Int32Array;
  readonly items: Int32Array;
}

/** What a force sweep covers and which bonds it may break. By default it covers all and breaks none. */
export interface SweepOptions {
  readonly subset?: Subset;
  /** True for any bond, or a byte per slot for those with a marked end. */
  readonly breaking?: boolean | Uint8Array;
  /** Breaks only the bonds beyond this multiple of their limit. */
  readonly overload?: number;
}

type SweepKernel =
  "nonlinearForces" | "linearForces" | "stateBasedForces" | "dilatations" | "tallies";

/** The state-based term: per slot, Σ κ s, the factor that turns it into p, and p. */
interface Dilatation {
  readonly stretches: Float64Array;
  readonly coefficient: Float64Array;
  readonly p: Float64Array;
  /** Fetches the ghosts' p. */
  readonly refresh: (p: Float64Array) => void;
}

/** The bonds of a body: their forces, their breaking and sums over them. A rank's totals are its share. */
export class Bonds {
  /** Elastic energy at the last sweep, if that covered the whole body. */
  strainEnergy = 0;
  /** The largest multiple of its limit that a bond reached in the last sweep; 0 if none reached it. */
  overload = 0;
  /** Energy that the broken bonds held at their limit. */
  fractureEnergy = 0;
  /** Bonds broken since the start, not counting those cut by initial cracks. */
  broken = 0;
  readonly count: number;
  /** Every slot. */
  readonly slots: Entries;
  /** One double per slot, for whoever tallies next. */
  readonly scratch: Float64Array;
  readonly dilatation?: Dilatation;
  private readonly plan: ReturnType<typeof allocateRecord>;
  private readonly schedule: Schedule;
  private readonly whole: Subset;
  private readonly totals: Float64Array;
  /** Fetches the ghosts' entries of a vector. */
  private readonly refresh: (vector: Float64Array) => void;
  private marked?: Float64Array;

  constructor(
    readonly store: BondStore,
    private readonly rules: BondRules,
    private readonly workspace: SolidWorkspace,
    /** The body's own, which tallies read. */
    private readonly displacement: Float64Array,
  ) {
    const { layout, tiling } = store;
    this.count = store.familySize.reduce((sum, size) => sum + size, 0) / 2;
    this.slots = new Entries(workspace, layout.slots);
    this.scratch = workspace.float64(layout.slots);
    this.schedule = workspace.schedule(tiling.waitsFor);
    this.whole = { itemStart: workspace.int32(tiling.start), items: store.items };
    this.totals = workspace.float64(Total.stride * this.schedule.tasks);
    const foreign = workspace.uint8(layout.slots).fill(1);
    for (const slot of layout.slotOf) foreign[slot - (slot % store.lanes)] = 0;
    this.refresh = this.refresher(layout.dimension, layout.pointStride, layout.axisStride);

    const stateBased = rules.phases.materials.some((material) => material.stateBased);
    const { words, doubles } = (this.plan = allocateRecord(workspace));
    words[Word.stencil] = store.stencil?.byteOffset ?? 0;
    words[Word.positions] = store.positions?.byteOffset ?? 0;
    words[Word.kinds] = workspace.float64(store.kinds.table).byteOffset;
    words[Word.foreign] = foreign.byteOffset;
    words[Word.axisBytes] = 8 * layout.axisStride;
    words[Word.lost] = store.lost.byteOffset;
    words[Word.totals] = this.totals.byteOffset;
    words[Word.dimension] = layout.dimension;
    words[Word.law] = stateBased ? Law.stateBased : rules.linear ? Law.linear : Law.nonlinear;
    doubles.fill((1e-12 * rules.section.horizon) ** 2, Double.leastSquare, Double.leastSquare + 2);
    if (stateBased) this.dilatation = this.prepareDilatation();
  }

  /** Adds the bond forces at a displacement to `out`. */
  addForces(out: Float64Array, displacement: Float64Array, options: SweepOptions = {}): void {
    const { subset, breaking = false, overload = 0 } = options;
    const { words, doubles } = this.plan;
    const { dilatation, slots } = this;
    words[Word.breaking] =
      breaking === true ? Breaking.all : breaking ? Breaking.marked : Breaking.none;
    words[Word.marks] = typeof breaking === "boolean" ? 0 : breaking.byteOffset;
    doubles[Double.overload] = overload;
    this.refresh(displacement);
    if (!dilatation) {
      this.sweep(
        this.rules.linear ? "linearForces" : "nonlinearForces",
        out,
        displacement,
        undefined,
        subset,
      );
      return this.collect();
    }
    const { stretches, coefficient, p } = dilatation;
    slots.clear(stretches);
    this.sweep("dilatations", stretches, displacement, p, subset);
    this.collect();
    const arrays = [p.byteOffset, stretches.byteOffset, coefficient.byteOffset] as const;
    this.workspace.parallel(
      "dilate",
      slots.schedule,
      slots.spans.byteOffset,
      slots.sums.byteOffset,
      ...arrays,
    );
    this.strainEnergy += slots.total();
    dilatation.refresh(p);
    this.sweep("stateBasedForces", out, displacement, p, subset);
  }

  /** Sets `out` to a sum over each point's live bonds: a scalar, or row `axis` of a tensor. */
  tally(out: Float64Array, what: Exclude<keyof typeof Tally, "spread">, axis: number = 0): void {
    this.plan.words[Word.tally] = Tally[what];
    this.plan.words[Word.axis] = axis;
    this.sweep("tallies", out.fill(0), this.displacement, this.dilatation?.p);
  }

  /** Marks, one byte per slot, that also cover every slot within one live bond of a marked one. */
  widen(marks: Uint8Array): Uint8Array {
    const spare = (this.marked ??= this.workspace.float64(marks.length));
    spare.set(marks);
    this.plan.words[Word.tally] = Tally.spread;
    this.sweep("tallies", this.scratch.fill(0), this.displacement, spare);
    return marks.map((mark, slot) => mark | +(this.scratch[slot] > 0));
  }

  /** The share of a point's bonds that are cut or broken. */
  damage(point: number): number {
    const { lost, familySize, layout } = this.store;
    return lost[layout.slotOf[point]] / familySize[point];
  }

  /** Room for a subset, which {@link select} fills. */
  subset(): Subset {
    const { itemStart, items } = this.whole;
    return {
      itemStart: this.workspace.int32(itemStart.length),
      items: this.workspace.int32(items.length),
    };
  }

  /** Narrows a subset to the items that hold a marked slot. */
  select(subset: Subset, marks: Uint8Array): void {
    const { itemStart, items } = this.whole;
    let kept = 0;
    for (let task = 0; task < this.schedule.tasks; task++) {
      for (let item = itemStart[task]; item < itemStart[task + 1]; item++) {
        const slot = items[ITEM_WORDS * item];
        if (!marks[slot] && !marks[slot + this.store.lanes - 1]) continue;
        for (let k = 0; k < ITEM_WORDS; k++)
          subset.items[ITEM_WORDS * kept + k] = items[ITEM_WORDS * item + k];
        kept++;
      }
      subset.itemStart[task + 1] = kept;
    }
  }

  save(): State {
    const { records, record, lost } = this.store;
    const brokenBits = new Uint8Array(Math.ceil(records.length / record.bytes / 4));
    for (let bond = 0; bond < (2 * records.length) / record.bytes; bond++) {
      brokenBits[bond >> 3] |= (records[this.kindByte(bond)] & 1) << (bond & 7);
    }
    const { strainEnergy, fractureEnergy, broken } = this;
    const p = this.dilatation?.p.slice() ?? new Float64Array(0);
    return { brokenBits, lost: lost.slice(), p, strainEnergy, fractureEnergy, broken };
  }

  restore(state: State): void {
    const { records, record, lost } = this.store;
    const brokenBits = state.brokenBits as Uint8Array;
    for (let bond = 0; bond < (2 * records.length) / record.bytes; bond++) {
      const at = this.kindByte(bond);
      records[at] = (records[at] & ~1) | ((brokenBits[bond >> 3] >> (bond & 7)) & 1);
    }
    lost.set(state.lost as Int32Array);
    this.dilatation?.p.set(state.p as Float64Array);
    this.strainEnergy = state.strainEnergy as number;
    this.fractureEnergy = state.fractureEnergy as number;
    this.broken = state.broken as number;
  }

  private refresher(
    components: number,
    pointStride: number,
    axisStride: number,
  ): (array: Float64Array) => void {
    const { halo } = this.rules;
    const { layout, ghostSlots } = this.store;
    const slot = (point: number): number =>
      point < halo.own ? layout.slotOf[point] : ghostSlots[point - halo.own];
    return halo.refresher(
      (ghost) => slot(ghost) >= 0,
      components,
      (point, axis) => slot(point) * pointStride + axis * axisStride,
    );
  }

  private kindByte(bond: number): number {
    const { bytes, kindAt } = this.store.record;
    return (bond >>> 1) * bytes + kindAt[bond & 1];
  }

  private sweep(
    kernel: SweepKernel,
    out: Float64Array,
    displacement: Float64Array,
    scalar?: Float64Array,
    subset: Subset = this.whole,
  ): void {
    const { words } = this.plan;
    words[Word.itemStart] = subset.itemStart.byteOffset;
    words[Word.items] = subset.items.byteOffset;
    words[Word.displacement] = displacement.byteOffset;
    words[Word.out] = out.byteOffset;
    words[Word.scalar] = scalar?.byteOffset ?? 0;
    this.totals.fill(0);
    this.workspace.parallel(kernel, this.schedule, words.byteOffset);
  }

  private collect(): void {
    const { totals } = this;
    this.strainEnergy = this.overload = 0;
    for (let at = 0; at < totals.length; at += Total.stride) {
      this.strainEnergy += totals[at + Total.strainEnergy];
      this.fractureEnergy += totals[at + Total.releasedEnergy];
      this.broken += totals[at + Total.broken];
      this.overload = Math.max(this.overload, totals[at + Total.overload]);
    }
  }

  /** With θ = d Σ κ s / Σ κ, the energy ½ (λ − μ) θ² V gives p = (λ − μ) V d² Σ κ s / (Σ κ)². */
  private prepareDilatation(): Dilatation {
    const { domain, section, phases } = this.rules;
    const { layout } = this.store;
    const [stretches, coefficient, p] = [0, 1, 2].map(() => this.workspace.float64(layout.slots));
    this.tally(this.scratch, "weight");
    const moduli = Array.from({ length: phases.count }, (_, phase) => phases.moduli(phase));
    layout.slotOf.forEach((slot, point) => {
      const { bond, dilatation, rank } = moduli[phases.of[point]];
      const volume = domain.volumes[point] * section.depth;
      const weight = this.scratch[slot];
      // With λ < μ the term takes back a share of the energy that the bonds store in swelling. Where
      // they are few or soft that could pass 1, so they keep at least a tenth of what the bulk keeps.
      const bulkShare = (-dilatation * rank) / (bond * (rank + 2));
      const least = (-(0.9 + 0.1 * Math.max(0, bulkShare)) * weight) / 2;
      coefficient[slot] =
        weight > 0 ? Math.max(dilatation * volume * rank ** 2, least) / weight ** 2 : 0;
    });
    return { stretches, coefficient, p, refresh: this.refresher(1, 1, 0) };
  }
}
