import { InputError } from "@np/core";
import { banded, type Banded } from "@np/core/banded";
import { formatNumber, requireChoice, requireKnownKeys } from "@np/core/options";
import { requireMemory } from "@np/core/wasm";
import type { NonlocalWaveOptions } from "./api.js";
import type { BondLaw, Spring } from "./bond-law.js";
import { requireRange, type Material } from "./material.js";
import type { Nodes } from "./nodes.js";

/** All bonds from a node of one phase to the node `offset` further on. They share one spring. */
export interface BondClass {
  readonly phase: number;
  readonly offset: number;
  readonly length: number;
  /** The quadrature weight over the density, which turns a force into an acceleration. */
  readonly weight: number;
  readonly spring: Spring;
  /** The bonds start at the nodes `from`, `from + stride`, … below `to`. Ghosts count on outwards. */
  readonly from: number;
  readonly to: number;
}

/** A bond that is a horizon long but for round-off is inside it. */
const ROUNDING = 1 + 1e-9;
/** Cells within the range of a kernel, where ghosts or images make it matter beyond the bar. */
const MAX_REACH = 2e6;

function readVolume({ corrections = {}, horizon }: NonlocalWaveOptions): boolean {
  const path = ["corrections", "volume"];
  requireKnownKeys(corrections, ["volume"], ["corrections"]);
  const linear = requireChoice(corrections.volume ?? "none", ["none", "linear"], path) === "linear";
  if (linear && horizon === undefined)
    throw new InputError("needs a horizon; give one, or remove this", path);
  return linear;
}

/** The bonds between the nodes of a quadrature rule, and to the ghosts beyond clamped ends. */
export class Bonds {
  readonly classes: BondClass[] = [];
  /** Nodes per cell. */
  readonly stride: number;
  /** The largest offset. A padded vector has this many entries before and after the nodes. */
  readonly reach: number;
  /** The length up to which bonds are summed. */
  readonly range: number;

  constructor(
    readonly nodes: Nodes,
    material: Material,
    law: BondLaw,
    options: NonlocalWaveOptions,
  ) {
    const { size, phases, periodic, clamps, interval } = nodes;
    const { spacing } = interval;
    const { horizon = Infinity } = options;
    const tapered = readVolume(options);
    if (horizon * ROUNDING < spacing) {
      const reason = `${formatNumber(horizon)} is less than a cell, ${formatNumber(spacing)}`;
      throw new InputError(`${reason}; raise it or use more cells`, ["horizon"]);
    }
    const [left, right] = clamps.map((value) => value !== undefined);
    if (periodic || left || right) {
      this.range = options.horizon ? material.range : requireRange(material, MAX_REACH * spacing);
    } else {
      this.range = Math.min(material.range, interval.end - interval.start);
    }
    const stride = (this.stride = phases.length);
    const bytes = (600 * stride ** 2 * this.range) / spacing;
    requireMemory(bytes, "bonds this long", "shorten them or use fewer cells", ["horizon"]);

    for (let phase = 0; phase < stride; phase++) {
      for (let offset = 1; ; offset++) {
        const far = phase + offset;
        const length = spacing * (Math.floor(far / stride) + phases[far % stride] - phases[phase]);
        if (length > this.range * ROUNDING) break;
        const share = tapered ? Math.min(1, (horizon - length) / nodes.weight + 0.5) : 1;
        const weight = (share * nodes.weight) / material.density;
        const first = left ? -offset : 0;
        const from = first + ((phase - first) % stride);
        const to = periodic || right ? size : size - offset;
        this.classes.push({ phase, offset, length, weight, spring: law(length), from, to });
      }
    }
    this.reach = this.classes.reduce((most, { offset }) => Math.max(most, offset), 0);
    if (this.reach === 0) {
      const reason = `has decayed before the nearest node, ${formatNumber(nodes.weight)} away`;
      throw new InputError(`${reason}; use more cells`, material.path);
    }
  }

  /** A padded vector whose ghosts hold `ghost` of their end's displacement. */
  padded(ghost: (clamp: number) => number): Float64Array {
    const { reach, nodes } = this;
    const [left, right] = nodes.clamps.map((clamp) => (clamp === undefined ? 0 : ghost(clamp)));
    return new Float64Array(nodes.size + 2 * reach).fill(left, 0, reach).fill(right, -reach);
  }

  /** Writes the nodes' values into a padded vector, with their images if the bar is periodic. */
  pad(out: Float64Array, values: Float64Array): void {
    const { reach } = this;
    const { size, periodic } = this.nodes;
    out.set(values, reach);
    for (let k = 0; periodic && k < reach; k++) {
      out[reach + size + k] = values[k % size];
      out[reach - 1 - k] = values[size - 1 - (k % size)];
    }
  }

  /** Room for a matrix that couples bonded nodes. */
  matrix(): Banded {
    const { size, periodic } = this.nodes;
    const bytes = 8 * size * this.reach * (periodic ? 8 : 5);
    requireMemory(bytes, "the implicit scheme's matrix", 'use "verlet" or fewer cells', ["method"]);
    return banded({ size, lower: this.reach, cyclic: periodic });
  }

  /** Writes diagonal · I + factor · K, where K is the stiffness at a padded displacement. */
  assemble(matrix: Banded, padded: Float64Array, diagonal: number, factor: number): void {
    const { reach, stride } = this;
    const { size, periodic } = this.nodes;
    const { value } = matrix;
    const width = 2 * reach + 1;
    value.fill(0);
    for (let i = 0; i < size; i++) value[i * width + reach] = diagonal;
    for (const { offset, weight, spring, from, to } of this.classes) {
      for (let i = from; i < to; i += stride) {
        const entry =
          factor * weight * spring.slope(padded[reach + i + offset] - padded[reach + i]);
        const j = periodic ? (i + offset) % size : i + offset;
        if (i >= 0) {
          value[i * width + reach] += entry;
          value[i * width + reach + offset] -= entry;
        }
        if (j < size) {
          value[j * width + reach] += entry;
          value[j * width + reach - offset] -= entry;
        }
      }
    }
  }
}
