import { dot } from "@np/core/dense";
import { toeplitz, type ToeplitzProduct } from "@np/core/fft";
import type { Mesh } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import { Warnings } from "@np/core/stepping";
import { sampler, type Sampler } from "../bar/data.js";
import { lineMesh } from "../bar/interval.js";
import type { StateBasedBarOptions } from "./api.js";
import { readCollar, type Collar } from "./collar.js";
import { readModel, type Model } from "./model.js";
import { collocate, type Stencil } from "./stencil.js";

/** The options of both the static and the dynamic problem, beyond the model's. */
export const PROBLEM_KEYS = ["load", "boundary", "method"] as const;

/**
 * What the static and the dynamic problem share. A "full" vector holds the nodes −2l … n + 2l, of
 * which 1 … n − 1 are the unknowns and 0 … n are shown.
 */
export class Bar {
  readonly model: Model;
  readonly stencil: Stencil;
  readonly warnings: Warnings = new Warnings();
  readonly unknowns: number;
  readonly positions: Float64Array;
  readonly mesh: Mesh;
  readonly collar: Collar;
  readonly load: Sampler;
  /** Writes 𝒜 of a full vector to the unknowns. */
  readonly apply: ToeplitzProduct;
  private readonly dilate: ToeplitzProduct;
  private readonly sumBonds: ToeplitzProduct;
  /** m θ on the nodes −l + 1 … n + l − 1, which the unknowns reach. */
  private readonly moments: Float64Array;
  private readonly work: Float64Array;
  private readonly sums: Float64Array;

  constructor(options: StateBasedBarOptions) {
    const { start, end, cells, spacing } = (this.model = readModel(options));
    const { reach, diagonals, dilatationWeights, bondWeights } = (this.stencil = collocate(
      this.model,
    ));
    const rows = (this.unknowns = cells - 1);
    const columns = cells + 4 * reach + 1;
    this.positions = new Float64Array(columns).map((_, k) => start + (k - 2 * reach) * spacing);
    this.positions[2 * reach + cells] = end;
    const volumes = new Float64Array(cells + 1).fill(spacing / 2).fill(spacing, 1, cells);
    // The end nodes belong to the collars, and are all of them that is shown.
    const layer = { name: "layer", points: Int32Array.of(0, cells), cells: new Int32Array(0) };
    this.mesh = { ...lineMesh(this.shown(this.positions), volumes), groups: [layer] };
    this.collar = readCollar(options.boundary ?? [], this.positions, 2 * reach + 1);
    this.load = sampler(options.load ?? 0, this.inner(this.positions), ["load"]);

    this.moments = new Float64Array(rows + 2 * reach);
    this.work = new Float64Array(columns);
    this.sums = new Float64Array(rows);
    this.apply = toeplitz({ stencil: diagonals, rows, columns, first: 1 });
    this.dilate = toeplitz({
      stencil: dilatationWeights,
      rows: rows + 2 * reach,
      columns,
      first: 1,
    });
    this.sumBonds = toeplitz({ stencil: bondWeights, rows, columns, first: reach + 1 });
    // Bad data are refused here, and not in the middle of a solve.
    this.load(0);
    this.collar.addTo(this.work, 1, 0);
    this.warnOfHorizon();
  }

  /** A view of the unknowns in a full vector. */
  inner(full: Float64Array): Float64Array {
    const first = 2 * this.stencil.reach + 1;
    return full.subarray(first, first + this.unknowns);
  }

  /** A copy of the mesh's nodes in a full vector. */
  shown(full: Float64Array): Float64Array {
    const first = 2 * this.stencil.reach;
    return full.slice(first, first + this.unknowns + 2);
  }

  /** θ on the mesh's nodes. */
  dilatation(full: Float64Array): Float64Array {
    const { reach, weightedVolume } = this.stencil;
    this.dilate(this.moments, full);
    return this.moments
      .subarray(reach - 1, reach + this.unknowns + 1)
      .map((moment) => moment / weightedVolume);
  }

  /** The energy of every bond and dilatation that involves an unknown. Its gradient is h 𝒜u. */
  strainEnergy(full: Float64Array): number {
    const { work, sums, moments, unknowns } = this;
    const { alpha, beta, spacing } = this.model;
    const { reach, bondWeights, weightedVolume } = this.stencil;
    const first = 2 * reach + 1;
    // Σ w (uᵢ − uⱼ)² expanded into convolutions, about a node's value so that translation cancels.
    const datum = full[first - 1];
    const total = bondWeights.reduce((sum, weight) => sum + weight);
    let bonds = 0;
    for (let k = 0; k < work.length; k++) work[k] = (full[k] - datum) ** 2;
    this.sumBonds(sums, work.fill(0, first, first + unknowns));
    for (let i = 0; i < unknowns; i++) bonds += sums[i];
    for (let k = 0; k < work.length; k++) work[k] = 2 * (full[k] - datum);
    for (let i = 0; i < unknowns; i++) work[first + i] /= 2;
    this.sumBonds(sums, work);
    for (let i = 0; i < unknowns; i++)
      bonds += work[first + i] * (total * work[first + i] - sums[i]);
    this.dilate(moments, full);
    return (spacing / 2) * (beta * bonds + (alpha / weightedVolume) * dot(moments, moments));
  }

  /** Warns if the step across an end is far larger than the next one inside. */
  warnOfJump(full: Float64Array): void {
    if (this.unknowns < 4) return;
    const first = 2 * this.stencil.reach;
    const last = first + this.unknowns + 1;
    const jumpAt = (end: number, inward: number): number => {
      const inside = full[end + 2 * inward] - full[end + inward];
      const jump = Math.abs(full[end + inward] - full[end] - inside);
      return jump > 2 * Math.abs(inside) ? jump : 0;
    };
    const jump = Math.max(jumpAt(first, 1), jumpAt(last, -1));
    for (let k = first; k <= last; k++) if (jump <= 1e-3 * Math.abs(full[k])) return;
    this.warnings.add(
      "jump",
      () =>
        `the displacement jumps by about ${formatNumber(jump, 2)} at an end of the bar, which hat ` +
        "functions cannot follow; expect first-order convergence",
    );
  }

  private warnOfHorizon(): void {
    const { horizon, spacing, start, end } = this.model;
    if (horizon < 4 * spacing * (1 - 1e-9)) {
      const excess = 100 * (this.stencil.discreteModulus / this.stencil.youngsModulus - 1);
      this.warnings.add(
        "short horizon",
        `the horizon is only ${formatNumber(horizon / spacing, 3)} cells, which makes the bar ` +
          `${formatNumber(excess, 2)}% too stiff; use at least 4 cells per horizon`,
      );
    }
    if (horizon > end - start) {
      this.warnings.add(
        "long horizon",
        `the horizon ${formatNumber(horizon)} is longer than the bar, so every node is bonded ` +
          "to both collars; check its units",
      );
    }
  }
}
