import { SolveError } from "@np/core";
import { formatPoint } from "@np/core/options";
import type { Energy } from "../../energy/api.js";
import type { Flow } from "../../flow/api.js";
import type { Masses } from "../../interaction/grid-sums.js";
import { PlaneSums } from "../../interaction/plane-sums.js";
import type { Sheet } from "./sheet.js";

/** How the pressure's force is differenced: as ∇P, as ρ∇H′, or as the gradient of the energy. */
export type ForceForm = "pressure" | "potential" | "gradient";

/** A node with less than this share of the largest starting density has no energy to speak of. */
const VACUUM = 1e-14;

/**
 * The terms of the energy, per cell area, and their slopes by the places of the nodes. The sheet
 * must be deformed first. Slopes on its edge have no meaning.
 */
export class Forces {
  /** The sum of the sizes of the terms in the last {@link localEnergy}. */
  magnitude = 0;
  private readonly energy: Energy;
  /** The nodes that have mass. */
  private readonly filled: Int32Array;
  private readonly level: Float64Array;
  private readonly pairs?: { readonly sums: PlaneSums; readonly masses: Masses };
  private readonly x = [0, 0];

  constructor(
    flow: Flow,
    private readonly sheet: Sheet,
    private readonly form: ForceForm,
  ) {
    const { initial, shares, size, cellArea, box } = sheet;
    this.energy = flow.energy;
    this.filled = Int32Array.from(initial.keys()).filter(
      (node) => initial[node] > VACUUM * flow.scales.density,
    );
    this.level = new Float64Array(size);
    const { interaction } = flow.energy;
    if (!interaction) return;
    const weights = Float64Array.from(
      this.filled,
      (node) => initial[node] * shares[node] * cellArea,
    );
    this.pairs = {
      sums: new PlaneSums(interaction, box, weights.length, flow.threads),
      masses: { x: weights.slice(), y: weights.slice(), weights },
    };
  }

  /** The internal and the potential energy. Infinite if a node with mass is folded. */
  localEnergy(displacement: Float64Array): number {
    const { sheet, filled } = this;
    const { internal, potential } = this.energy;
    const { initial, shares, determinant, density } = sheet;
    let total = 0;
    let magnitude = 0;
    for (let k = 0; k < filled.length; k++) {
      const node = filled[k];
      if (internal && !(determinant[node] > 0)) return Infinity;
      const own = internal ? internal.value(density[node]) * determinant[node] : 0;
      const outer = potential
        ? initial[node] * potential.value(sheet.place(this.x, displacement, node))
        : 0;
      total += shares[node] * (own + outer);
      magnitude += Math.abs(own) + Math.abs(outer);
    }
    this.magnitude = magnitude;
    return total;
  }

  /** Adds the slope of the internal and the potential energy. */
  addLocal(out: Float64Array, displacement: Float64Array): void {
    const { sheet, filled } = this;
    const { potential } = this.energy;
    this.addInternal(out);
    for (let k = 0; potential && k < filled.length; k++) {
      const node = filled[k];
      const x = sheet.place(this.x, displacement, node);
      for (let axis = 0; axis < 2; axis++) {
        const slope = potential.slope(x, axis);
        if (!Number.isFinite(slope))
          throw new SolveError(`the potential has no finite slope at ${formatPoint(x)}`, {
            retryable: true,
          });
        out[axis * sheet.size + node] += sheet.initial[node] * slope;
      }
    }
  }

  /** Writes the slope of the interaction energy, and returns that energy. */
  interaction(out: Float64Array, displacement: Float64Array): number {
    const { sheet, filled, pairs } = this;
    if (!pairs) return 0;
    const { masses } = pairs;
    filled.forEach((node, k) => {
      sheet.place(this.x, displacement, node);
      masses.x[k] = this.x[0];
      masses.y[k] = this.x[1];
    });
    pairs.sums.update(masses);
    const [values, alongX, alongY] = pairs.sums.sums;
    let total = 0;
    filled.forEach((node, k) => {
      total += masses.weights[k] * values[k];
      out[node] = sheet.initial[node] * alongX[k];
      out[sheet.size + node] = sheet.initial[node] * alongY[k];
    });
    return total / (2 * sheet.cellArea);
  }

  private addInternal(out: Float64Array): void {
    const { internal } = this.energy;
    if (!internal) return;
    const { level, form, filled } = this;
    const { columns, rows, size, density, spacing, gradient } = this.sheet;
    const [xX, xY, yX, yY] = gradient;
    if (form === "potential") {
      for (let node = 0; node < size; node++) level[node] = internal.slope(density[node]);
    } else {
      for (let k = 0; k < filled.length; k++)
        level[filled[k]] = internal.pressure(density[filled[k]]);
    }
    const [perX, perY] = spacing.map((h) => 1 / (2 * h));
    for (let j = 1; j < rows - 1; j++) {
      for (let node = j * columns + 1; node < (j + 1) * columns - 1; node++) {
        const up = node + columns;
        const down = node - columns;
        const east = level[node + 1] * perX;
        const west = level[node - 1] * perX;
        const north = level[up] * perY;
        const south = level[down] * perY;
        if (form === "gradient") {
          // The half weights of the edge make up for its one-sided differences.
          out[node] +=
            east * yY[node + 1] - west * yY[node - 1] - north * yX[up] + south * yX[down];
          out[size + node] +=
            north * xX[up] - south * xX[down] - east * xY[node + 1] + west * xY[node - 1];
        } else {
          const factor = form === "potential" ? density[node] : 1;
          out[node] += factor * ((east - west) * yY[node] - (north - south) * yX[node]);
          out[size + node] += factor * ((north - south) * xX[node] - (east - west) * xY[node]);
        }
      }
    }
  }
}
