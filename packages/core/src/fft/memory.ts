import { binary, type Kernels } from "../generated/fft.js";
import { requireMemory, Workspace } from "../wasm/index.js";

/** Bytes in a complex number. */
export const COMPLEX = 16;

/** Part of a plan's memory. Both members are set by {@link PlanMemory.seal}. */
export interface Region {
  address: number;
  values: Float64Array;
}

/** A workspace that plans of about the same size take turns to use. */
interface Arena {
  readonly workspace: Workspace<Kernels>;
  readonly values: Float64Array;
  /** The plan whose tables it holds. */
  tenant?: symbol;
}

const SMALLEST_ARENA = 2 ** 18;
/** From here on arenas grow by this many doubles and no longer by doubling. */
const ARENA_STEP = 2 ** 25;
const CACHE_LINE = 8;

// A workspace reserves gigabytes of address space, so there is one per size class, not per plan.
// Only plans hold it strongly: it goes with the last of them.
const arenas = new Map<string, WeakRef<Arena>>();

function arenaFor(length: number, threads: number): Arena {
  const capacity =
    length > ARENA_STEP
      ? Math.ceil(length / ARENA_STEP) * ARENA_STEP
      : Math.max(SMALLEST_ARENA, 2 ** Math.ceil(Math.log2(length)));
  const key = `${capacity} on ${threads}`;
  let arena = arenas.get(key)?.deref();
  if (!arena) {
    const workspace = new Workspace(binary, threads);
    arena = { workspace, values: workspace.float64(capacity) };
    arenas.set(key, new WeakRef(arena));
  }
  return arena;
}

/**
 * The buffers and tables of one plan. Lay them out, {@link seal} once, and {@link enter} at the start
 * of every call. Buffers keep nothing from one call to the next.
 */
export class PlanMemory {
  private readonly id = Symbol();
  private readonly layout: { region: Region; start: number; length: number }[] = [];
  private readonly fillers: { region: Region; fill: (values: Float64Array) => void }[] = [];
  private readonly tables: { region: Region; copy: Float64Array }[] = [];
  private length = 0;
  private arena!: Arena;

  constructor(private readonly threads: number = 1) {}

  /** The workspace, once sealed. */
  get workspace(): Workspace<Kernels> {
    return this.arena.workspace;
  }

  /** The kernels, once sealed. */
  get kernels(): Kernels {
    return this.arena.workspace.kernels;
  }

  /** Room for `length` doubles. */
  buffer(length: number): Region {
    const region = { address: 0, values: new Float64Array(0) };
    this.layout.push({ region, start: this.length, length });
    // The odd line keeps buffers of a power-of-two size out of each other's cache sets.
    this.length += (Math.ceil(length / CACHE_LINE) + 5) * CACHE_LINE;
    requireMemory(8 * this.length, "the Fourier transform", "use fewer points");
    return region;
  }

  /** The last `length` doubles of a buffer. */
  tail(whole: Region, length: number): Region {
    const region = { address: 0, values: new Float64Array(0) };
    const [place] = this.layout.filter((entry) => entry.region === whole);
    this.layout.push({ region, start: place.start + place.length - length, length });
    return region;
  }

  /** Constants, zero until `fill` writes them. It may use whatever was laid out before it. */
  table(length: number, fill: (values: Float64Array) => void): Region {
    const region = this.buffer(length);
    this.fillers.push({ region, fill });
    return region;
  }

  /** A table of exp(2πi · turns(k) / period) for k < count; `turns` gives whole numbers. */
  roots(count: number, period: number, turns: (k: number) => number): Region {
    return this.table(2 * count, (values) => {
      for (let k = 0; k < count; k++) {
        // Whole quarter turns are taken out exactly, so that a large angle costs no digits.
        const quarters = 4 * (turns(k) % period);
        const whole = Math.round(quarters / period);
        const angle = (Math.PI / 2) * ((quarters - whole * period) / period);
        const sign = whole & 2 ? -1 : 1;
        const cos = sign * Math.cos(angle);
        const sin = sign * Math.sin(angle);
        values[2 * k] = whole & 1 ? -sin : cos;
        values[2 * k + 1] = whole & 1 ? cos : sin;
      }
    });
  }

  /** Places the regions and computes the tables. */
  seal(): void {
    this.arena = arenaFor(this.length, this.threads);
    this.arena.tenant = this.id;
    for (const { region, start, length } of this.layout) {
      region.values = this.arena.values.subarray(start, start + length);
      region.address = region.values.byteOffset;
    }
    for (const { region, fill } of this.fillers.splice(0)) {
      fill(region.values.fill(0));
      this.tables.push({ region, copy: region.values.slice() });
    }
  }

  /** Puts the tables back if another plan has used the arena since. */
  enter(): void {
    if (this.arena.tenant === this.id) return;
    for (const { region, copy } of this.tables) region.values.set(copy);
    this.arena.tenant = this.id;
  }
}
